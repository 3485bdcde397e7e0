package org.deuring.montgomery.internal;

import java.math.BigInteger;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.Montgomery;

/** Square roots of integers, at doubling precision, and of residues modulo a word prime. */
public final class SquareRoots {
  /** No residue modulo a word prime is this. */
  public static final long NONE = -1;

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

  /**
   * Takes a root of the unit x modulo an odd prime to one modulo a power of it, by Newton's steps.
   */
  public static BigInteger lift(BigInteger root, long x, BigInteger power) {
    BigInteger square = BigInteger.valueOf(x);
    BigInteger lifted = root;
    while (lifted.pow(2).subtract(square).mod(power).signum() != 0) {
      lifted = lifted.pow(2).add(square).multiply(lifted.shiftLeft(1).modInverse(power)).mod(power);
    }
    return lifted;
  }

  public static boolean isSquare(BigInteger n) {
    return n.signum() >= 0 && floor(n).pow(2).equals(n);
  }

  /**
   * Returns a root of a residue by Tonelli and Shanks, or {@link #NONE}. The modulus must be prime.
   */
  public static long modulo(Montgomery field, long x) {
    int twos = Long.numberOfTrailingZeros(field.modulus() - 1);
    long odd = (field.modulus() - 1) >>> twos;
    long half = field.power(x, odd >>> 1);
    long root = field.multiply(half, x);
    long error = field.multiply(half, root);
    long generator = 0;
    // Invariant: root² = x·error, and the generator has the order 2^twos.
    while (error != field.one() && x != 0) {
      int order = 0;
      for (long e = error; e != field.one(); e = field.multiply(e, e)) {
        order++;
      }
      if (order == twos) {
        return NONE;
      }
      generator = generator == 0 ? field.power(nonSquare(field.modulus()), odd) : generator;
      long step = field.power(generator, 1L << (twos - order - 1));
      generator = field.multiply(step, step);
      root = field.multiply(root, step);
      error = field.multiply(error, generator);
      twos = order;
    }
    return root;
  }

  /** 2^64 is a square, so a residue has the symbol of its value, which has the period 4·value. */
  private static long nonSquare(long p) {
    long candidate = 2;
    while (Jacobi.symbol(candidate, Long.remainderUnsigned(p, 4 * candidate)) >= 0) {
      candidate++;
    }
    return candidate;
  }
}
