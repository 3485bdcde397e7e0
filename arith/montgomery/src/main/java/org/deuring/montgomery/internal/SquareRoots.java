package org.deuring.montgomery.internal;

import java.math.BigInteger;

/** Integer square roots at doubling precision; {@link BigInteger#sqrt} runs each step in full. */
public final class SquareRoots {
  private SquareRoots() {}

  /** Returns ⌊√n⌋ for n ≥ 0. */
  public static BigInteger floor(BigInteger n) {
    BigInteger root;
    if (n.bitLength() < 100) {
      root = BigInteger.valueOf((long) Math.sqrt(n.doubleValue()) + 1);
    } else {
      int dropped = n.bitLength() / 4 - 2;
      root = floor(n.shiftRight(2 * dropped)).shiftLeft(dropped);
      // Newton's step from any positive start ends at or above the floor of the root.
      root = root.add(n.divide(root)).shiftRight(1);
    }
    while (root.multiply(root).compareTo(n) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }

  public static boolean isSquare(BigInteger n) {
    return n.signum() >= 0 && floor(n).pow(2).equals(n);
  }
}
