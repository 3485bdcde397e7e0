package org.deuring.montgomery.internal;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Optional;
import org.deuring.montgomery.Primes;
import org.deuring.runtime.internal.Interrupts;

/**
 * Exact roots of integers. An odd power permutes the odd residues modulo 2^b, so the one candidate
 * for a k-th root comes from the lowest k-th of the bits. Trying every k therefore costs little
 * more than a few products of full length.
 */
public final class PerfectPowers {
  /** A candidate has these many bits more than a root could. Only a root has them all zero. */
  private static final int SPARE_BITS = 32;

  /** Trial division finds smaller ones. */
  private static final int LEAST_ROOT_BITS = 14;

  private PerfectPowers() {}

  /** The number root^exponent. */
  public record Power(BigInteger root, int exponent) {}

  /** Writes n as a power with a prime exponent. It looks only for roots from 2^14 on. */
  public static Optional<Power> ofPrimeExponent(BigInteger n) {
    for (int k = 2; LEAST_ROOT_BITS * k <= n.bitLength(); k = (int) Primes.next(k)) {
      Optional<BigInteger> root = root(n, k);
      if (root.isPresent()) {
        return Optional.of(new Power(root.get(), k));
      }
    }
    return Optional.empty();
  }

  /** Returns the r with r^k = n, for positive n and k. */
  public static Optional<BigInteger> root(BigInteger n, int k) {
    if (k == 1 || n.equals(ONE)) {
      return Optional.of(n);
    }
    int twos = n.getLowestSetBit();
    if (twos % k != 0 || k >= n.bitLength()) {
      return Optional.empty();
    }
    if (twos > 0) {
      return root(n.shiftRight(twos), k).map(odd -> odd.shiftLeft(twos / k));
    }
    if (k % 2 == 0) {
      BigInteger root = (n.intValue() & 7) == 1 ? SquareRoots.floor(n) : ONE;
      return root.pow(2).equals(n) ? root(root, k / 2) : Optional.empty();
    }
    int rootBits = n.bitLength() / k + 1;
    if (rootBits < Long.SIZE) {
      long candidate = wordRoot(n.longValue(), k);
      BigInteger root = BigInteger.valueOf(candidate);
      return candidate >>> rootBits == 0 && root.pow(k).equals(n)
          ? Optional.of(root)
          : Optional.empty();
    }
    int bits = rootBits + SPARE_BITS;
    BigInteger end = lowOfPositive(n, bits);
    BigInteger root = low(end.multiply(power(inverseRoot(end, k, bits), k - 1, bits)), bits);
    return root.bitLength() <= rootBits && root.pow(k).equals(n)
        ? Optional.of(root)
        : Optional.empty();
  }

  /** Returns the k-th root modulo 2^64, for an odd n and k. */
  private static long wordRoot(long n, int k) {
    long root = 1;
    // The exponent is 1/k, whose bits come from a long division that starts at the low end.
    for (long rest = 1, power = n; power != 1; power *= power) {
      root *= (rest & 1) == 0 ? 1 : power;
      rest = (rest - (rest & 1) * k) >> 1;
    }
    return root;
  }

  /** Returns how often a prime divides a nonzero n. */
  public static int valuation(BigInteger n, BigInteger prime) {
    int exponent = 0;
    for (BigInteger rest = n; rest.mod(prime).signum() == 0; rest = rest.divide(prime)) {
      exponent++;
    }
    return exponent;
  }

  /** Returns y with n·y^k ≡ 1 modulo 2^bits, by Newton's iteration. */
  private static BigInteger inverseRoot(BigInteger n, int k, int bits) {
    if (bits == 1) {
      return ONE;
    }
    BigInteger y = inverseRoot(n, k, (bits + 1) / 2);
    BigInteger error = ONE.subtract(low(low(n, bits).multiply(power(y, k, bits)), bits));
    // The multiple of 2^bits that makes the step divisible by k.
    BigInteger step = low(y.multiply(error), bits);
    BigInteger divisor = BigInteger.valueOf(k);
    BigInteger half = BigInteger.valueOf(k / 2 + 1L);
    BigInteger carry =
        step.negate().mod(divisor).multiply(half.modPow(BigInteger.valueOf(bits), divisor));
    return low(y.add(step.add(carry.shiftLeft(bits)).divide(divisor)), bits);
  }

  private static BigInteger power(BigInteger x, int exponent, int bits) {
    BigInteger result = x;
    for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      Interrupts.check();
      result = low(result.multiply(result), bits);
      result = (exponent & bit) == 0 ? result : low(result.multiply(x), bits);
    }
    return result;
  }

  /** Reads only those bits, where a mask would visit all. */
  private static BigInteger lowOfPositive(BigInteger x, int bits) {
    byte[] bytes = new byte[bits / Byte.SIZE + 1];
    for (int i = 0; i < bits; i++) {
      bytes[bytes.length - 1 - i / Byte.SIZE] |= (byte) (x.testBit(i) ? 1 << (i % Byte.SIZE) : 0);
    }
    return new BigInteger(1, bytes);
  }

  private static BigInteger low(BigInteger x, int bits) {
    return x.signum() >= 0 && x.bitLength() <= bits ? x : x.and(ONE.shiftLeft(bits).subtract(ONE));
  }
}
