package org.deuring.numberfield.internal.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldPolynomial;
import org.deuring.numberfield.NumberFieldPolynomial.Factor;

/**
 * Trager's factoring over a number field. After a shift by a multiple of the generator, the norm of
 * a squarefree polynomial is squarefree, and its factors over Q are the norms of the factors.
 */
public final class Trager {
  /** The polynomial f(x − k·a), and the factors of its norm. */
  public record Shifted(long k, NumberFieldPolynomial polynomial, List<IntegerPolynomial> norms) {}

  private Trager() {}

  public static List<Factor> factor(NumberFieldPolynomial monic) {
    NumberField field = monic.field();
    List<Factor> factors = new ArrayList<>();
    for (Factor part : squarefreeParts(monic)) {
      Shifted shifted = shift(part.factor());
      for (IntegerPolynomial norm : shifted.norms) {
        NumberFieldPolynomial factor =
            shifted.norms.size() == 1
                ? part.factor()
                : shifted
                    .polynomial
                    .gcd(NumberFieldPolynomial.of(field, norm))
                    .translate(field.generator().times(shifted.k));
        factors.add(new Factor(factor, part.multiplicity()));
      }
    }
    factors.sort(Comparator.comparingInt(factor -> factor.factor().degree()));
    return List.copyOf(factors);
  }

  public static List<Integer> degrees(NumberFieldPolynomial monic) {
    List<Integer> degrees = new ArrayList<>();
    for (Factor part : squarefreeParts(monic)) {
      for (IntegerPolynomial norm : shift(part.factor()).norms) {
        degrees.addAll(
            Collections.nCopies(part.multiplicity(), norm.degree() / monic.field().degree()));
      }
    }
    Collections.sort(degrees);
    return List.copyOf(degrees);
  }

  /** Takes a squarefree polynomial of positive degree. Only finitely many k fail. */
  public static Shifted shift(NumberFieldPolynomial f) {
    for (long k = 0; ; k++) {
      NumberFieldPolynomial shifted = f.translate(f.field().generator().times(-k));
      IntegerPolynomial norm = FieldImages.norm(shifted);
      if (norm.gcd(norm.derivative()).degree() == 0) {
        return new Shifted(
            k,
            shifted,
            norm.factor().factors().stream().map(IntegerPolynomial.Factor::factor).toList());
      }
    }
  }

  private static List<Factor> squarefreeParts(NumberFieldPolynomial f) {
    List<Factor> parts = new ArrayList<>();
    NumberFieldPolynomial rest = f.gcd(f.derivative());
    NumberFieldPolynomial remaining = f.divide(rest).quotient();
    for (int multiplicity = 1; remaining.degree() > 0; multiplicity++) {
      NumberFieldPolynomial more = remaining.gcd(rest);
      if (more.degree() < remaining.degree()) {
        parts.add(new Factor(remaining.divide(more).quotient(), multiplicity));
      }
      remaining = more;
      rest = rest.divide(more).quotient();
    }
    return parts;
  }
}
