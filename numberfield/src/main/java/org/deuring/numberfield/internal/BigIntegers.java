package org.deuring.numberfield.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.poly.internal.product.KroneckerProduct;
import org.deuring.runtime.internal.Interrupts;

/** What {@link BigInteger} lacks for very large values. */
public final class BigIntegers {
  /** Bits in the shorter factor from which the transform beats Toom–Cook: benchmark crossovers. */
  public static final int TRANSFORM_BITS = 10_000;

  private BigIntegers() {}

  public static BigInteger multiply(BigInteger x, BigInteger y) {
    if (x.bitLength() < TRANSFORM_BITS || y.bitLength() < TRANSFORM_BITS) {
      return x.multiply(y);
    }
    Interrupts.check();
    return KroneckerProduct.multiply(new BigInteger[] {x}, new BigInteger[] {y})[0];
  }

  /** Returns the exponent of p ≥ 2 in x ≠ 0. A high power takes few divisions. */
  public static int valuation(BigInteger x, BigInteger p) {
    if (p.equals(BigInteger.TWO)) {
      return x.getLowestSetBit();
    }
    // Squares are divided out while they divide, and then only a shrinking remainder matters.
    List<BigInteger> squares = new ArrayList<>();
    BigInteger[] division = x.abs().divideAndRemainder(p);
    int exponent = 0;
    for (BigInteger power = p; division[1].signum() == 0; ) {
      exponent += 1 << squares.size();
      squares.add(power);
      power = multiply(power, power);
      division = divide(division[0], power);
    }
    BigInteger rest = division[1];
    for (int i = squares.size() - 1; i >= 0; i--) {
      division = divide(rest, squares.get(i));
      exponent += division[1].signum() == 0 ? 1 << i : 0;
      rest = division[1].signum() == 0 ? division[0] : division[1];
    }
    return exponent;
  }

  /** Returns the quotient and the remainder, for x ≥ 0 and y &gt; 0. */
  public static BigInteger[] divide(BigInteger x, BigInteger y) {
    return y.bitLength() < 4 * TRANSFORM_BITS
        ? x.divideAndRemainder(y)
        : new Divisor(y, x.bitLength()).divide(x);
  }

  /** Returns the r ≡ x with −m/2 &lt; r ≤ m/2. */
  public static BigInteger centred(BigInteger x, BigInteger modulus) {
    BigInteger r = x.mod(modulus);
    return r.shiftLeft(1).compareTo(modulus) > 0 ? r.subtract(modulus) : r;
  }
}
