package org.deuring.numberfield.internal.zx;

import java.math.BigInteger;
import org.deuring.numberfield.IntegerPolynomial;

/** Division by a monic polynomial in (Z/m)[x], with Newton's reciprocal. */
public final class MonicDivisor {
  private final IntegerPolynomial divisor;
  private final BigInteger modulus;
  private final int precision;

  /** ⌊x^(deg divisor + precision − 1) / divisor⌋. */
  private final IntegerPolynomial reciprocal;

  /** Prepares for dividends of at most this degree. */
  public MonicDivisor(IntegerPolynomial divisor, BigInteger modulus, int maxDegree) {
    this.divisor = divisor;
    this.modulus = modulus;
    precision = Math.max(1, maxDegree - divisor.degree() + 1);
    reciprocal =
        Coefficients.reversed(
            inverseSeries(Coefficients.reversed(divisor, divisor.degree() + 1), precision),
            precision);
  }

  public IntegerPolynomial quotient(IntegerPolynomial a) {
    return a.shift(-divisor.degree())
        .mod(modulus)
        .times(reciprocal)
        .shift(1 - precision)
        .mod(modulus);
  }

  public IntegerPolynomial remainder(IntegerPolynomial a) {
    return remainder(a, quotient(a));
  }

  public IntegerPolynomial remainder(IntegerPolynomial a, IntegerPolynomial quotient) {
    int n = divisor.degree();
    return a.truncate(n).minus(quotient.truncate(n).times(divisor)).truncate(n).mod(modulus);
  }

  private IntegerPolynomial inverseSeries(IntegerPolynomial f, int count) {
    if (count == 1) {
      return IntegerPolynomial.of(1);
    }
    int half = (count + 1) / 2;
    IntegerPolynomial g = inverseSeries(f, half);
    IntegerPolynomial error = f.truncate(count).times(g).truncate(count).shift(-half).mod(modulus);
    return g.minus(g.times(error).truncate(count - half).mod(modulus).shift(half));
  }
}
