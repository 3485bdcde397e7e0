package org.deuring.numberfield.internal;

import java.math.BigInteger;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.poly.internal.product.KroneckerProduct;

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
    BigInteger[] division = x.divideAndRemainder(p);
    if (division[1].signum() != 0) {
      return 0;
    }
    BigInteger square = p.multiply(p);
    int pairs = valuation(division[0], square);
    return 2 * pairs + (division[0].divide(square.pow(pairs)).mod(p).signum() == 0 ? 2 : 1);
  }

  /** Returns the r ≡ x with −m/2 &lt; r ≤ m/2. */
  public static BigInteger centred(BigInteger x, BigInteger modulus) {
    BigInteger r = x.mod(modulus);
    return r.shiftLeft(1).compareTo(modulus) > 0 ? r.subtract(modulus) : r;
  }
}
