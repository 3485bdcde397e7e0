package org.deuring.numberfield.internal;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Many divisions by one positive integer. The JDK multiplies much faster than it divides, so long
 * ones go by Barrett's method, with a reciprocal from Newton's iteration.
 */
public final class Divisor {
  /** The bits of divisor and quotient from which two products beat one division. */
  private static final int BARRETT_BITS = 600;

  private static final int NEWTON_BITS = 8000;
  private static final int GUARD_BITS = 8;

  private final BigInteger divisor;
  private final int quotientBits;

  /** Within a few units of 2^(bits of the divisor + quotientBits)/divisor. */
  private final @Nullable BigInteger reciprocal;

  /** Prepares for dividends of at most this many bits. Longer ones are only slower. */
  public Divisor(BigInteger divisor, int dividendBits) {
    this.divisor = divisor;
    quotientBits = dividendBits - divisor.bitLength() + 2;
    reciprocal =
        Math.min(divisor.bitLength(), quotientBits) < BARRETT_BITS
            ? null
            : reciprocal(divisor, quotientBits);
  }

  private static BigInteger reciprocal(BigInteger m, int bits) {
    BigInteger top = m.shiftRight(Math.max(0, m.bitLength() - bits - GUARD_BITS));
    int length = top.bitLength();
    if (bits < NEWTON_BITS) {
      return ONE.shiftLeft(length + bits).divide(top);
    }
    int half = bits / 2 + GUARD_BITS;
    BigInteger rough = reciprocal(top, half);
    BigInteger error = ONE.shiftLeft(length + half).subtract(BigIntegers.multiply(top, rough));
    return rough
        .shiftLeft(bits - half)
        .add(BigIntegers.multiply(rough, error).shiftRight(length + 2 * half - bits));
  }

  /** Returns the quotient, rounded down, and the remainder in [0, divisor). */
  public BigInteger[] divide(BigInteger x) {
    BigInteger quotient;
    BigInteger rest;
    int bits = x.bitLength() - divisor.bitLength();
    if (reciprocal == null || bits < BARRETT_BITS / 2 || bits >= quotientBits) {
      BigInteger[] division = x.divideAndRemainder(divisor);
      quotient = division[0];
      rest = division[1];
    } else {
      BigInteger top = x.shiftRight(divisor.bitLength() - 1);
      quotient = BigIntegers.multiply(top, reciprocal).shiftRight(quotientBits + 1);
      rest = x.subtract(BigIntegers.multiply(quotient, divisor));
    }
    for (; rest.signum() < 0; quotient = quotient.subtract(ONE)) {
      rest = rest.add(divisor);
    }
    for (; rest.compareTo(divisor) >= 0; quotient = quotient.add(ONE)) {
      rest = rest.subtract(divisor);
    }
    return new BigInteger[] {quotient, rest};
  }

  /** Returns the remainder in [0, divisor). */
  public BigInteger mod(BigInteger x) {
    return reciprocal == null ? x.mod(divisor) : divide(x)[1];
  }
}
