package org.deuring.montgomery.internal;

import java.math.BigInteger;

/** Logarithms to base 2, to about 15 digits. They are not rounded in a known direction. */
public final class Logarithms {
  private static final double LN_2 = Math.log(2);

  private Logarithms() {}

  /** Returns log2 x, or −∞ for zero. */
  public static double log2(double x) {
    return Math.log(x) / LN_2;
  }

  /** Returns log2 |x| for x of any size, or −∞ for zero. */
  public static double log2(BigInteger x) {
    int dropped = Math.max(0, x.bitLength() - 62);
    return dropped + log2(Math.abs(x.shiftRight(dropped).doubleValue()));
  }
}
