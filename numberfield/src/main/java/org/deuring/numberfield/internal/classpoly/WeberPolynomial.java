package org.deuring.numberfield.internal.classpoly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.QuadraticForm;
import org.deuring.numberfield.internal.classpoly.WeberConjugate.Function;

/**
 * The polynomial in Z[x] whose roots are the conjugates of a {@link WeberInvariant}. It is computed
 * in ball arithmetic, and returned only when the ball holds a single integer polynomial. The
 * starting precision is a guess that affects speed alone.
 */
final class WeberPolynomial {
  private static final int GUARD_BITS = 56;

  private final WeberInvariant invariant;
  private final int precision;
  private final ComplexBall pi;
  private final ComplexBall piRootM;
  private final ComplexBall rootTwo;

  private WeberPolynomial(WeberInvariant invariant, int precision) {
    this.invariant = invariant;
    this.precision = precision;
    int constantPrecision = precision + 64;
    pi = Transcendental.pi(constantPrecision);
    piRootM =
        pi.times(Transcendental.squareRoot(invariant.m(), constantPrecision), constantPrecision);
    rootTwo = Transcendental.squareRoot(2, precision);
  }

  static IntegerPolynomial of(WeberInvariant invariant) {
    List<WeberConjugate> conjugates = conjugates(invariant);
    return of(invariant, conjugates, estimatedPrecision(invariant, conjugates));
  }

  /** Returns one of each pair of complex conjugates, and the real ones. */
  static List<WeberConjugate> conjugates(WeberInvariant invariant) {
    List<WeberConjugate> conjugates = new ArrayList<>();
    for (QuadraticForm form : QuadraticForm.reducedForms(-4 * invariant.m())) {
      if (form.b() >= 0) {
        conjugates.add(WeberConjugate.of(invariant, form));
      }
    }
    return conjugates;
  }

  static int estimatedPrecision(WeberInvariant invariant, List<WeberConjugate> conjugates) {
    double measure = 0;
    for (WeberConjugate conjugate : conjugates) {
      measure += (conjugate.isReal() ? 1 : 2) * estimatedBits(invariant, conjugate);
    }
    return (int) measure + GUARD_BITS;
  }

  static IntegerPolynomial of(
      WeberInvariant invariant, List<WeberConjugate> conjugates, int firstPrecision) {
    for (int precision = firstPrecision; ; ) {
      BallPolynomial ball = new WeberPolynomial(invariant, precision).product(conjugates, 0, 1);
      double missing = ball.missingBits();
      if (missing <= 0) {
        return ball.toIntegers();
      }
      precision = Math.addExact(precision, missing < precision ? (int) missing + 32 : precision);
    }
  }

  /** Estimates what a root adds to the size of the coefficients and of their error. */
  private static double estimatedBits(WeberInvariant invariant, WeberConjugate conjugate) {
    double growth =
        Footprint.BITS_PER_ROOT * Math.sqrt((double) invariant.m()) / 24 / conjugate.form().a();
    double bits = conjugate.function() == Function.F2 ? 0.5 - 2 * growth : growth;
    double root = invariant.cube() * (invariant.power() * bits - invariant.rootTwos() / 2.0);
    return Math.max(root, 0) + 0.15;
  }

  /** Multiplies every stride-th factor. Interleaving keeps the halves alike in size. */
  private BallPolynomial product(List<WeberConjugate> conjugates, int first, int stride) {
    Interrupts.check();
    if (first + stride < conjugates.size()) {
      return product(conjugates, first, 2 * stride)
          .times(product(conjugates, first + stride, 2 * stride), precision);
    }
    WeberConjugate conjugate = conjugates.get(first);
    return conjugate.isReal()
        ? BallPolynomial.linear(value(conjugate), precision)
        : BallPolynomial.quadratic(value(conjugate), precision);
  }

  /**
   * With r = exp(πiτ) and Euler's product E: 𝔣 = r^(−1/24)·E(−r)/E(r²), 𝔣1 = r^(−1/24)·E(r)/E(r²)
   * and 𝔣2 = √2·r^(1/12)·E(r⁴)/E(r²). The root of unity goes into the one exponential.
   */
  private ComplexBall value(WeberConjugate conjugate) {
    boolean small = conjugate.function() == Function.F2;
    int twist = Math.floorMod(small ? conjugate.turns() : -2 * conjugate.turns(), 96);
    long a = conjugate.form().a();
    // g = exp(πi·(τ/24 + twist/48)), where τ = (−b/2 + i√m)/a.
    ComplexBall angle =
        pi.times(BigInteger.valueOf(twist * a - conjugate.form().b())).timesPowerOfI(1);
    ComplexBall logarithm =
        piRootM.timesPowerOfTwo(1).negate().plus(angle).dividedBy(BigInteger.valueOf(48 * a));
    ComplexBall g = Transcendental.exp(logarithm, precision);
    ComplexBall r = g.power(24, precision).timesPowerOfI(-twist);
    ComplexBall q = r.square(precision);
    ComplexBall top =
        switch (conjugate.function()) {
          case F -> Transcendental.euler(r.negate(), precision);
          case F1 -> Transcendental.euler(r, precision);
          case F2 ->
              Transcendental.euler(q.square(precision), precision)
                  .times(g.square(precision), precision);
        };
    ComplexBall bottom = Transcendental.euler(q, precision);
    bottom = small ? bottom : bottom.times(g, precision);
    int exponent = invariant.power() * invariant.cube();
    ComplexBall value = top.times(bottom.inverse(), precision).power(exponent, precision);
    int rootTwos = (small ? exponent : 0) - invariant.rootTwos() * invariant.cube();
    return (rootTwos % 2 == 0 ? value : value.times(rootTwo, precision))
        .timesPowerOfTwo(Math.floorDiv(rootTwos, 2));
  }
}
