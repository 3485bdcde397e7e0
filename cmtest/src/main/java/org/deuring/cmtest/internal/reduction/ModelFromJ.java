package org.deuring.cmtest.internal.reduction;

import java.util.List;
import java.util.Optional;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.RationalPolynomial;
import org.jspecify.annotations.Nullable;

/** A curve given by j. Its model is reduced from j, and is multiplied out only on request. */
public final class ModelFromJ extends CurveModel {
  private static final String NAME = "x";
  private static final RationalPolynomial GENERATOR =
      RationalPolynomial.of(IntegerPolynomial.of(0, 1));

  private final IntegerPolynomial fieldPolynomial;
  private final RationalPolynomial j;
  private final DegreeOnePrimes primes;

  /** Null until the polynomial has been found irreducible. */
  private volatile @Nullable NumberField field;

  public ModelFromJ(NumberFieldElement j) {
    this.j = j.polynomial();
    fieldPolynomial = j.field().polynomial();
    primes = DegreeOnePrimes.of(j.field());
    field = j.field();
  }

  public ModelFromJ(IntegerPolynomial minimalPolynomial) {
    if (minimalPolynomial.degree() < 1) {
      throw new InvalidInputException("a constant is no minimal polynomial");
    }
    fieldPolynomial = minimalPolynomial.primitivePart();
    primes = new DegreeOnePrimes(fieldPolynomial);
    j = fieldPolynomial.degree() == 1 ? field().generator().polynomial() : GENERATOR;
  }

  @Override
  public NumberField field() {
    NumberField checked = field;
    if (checked == null) {
      checked = NumberField.of(fieldPolynomial, NAME);
      field = checked;
    }
    return checked;
  }

  @Override
  public String generatorName() {
    NumberField checked = field;
    return checked == null ? NAME : checked.generatorName();
  }

  @Override
  public List<NumberFieldElement> coefficients() {
    return coefficientPolynomials().stream().map(field()::element).toList();
  }

  @Override
  public List<RationalPolynomial> coefficientPolynomials() {
    RationalPolynomial zero = constant(0);
    RationalPolynomial gap = constant(1728).minus(j);
    RationalPolynomial product = times(j, gap);
    return List.of(
        zero,
        zero,
        zero,
        gap.isZero() ? constant(1) : product.times(constant(3)),
        j.isZero() ? constant(1) : times(product, gap).times(constant(2)));
  }

  private RationalPolynomial times(RationalPolynomial f, RationalPolynomial g) {
    return f.times(g).divide(RationalPolynomial.of(fieldPolynomial)).remainder();
  }

  private static RationalPolynomial constant(long value) {
    return RationalPolynomial.of(IntegerPolynomial.of(value));
  }

  @Override
  public Optional<RationalPolynomial> givenJ() {
    return Optional.of(j);
  }

  @Override
  public NumberFieldElement jInvariant() {
    return field().element(j);
  }

  @Override
  public IntegerPolynomial fieldPolynomial() {
    return fieldPolynomial;
  }

  @Override
  public IntegerPolynomial minimalPolynomialOfJ() {
    return j.equals(GENERATOR) ? fieldPolynomial : jInvariant().minimalPolynomial();
  }

  @Override
  public DegreeOnePrimes primes() {
    return primes;
  }

  @Override
  public @Nullable ShortModel reduce(DegreeOnePrime prime) {
    if (j.isZero() || j.equals(constant(1728))) {
      return new ShortModel(prime, j.isZero() ? 0 : 1, j.isZero() ? 1 : 0);
    }
    long residue = prime.reduce(j);
    if (residue == DegreeOnePrime.POLE) {
      return null;
    }
    long gap = prime.mod(1728 - residue);
    long product = prime.mod(residue * gap);
    return new ShortModel(prime, prime.mod(3 * product), prime.mod(2 * product * gap));
  }
}
