package org.deuring.numberfield.internal.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.internal.zx.MultiModular;
import org.deuring.numberfield.internal.zx.MultiModular.Lucky;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyModulus;
import org.deuring.poly.PolyRing;

/**
 * The minimal polynomial of an algebraic number α, by a multi-modular method.
 *
 * <p>The constant terms of 1, α, α², … satisfy a shortest recurrence, which over Q is the minimal
 * polynomial. Modulo a prime it can only be shorter. So a lift of the longest recurrences seen that
 * vanishes at α, which is checked exactly, is the minimal polynomial.
 */
public final class MinimalPolynomial {
  private MinimalPolynomial() {}

  public static IntegerPolynomial of(NumberFieldElement alpha) {
    IntegerPolynomial numerator = alpha.polynomial().numerator();
    IntegerPolynomial denominator = IntegerPolynomial.constant(alpha.polynomial().denominator());
    if (numerator.degree() < 1) {
      return denominator.shift(1).minus(numerator);
    }
    if (alpha.equals(alpha.field().generator())) {
      return alpha.field().polynomial();
    }
    return new MultiModular(
            List.of(alpha.field().polynomial(), numerator, denominator), MinimalPolynomial::image)
        .untilVerified(Lucky.HIGHEST_DEGREE, guess -> vanishes(guess.numerator(), alpha))
        .primitivePart();
  }

  private static Optional<Poly> image(List<Poly> inputs) {
    PolyRing ring = inputs.get(0).ring();
    PolyModulus modulus = ring.prepare(inputs.get(0));
    Poly alpha = inputs.get(1).quotient(inputs.get(2));
    int n = modulus.modulus().degree();
    List<FieldElement> reversedTerms = new ArrayList<>();
    Poly power = ring.one();
    for (int k = 0; k < 2 * n; k++) {
      reversedTerms.add(0, power.coefficient(0));
      power = modulus.multiply(power, alpha);
    }
    return Optional.of(shortestRecurrence(ring.of(reversedTerms), n));
  }

  /** Berlekamp and Massey's problem, as Euclid's algorithm on x^2n and the reversed sequence. */
  private static Poly shortestRecurrence(Poly reversedTerms, int n) {
    PolyRing ring = reversedTerms.ring();
    Poly dividend = ring.one().shift(2 * n);
    Poly divisor = reversedTerms;
    Poly previous = ring.zero();
    Poly recurrence = ring.one();
    while (divisor.degree() >= n) {
      Poly.Division division = dividend.divide(divisor);
      dividend = divisor;
      divisor = division.remainder();
      Poly next = previous.minus(division.quotient().times(recurrence));
      previous = recurrence;
      recurrence = next;
    }
    return recurrence.monic();
  }

  private static boolean vanishes(IntegerPolynomial f, NumberFieldElement alpha) {
    NumberFieldElement value = alpha.field().element(BigInteger.ZERO);
    for (int i = f.degree(); i >= 0; i--) {
      value = value.times(alpha).plus(alpha.field().element(f.coefficient(i)));
    }
    return value.isZero();
  }
}
