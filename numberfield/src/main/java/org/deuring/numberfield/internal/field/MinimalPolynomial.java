package org.deuring.numberfield.internal.field;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.IntegerEuclid;
import org.deuring.numberfield.internal.zx.MultiModular;
import org.deuring.numberfield.internal.zx.MultiModular.Lucky;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyModulus;
import org.deuring.poly.PolyRing;

/**
 * The minimal polynomial of an algebraic number α = u(a)/v(a), by a multi-modular method.
 *
 * <p>The constant terms of 1, α, α², … satisfy a shortest recurrence, which over Q is the minimal
 * polynomial. Modulo a prime it can only be shorter. So a lift of the longest recurrences seen that
 * vanishes at α is the minimal polynomial. That too is proved modulo primes: by the product
 * formula, a number that vanishes modulo an integer past its height is zero.
 */
public final class MinimalPolynomial {
  private final IntegerPolynomial defining;
  private final IntegerPolynomial u;
  private final IntegerPolynomial v;

  private MinimalPolynomial(
      IntegerPolynomial defining, RationalPolynomial x, RationalPolynomial y) {
    this.defining = defining;
    BigInteger common = IntegerEuclid.gcd(x.denominator(), y.denominator());
    u = x.numerator().times(y.denominator().divide(common));
    v = y.numerator().times(x.denominator().divide(common));
  }

  /** Takes a non-zero divisor. */
  public static IntegerPolynomial ofQuotient(NumberFieldElement x, NumberFieldElement divisor) {
    NumberField field = x.field();
    IntegerPolynomial defining = field.polynomial();
    MinimalPolynomial alpha = new MinimalPolynomial(defining, x.polynomial(), divisor.polynomial());
    if (x.isZero() || (alpha.u.degree() < 1 && alpha.v.degree() < 1)) {
      return x.isZero()
          ? IntegerPolynomial.of(0, 1)
          : alpha.v.shift(1).minus(alpha.u).primitivePart();
    }
    if (alpha.u.equals(alpha.v.shift(1))) {
      return defining;
    }
    // A denominator that comes from the index of Z[a] is long, and T′(a) clears it.
    int denominatorBits =
        Math.max(
            x.polynomial().denominator().bitLength(),
            divisor.polynomial().denominator().bitLength());
    if (denominatorBits > 2 * defining.heightBits() + Long.SIZE) {
      NumberFieldElement different = field.element(RationalPolynomial.of(defining.derivative()));
      MinimalPolynomial other =
          new MinimalPolynomial(
              defining, x.times(different).polynomial(), divisor.times(different).polynomial());
      alpha = other.heightBits() < alpha.heightBits() ? other : alpha;
    }
    return alpha.find();
  }

  private IntegerPolynomial find() {
    List<IntegerPolynomial> inputs = List.of(defining, u, v);
    MultiModular recurrences = new MultiModular(inputs, MinimalPolynomial::image);
    int n = defining.degree();
    if (n <= Leverrier.MAX_MINIMAL_DEGREE && recurrences.firstImage().degree() == n) {
      return Leverrier.characteristic(defining, u, v);
    }
    return recurrences
        .untilVerified(Lucky.HIGHEST_DEGREE, guess -> vanishes(guess.primitivePart()))
        .primitivePart();
  }

  /**
   * Bounds the Weil height of (u(a) : v(a)) before common factors cancel, in bits. That of a is the
   * n-th part of Mahler's measure of T, which is at most the sum of the coefficients.
   */
  private long heightBits() {
    long degree = Math.max(u.degree(), v.degree());
    return Math.max(lengthBits(u), lengthBits(v))
        + degree * lengthBits(defining) / defining.degree()
        + 1;
  }

  private static long lengthBits(IntegerPolynomial f) {
    return (long) f.heightBits() + Words.ceilLog2(f.degree() + 1L);
  }

  /** Tells whether v^k·f(u/v) is zero at a, for f of degree k. */
  private boolean vanishes(IntegerPolynomial f) {
    return new MultiModular(
            List.of(defining, u, v, f),
            in -> {
              PolyModulus modulus = in.get(0).ring().prepare(in.get(0));
              return quotient(modulus, in).map(alpha -> modulus.compose(in.get(3), alpha));
            })
        .vanishes(lengthBits(f) + f.degree() * heightBits());
  }

  private static Optional<Poly> quotient(PolyModulus modulus, List<Poly> inputs) {
    return modulus.inverse(inputs.get(2)).map(inverse -> modulus.multiply(inputs.get(1), inverse));
  }

  private static Optional<Poly> image(List<Poly> inputs) {
    PolyModulus modulus = inputs.get(0).ring().prepare(inputs.get(0));
    return quotient(modulus, inputs).map(alpha -> recurrence(modulus, alpha));
  }

  private static Poly recurrence(PolyModulus modulus, Poly alpha) {
    PolyRing ring = alpha.ring();
    int n = modulus.modulus().degree();
    FieldElement[] reversedTerms = new FieldElement[2 * n];
    Poly power = ring.one();
    for (int k = 2 * n - 1; k >= 0; k--) {
      reversedTerms[k] = power.coefficient(0);
      power = modulus.multiply(power, alpha);
    }
    return shortestRecurrence(ring.of(Arrays.asList(reversedTerms)), n);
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
}
