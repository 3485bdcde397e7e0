package org.deuring.montgomery.internal.limbs;

import java.math.BigInteger;

/** Operations on unsigned 64-bit words that JDK 17 lacks, or does slowly. */
public final class Words {
  private Words() {}

  /** Returns the high word of the unsigned product. */
  public static long multiplyHigh(long x, long y) {
    return Math.multiplyHigh(x, y) + ((x >> 63) & y) + ((y >> 63) & x);
  }

  /** Returns the carry, 0 or 1, out of sum = x + y. */
  public static long carry(long x, long y, long sum) {
    return ((x & y) | ((x | y) & ~sum)) >>> 63;
  }

  public static long remainder(long x, long modulus) {
    return (x | modulus) >= 0 ? x % modulus : Long.remainderUnsigned(x, modulus);
  }

  /** Returns x mod a positive signed modulus, in [0, modulus). */
  public static long remainder(BigInteger x, long modulus) {
    return x.bitLength() < Long.SIZE
        ? Math.floorMod(x.longValue(), modulus)
        : x.mod(BigInteger.valueOf(modulus)).longValue();
  }

  /** Returns the inverse of an odd x modulo 2^64. */
  public static long inverseModWord(long x) {
    long inverse = x; // Right in 3 bits; each Newton step doubles that.
    for (int i = 0; i < 5; i++) {
      inverse *= 2 - x * inverse;
    }
    return inverse;
  }

  /**
   * Returns 1/x in [0, modulus), for x below a modulus of at least 2.
   *
   * @throws ArithmeticException if they share a factor
   */
  public static long inverse(long x, long modulus) {
    // The cofactors alternate in sign, so their magnitudes are kept, which fit in a word.
    long larger = modulus;
    long smaller = x;
    long previous = 0;
    long cofactor = 1;
    boolean negative = false;
    while (smaller != 1) {
      if (smaller == 0) {
        throw new ArithmeticException(
            Long.toUnsignedString(x) + " has no inverse modulo " + Long.toUnsignedString(modulus));
      }
      long quotient = larger >= 0 ? larger / smaller : Long.divideUnsigned(larger, smaller);
      long rest = larger - quotient * smaller;
      larger = smaller;
      smaller = rest;
      long next = previous + quotient * cofactor;
      previous = cofactor;
      cofactor = next;
      negative = !negative;
    }
    return negative ? modulus - cofactor : cofactor;
  }

  /** Returns the gcd of two signed values above −2^63. */
  public static long gcd(long x, long y) {
    long a = Math.abs(x);
    long b = Math.abs(y);
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }

  /** Returns the least k with 2^k ≥ n, for n ≥ 1. */
  public static int ceilLog2(long n) {
    return Long.SIZE - Long.numberOfLeadingZeros(n - 1);
  }

  public static BigInteger toBigInteger(long x) {
    return x >= 0 ? BigInteger.valueOf(x) : BigInteger.valueOf(x & Long.MAX_VALUE).setBit(63);
  }
}
