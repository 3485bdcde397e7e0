package org.deuring.numberfield.internal.classpoly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.numberfield.IntegerPolynomial;

/**
 * A real polynomial of known degree that is (centre + e)·2^exponent, where the coefficients of e
 * sum in absolute value to at most 2^log2Error. That norm is submultiplicative, which bounds the
 * error of a product.
 */
record BallPolynomial(IntegerPolynomial centre, int degree, int exponent, double log2Error) {
  /** Returns x − root, for a root that is known to be real. */
  static BallPolynomial linear(ComplexBall root, int precision) {
    return monic(List.of(root.negate()), precision);
  }

  /** Returns (x − root)·(x − conjugate). */
  static BallPolynomial quadratic(ComplexBall root, int precision) {
    return monic(
        List.of(root.times(root.conjugate(), precision), root.negate().timesPowerOfTwo(1)),
        precision);
  }

  /** Takes the lower coefficients as the real parts of balls. */
  private static BallPolynomial monic(List<ComplexBall> lower, int precision) {
    int unit = -precision;
    for (ComplexBall c : lower) {
      unit = Math.max(unit, c.exponent());
    }
    List<BigInteger> centre = new ArrayList<>();
    double error = 1; // The leading 1 may be below the unit.
    for (ComplexBall c : lower) {
      ComplexBall aligned = c.coarsenedTo(unit);
      centre.add(aligned.re());
      error += aligned.radius();
    }
    centre.add(BigInteger.ONE.shiftLeft(-unit));
    return new BallPolynomial(IntegerPolynomial.of(centre), lower.size(), unit, log2Above(error));
  }

  BallPolynomial times(BallPolynomial other, int precision) {
    IntegerPolynomial product = centre.times(other.centre);
    int shift = Math.max(0, product.heightBits() - precision);
    int productDegree = degree + other.degree;
    double spread =
        log2Sum(
            log2Sum(normBits() + other.log2Error, other.normBits() + log2Error),
            log2Error + other.log2Error);
    List<BigInteger> rounded = new ArrayList<>();
    for (int i = 0; i <= product.degree(); i++) {
      rounded.add(product.coefficient(i).shiftRight(shift));
    }
    return new BallPolynomial(
        IntegerPolynomial.of(rounded),
        productDegree,
        Math.addExact(Math.addExact(exponent, other.exponent), shift),
        log2Sum(spread - shift, log2Above(productDegree + 1)));
  }

  /** Returns how many more bits {@link #toIntegers} needs: at most 0 when there are enough. */
  double missingBits() {
    return log2Error + exponent + 16;
  }

  /** Returns the only polynomial in Z[x] that lies in the ball, when no bits are missing. */
  IntegerPolynomial toIntegers() {
    List<BigInteger> coefficients = new ArrayList<>();
    for (int i = 0; i <= degree; i++) {
      BigInteger c = centre.coefficient(i);
      BigInteger nearest = c.shiftLeft(exponent + 1).add(BigInteger.ONE).shiftRight(1);
      if (c.subtract(nearest.shiftLeft(-exponent)).abs().bitLength() > log2Error + 1) {
        throw new IllegalStateException("a class invariant has a non-integral polynomial");
      }
      coefficients.add(nearest);
    }
    return IntegerPolynomial.of(coefficients);
  }

  private int normBits() {
    BigInteger norm = BigInteger.ZERO;
    for (int i = 0; i <= degree; i++) {
      norm = norm.add(centre.coefficient(i).abs());
    }
    return norm.bitLength();
  }

  /** The small addend covers the rounding of doubles below 2^31. */
  private static double log2Above(double x) {
    return Logarithms.log2(x) + 1e-5;
  }

  private static double log2Sum(double a, double b) {
    return Math.max(a, b) + log2Above(1 + Math.pow(2, -Math.abs(a - b)));
  }
}
