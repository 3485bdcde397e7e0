package org.deuring.numberfield.internal.classpoly;

import java.math.BigInteger;
import org.deuring.numberfield.internal.classpoly.WeberConjugate.Function;

/** The value of a {@link WeberConjugate}: as a ball, in doubles, or by its size alone. */
final class WeberValues {
  /** For a reduced form |r| &lt; 2^−3.9, so later factors of the products are 1 in doubles. */
  private static final int LAST_POWER = 16;

  /** From this precision, a root of one exponential takes fewer products than a new one. */
  static final int ROOT_FROM = 1200;

  private final WeberInvariant invariant;
  private final ComplexBall pi;
  private final ComplexBall piRootM;
  private final ComplexBall rootTwo;

  /** exp(2π√m), if roots are taken. */
  private final ComplexBall growth;

  WeberValues(WeberInvariant invariant, int greatestPrecision) {
    this.invariant = invariant;
    int constantPrecision = greatestPrecision + 96;
    pi = Transcendental.pi(constantPrecision);
    piRootM =
        pi.times(Transcendental.squareRoot(invariant.m(), constantPrecision), constantPrecision);
    rootTwo = Transcendental.squareRoot(2, greatestPrecision);
    growth =
        greatestPrecision < ROOT_FROM
            ? ComplexBall.one(0)
            : Transcendental.exp(piRootM.timesPowerOfTwo(1), constantPrecision);
  }

  /**
   * With r = exp(πiτ) and Euler's product E: 𝔣 = r^(−1/24)·E(−r)/E(r²), 𝔣1 = r^(−1/24)·E(r)/E(r²)
   * and 𝔣2 = √2·r^(1/12)·E(r⁴)/E(r²). The root of unity goes into the one exponential.
   */
  ComplexBall of(WeberConjugate conjugate, int precision) {
    boolean small = conjugate.function() == Function.F2;
    int twist = twist(conjugate);
    long a = conjugate.form().a();
    // g = exp(πi·(τ/24 + twist/48)), where τ = (−b/2 + i√m)/a.
    ComplexBall angle =
        pi.times(BigInteger.valueOf(twist * a - conjugate.form().b())).timesPowerOfI(1);
    ComplexBall logarithm =
        piRootM.timesPowerOfTwo(1).negate().plus(angle).dividedBy(BigInteger.valueOf(48 * a));
    // Then g^(48a) = ±exp(−2π√m), the same for all forms.
    ComplexBall g =
        precision < ROOT_FROM
            ? Transcendental.exp(logarithm, precision)
            : Transcendental.refineRoot(
                Transcendental.exp(logarithm, precision / 5 + 64),
                Math.toIntExact(48 * a),
                twist * a % 2 == 0 ? growth : growth.negate(),
                precision);
    ComplexBall r = g.power(24, precision).timesPowerOfI(-twist);
    EulerSeries euler = new EulerSeries(small ? r.square(precision) : r, precision);
    ComplexBall first = euler.at(1, conjugate.function() == Function.F);
    ComplexBall second = euler.at(2, false);
    ComplexBall top = small ? second.times(g.square(precision), precision) : first;
    ComplexBall bottom = small ? first : second.times(g, precision);
    int exponent = invariant.power() * invariant.cube();
    ComplexBall value = top.times(bottom.inverse(), precision).power(exponent, precision);
    int rootTwos = (small ? exponent : 0) - invariant.rootTwos() * invariant.cube();
    return (rootTwos % 2 == 0 ? value : value.times(rootTwo, precision))
        .timesPowerOfTwo(Math.floorDiv(rootTwos, 2));
  }

  private static int twist(WeberConjugate conjugate) {
    return Math.floorMod(
        conjugate.function() == Function.F2 ? conjugate.turns() : -2 * conjugate.turns(), 96);
  }

  /** Returns the logarithm of the factor in front of the product, in the invariant. */
  static double logLeading(WeberInvariant invariant, WeberConjugate conjugate) {
    double growth = Math.PI * Math.sqrt((double) invariant.m()) / 24 / conjugate.form().a();
    double halfLogTwo = Math.log(2) / 2;
    return invariant.exponent()
            * (conjugate.function() == Function.F2 ? halfLogTwo - 2 * growth : growth)
        - invariant.cube() * invariant.rootTwos() * halfLogTwo;
  }

  /** Returns an upper bound on log2 of the absolute value, from 1 + x ≤ exp(x) in each factor. */
  static double log2Bound(WeberInvariant invariant, WeberConjugate conjugate) {
    double r = Math.exp(-Math.PI * Math.sqrt((double) invariant.m()) / conjugate.form().a());
    double product = (conjugate.function() == Function.F2 ? r * r : r) / (1 - r * r);
    return (logLeading(invariant, conjugate) + invariant.exponent() * product) / Math.log(2) + 1e-6;
  }

  /**
   * Returns the real part within 2^−39·max(1, |value|). It takes 𝔣 and 𝔣1 as r^(−1/24)·∏(1 ±
   * r^(2n−1)), and 𝔣2 as √2·r^(1/12)·∏(1 + r^(2n)). The angle stays below 2^9.
   */
  static double realPart(WeberInvariant invariant, WeberConjugate conjugate) {
    boolean small = conjugate.function() == Function.F2;
    double a = (double) conjugate.form().a();
    double turn = -Math.PI * conjugate.form().b() / (2 * a);
    double size = Math.exp(-Math.PI * Math.sqrt((double) invariant.m()) / a);
    double sign = conjugate.function() == Function.F1 ? -1 : 1;
    double rootRe = sign * size * Math.cos(turn);
    double rootIm = sign * size * Math.sin(turn);
    double powerRe = 1;
    double powerIm = 0;
    double re = 1;
    double im = 0;
    for (int n = 1; n <= LAST_POWER; n++) {
      double next = powerRe * rootRe - powerIm * rootIm;
      powerIm = powerRe * rootIm + powerIm * rootRe;
      powerRe = next;
      if ((n % 2 == 0) == small) {
        next = re + (re * powerRe - im * powerIm);
        im += re * powerIm + im * powerRe;
        re = next;
      }
    }
    double angle =
        (small ? 2 : -1) * (turn / 24 + Math.PI * twist(conjugate) / 48) + Math.atan2(im, re);
    int e = invariant.exponent();
    return Math.exp(logLeading(invariant, conjugate) + e * Math.log(re * re + im * im) / 2)
        * Math.cos(e * angle);
  }
}
