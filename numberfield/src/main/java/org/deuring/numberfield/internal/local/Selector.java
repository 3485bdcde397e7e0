package org.deuring.numberfield.internal.local;

import java.math.BigInteger;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.zx.Coefficients;

/**
 * Makes algebraic integers that are near a given value at one prime, and near 0 at the others above
 * p.
 *
 * <p>Let φ be close to the prime's factor of f, and h ≡ b/(f/φ) modulo φ. Then ⌊f·h/φ⌋ is near b at
 * that prime. At another root of f it is −r/φ for the remainder r, which is as small as φ is at its
 * own roots. With h/φ = Σ s_i/x^i, the quotient is Σ s_i·⌊f/x^i⌋. Each ⌊f/x^i⌋ is an algebraic
 * integer even if f is not monic, so the s_i matter only modulo p, and no other denominator
 * appears.
 */
final class Selector {
  /** The element numerator/p^poles. */
  record Fraction(IntegerPolynomial numerator, int poles) {
    Fraction reduced(BigInteger p) {
      int common = Precision.content(numerator, p, poles);
      return new Fraction(Precision.divide(numerator, p, common), poles - common);
    }
  }

  private final IntegerPolynomial f;
  private final BigInteger p;
  private final Approximation close;

  /** Values elsewhere will be at least {@code margin} ≥ 1, in the type's units. */
  Selector(IntegerPolynomial f, Type type, int margin) {
    this.f = f;
    p = type.p;
    Approximation best = Approximation.first(f, type);
    while (best.excess() < Math.max(4, type.depth + margin)) {
      best = best.improved();
    }
    close = best;
  }

  /**
   * Takes an integral b, which is matched to an accuracy of 2. If f is the polynomial of 1/a, the
   * result can be had in a, with a degree up to that of f.
   */
  Fraction select(Fraction b, boolean inverted) {
    Reciprocal reciprocal = close.reciprocal();
    int poles = b.poles + reciprocal.content() + reciprocal.scale();
    IntegerPolynomial product =
        new Precision(p, poles + 1L).multiply(b.numerator, reciprocal.numerator(), close.key());
    Fraction h = new Fraction(product, poles).reduced(p);
    Precision precision = new Precision(p, h.poles + 1L);
    int n = f.degree();
    IntegerPolynomial series =
        precision.quotient(h.numerator.shift(n), precision.reduce(close.key()));
    if (!inverted) {
      return new Fraction(f.times(series).shift(-n), h.poles);
    }
    // For y = 1/a and the polynomial T of a, ⌊f(y)/y^i⌋ = −a·⌊T(a)/a^(n + 1 − i)⌋.
    IntegerPolynomial sum = Coefficients.reversed(f, n + 1).times(Coefficients.reversed(series, n));
    return new Fraction(sum.shift(-n).shift(1).negate(), h.poles);
  }
}
