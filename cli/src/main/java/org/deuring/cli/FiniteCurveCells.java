package org.deuring.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.deuring.cli.input.Row;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.Integers;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.schoof.EllipticCurve;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The options and columns that give a curve over a finite field. Coefficients are read in the
 * number field of the modulus, in which p stays prime, and are then reduced.
 */
final class FiniteCurveCells {
  private static final String AINVS = "ainvs";
  private static final String P = "p";
  private static final String MODULUS = "modulus";
  static final List<String> COLUMNS = List.of(AINVS, P, MODULUS);

  private static final int MAX_CACHED_FIELDS = 64;

  private record Fields(FiniteField finite, NumberField lifted) {}

  /** By p and the modulus. A curve search has few fields, and each costs a primality test. */
  private final Map<String, Fields> known = new ConcurrentHashMap<>();

  static void addOptions(CommandSpec spec) {
    CurveCells.addCoefficientOptions(spec);
    spec.addOption(Options.value("--p", "P", "The characteristic."));
    spec.addOption(Options.value("--modulus", "POLY", "An irreducible polynomial, for F_{p^d}."));
  }

  EllipticCurve read(Row row) {
    Fields fields = fields(row);
    return row.parse(
        AINVS,
        text -> {
          List<FieldElement> coefficients = new ArrayList<>();
          for (NumberFieldElement c : fields.lifted.parseCoefficients(text)) {
            coefficients.add(reduce(c.polynomial(), fields.finite));
          }
          return EllipticCurve.of(coefficients);
        });
  }

  /** Tells, without making the field, whether it may have more bits than this. */
  static boolean isLarge(Row row, int bits) {
    return row.get(MODULUS) != null || row.parse(P, Integers::parse).bitLength() > bits;
  }

  private Fields fields(Row row) {
    String modulus = row.get(MODULUS);
    String key = row.require(P) + '\0' + (modulus == null ? "" : modulus);
    Fields fields = known.get(key);
    if (fields == null) {
      FiniteField prime = row.parse(P, text -> FiniteField.prime(Integers.parse(text)));
      fields =
          modulus == null
              ? new Fields(prime, NumberField.rationals())
              : new Fields(
                  row.parse(MODULUS, text -> extension(prime, text)),
                  row.parse(MODULUS, NumberField::parse));
      if (known.size() >= MAX_CACHED_FIELDS) {
        known.clear();
      }
      known.put(key, fields);
    }
    return fields;
  }

  private static FiniteField extension(FiniteField prime, String text) {
    IntegerPolynomial modulus = RationalPolynomial.parse(text).numerator();
    Poly reduced = modulus.over(prime);
    if (reduced.degree() < modulus.degree()) {
      throw new InvalidInputException("p divides the leading coefficient");
    }
    return FiniteField.extension(reduced);
  }

  private static FieldElement reduce(RationalPolynomial c, FiniteField field) {
    FieldElement denominator = field.element(c.denominator());
    if (denominator.isZero()) {
      throw new InvalidInputException("division by zero in the field");
    }
    FieldElement numerator = field.element(c.numerator().over(field.primeField()));
    return denominator.equals(field.one()) ? numerator : numerator.dividedBy(denominator);
  }
}
