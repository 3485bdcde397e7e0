package org.deuring.cmmethod.internal.prime;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.montgomery.internal.Lehmer;
import org.deuring.numberfield.internal.BigIntegers;
import org.deuring.runtime.internal.BoundedCache;
import org.deuring.runtime.internal.Interrupts;

/**
 * Strips the primes up to a bound from many numbers at once. The product of those primes is reduced
 * modulo the product of the numbers, and then down a tree, so that one gcd for each number is left.
 */
final class SmoothParts {
  private static final BoundedCache<Integer, SmoothParts> BY_BOUND = new BoundedCache<>(32);

  /** The product of the primes, the most significant byte first. */
  private final byte[] primorial;

  private SmoothParts(int logBound) {
    BigInteger[] primes =
        PrimeSieve.stream(2, 1L << logBound)
            .mapToObj(BigInteger::valueOf)
            .toArray(BigInteger[]::new);
    primorial = tree(primes)[1].toByteArray();
  }

  static SmoothParts upTo(int logBound) {
    return BY_BOUND.get(logBound, SmoothParts::new);
  }

  /** Node i has the children 2i and 2i + 1, and the leaves are the second half. */
  private static BigInteger[] tree(BigInteger[] leaves) {
    BigInteger[] tree = new BigInteger[2 * leaves.length];
    System.arraycopy(leaves, 0, tree, leaves.length, leaves.length);
    for (int i = leaves.length - 1; i >= 1; i--) {
      tree[i] = BigIntegers.multiply(tree[2 * i], tree[2 * i + 1]);
    }
    return tree;
  }

  /** Returns what is left of each positive number. */
  BigInteger[] strip(BigInteger... numbers) {
    BigInteger[] tree = tree(numbers);
    tree[0] = primorialNear(tree[1]);
    for (int i = 1; i < tree.length; i++) {
      tree[i] = BigIntegers.divide(tree[i / 2], tree[i])[1];
    }
    BigInteger[] rests = numbers.clone();
    for (int k = 0; k < rests.length; k++) {
      for (BigInteger common = Lehmer.gcd(tree[rests.length + k], rests[k]);
          !common.equals(ONE);
          common = Lehmer.gcd(common, rests[k])) {
        rests[k] = rests[k].divide(common);
      }
    }
    return rests;
  }

  /**
   * Returns a number of about twice the modulus's length that is congruent to the primorial.
   * Horner's rule folds the top half back at each piece, which takes one product and no division.
   */
  private BigInteger primorialNear(BigInteger modulus) {
    int bytes = modulus.bitLength() / Byte.SIZE + 2;
    int bits = Byte.SIZE * bytes;
    BigInteger weight = BigIntegers.divide(ONE.shiftLeft(2 * bits), modulus)[1];
    BigInteger mask = ONE.shiftLeft(bits).subtract(ONE);
    int first = primorial.length % bytes;
    BigInteger high = BigInteger.ZERO;
    BigInteger low = new BigInteger(1, primorial, 0, first);
    for (int at = first; at < primorial.length; at += bytes) {
      Interrupts.check();
      BigInteger sum =
          BigIntegers.multiply(high, weight).add(new BigInteger(1, primorial, at, bytes));
      high = sum.shiftRight(bits).add(low);
      low = sum.and(mask);
    }
    return high.shiftLeft(bits).add(low);
  }
}
