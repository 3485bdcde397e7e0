package org.deuring.montgomery.internal;

import java.math.BigInteger;

/**
 * Euclid's algorithm by Lehmer's method: a run of quotients is found from the top words alone, and
 * applied to the long numbers at once. A run stops while Jebelean's condition holds, so the
 * remainders are exactly Euclid's.
 */
public final class Lehmer {
  private static final int TOP_BITS = 62;

  private BigInteger larger;
  private BigInteger smaller;

  private Lehmer(BigInteger x, BigInteger y) {
    larger = x.max(y);
    smaller = x.min(y);
  }

  /** Takes x, y ≥ 0. */
  public static BigInteger gcd(BigInteger x, BigInteger y) {
    Lehmer pair = new Lehmer(x, y);
    pair.reduceTo(TOP_BITS);
    long last = pair.smaller.longValue();
    return last == 0 ? pair.larger : BigInteger.valueOf(last).gcd(pair.larger);
  }

  /**
   * Returns the first of y and the remainders of x &gt; y ≥ 0 whose square is at most the bound.
   */
  static BigInteger firstRemainder(BigInteger x, BigInteger y, BigInteger bound) {
    Lehmer pair = new Lehmer(x, y);
    pair.reduceTo((bound.bitLength() + 1) / 2);
    while (pair.smaller.multiply(pair.smaller).compareTo(bound) > 0) {
      pair.divide();
    }
    return pair.smaller;
  }

  /** Ends at the first remainder below 2^bits. */
  private void reduceTo(int bits) {
    while (smaller.bitLength() > bits) {
      if (!runOnTops(bits)) {
        divide();
      }
    }
  }

  private void divide() {
    BigInteger rest = larger.mod(smaller);
    larger = smaller;
    smaller = rest;
  }

  /**
   * A top x stands for ±(u·larger − v·smaller), within v. Returns false if no quotient was sure.
   */
  private boolean runOnTops(int bits) {
    int shift = Math.max(0, larger.bitLength() - TOP_BITS);
    long floor = 1L << Math.max(0, bits - shift);
    long x = larger.shiftRight(shift).longValue();
    long y = smaller.shiftRight(shift).longValue();
    long ux = 1;
    long vx = 0;
    long uy = 0;
    long vy = 1;
    while (y - vy >= floor) {
      long quotient = x / y;
      long rest = x - quotient * y;
      long v = vx + quotient * vy;
      if (rest < v || y - rest < v + vy) {
        break;
      }
      long u = ux + quotient * uy;
      x = y;
      y = rest;
      ux = uy;
      vx = vy;
      uy = u;
      vy = v;
    }
    if (vx == 0) {
      return false;
    }
    BigInteger next = difference(uy, vy);
    larger = difference(ux, vx);
    smaller = next;
    return true;
  }

  private BigInteger difference(long u, long v) {
    return larger
        .multiply(BigInteger.valueOf(u))
        .subtract(smaller.multiply(BigInteger.valueOf(v)))
        .abs();
  }
}
