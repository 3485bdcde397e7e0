package org.deuring.montgomery;

import java.math.BigInteger;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.montgomery.internal.factor.Ecm;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * Factors integers by trial division, Pollard's rho and Lenstra's elliptic curve method. Factors
 * above 2^64 are probable primes, which a composite passes for with probability below 2^−100.
 */
public final class IntegerFactors {
  /** Enough for most factors of 22 digits in a number of 60, and some seconds at any size. */
  public static final int DEFAULT_EFFORT = 1;

  private static final int TRIAL_LIMIT = 1 << 14;
  private static final int MAX_BITS = 1 << 14;
  private static final int MAX_QUOTED_DIGITS = 2000;

  private final SortedMap<BigInteger, Integer> factors = new TreeMap<>();
  private final int effort;

  private IntegerFactors(int effort) {
    this.effort = effort;
  }

  /** Factors with the default effort. */
  public static SortedMap<BigInteger, Integer> of(BigInteger n) {
    return of(n, DEFAULT_EFFORT);
  }

  /**
   * Returns the primes of |n| with their exponents. The time before giving up is proportional to
   * the effort.
   *
   * @throws InvalidInputException for 0, or with the cofactor that is left when the effort is spent
   */
  public static SortedMap<BigInteger, Integer> of(BigInteger n, int effort) {
    if (n.signum() == 0 || effort < 0) {
      throw new InvalidInputException(
          "factoring needs a number other than 0, and an effort from 0");
    }
    IntegerFactors search = new IntegerFactors(effort);
    search.split(search.divideOutSmallPrimes(n.abs()), 1);
    return Collections.unmodifiableSortedMap(search.factors);
  }

  private BigInteger divideOutSmallPrimes(BigInteger n) {
    BigInteger rest = n;
    for (PrimeSieve primes = PrimeSieve.between(2, TRIAL_LIMIT);
        primes.hasNext() && rest.bitLength() > 1; ) {
      long p = primes.nextLong();
      if (Words.remainder(rest, p) == 0) {
        rest = divideOut(rest, BigInteger.valueOf(p), 1);
      }
    }
    return rest;
  }

  /** Divides by repeated squares, so that a high power takes few steps. */
  private BigInteger divideOut(BigInteger n, BigInteger prime, int multiplicity) {
    BigInteger rest = n;
    while (rest.mod(prime).signum() == 0) {
      BigInteger power = prime;
      for (int exponent = 1; rest.mod(power).signum() == 0; exponent *= 2) {
        rest = rest.divide(power);
        factors.merge(prime, exponent * multiplicity, Integer::sum);
        power = power.multiply(power);
      }
    }
    return rest;
  }

  private void split(BigInteger number, int multiplicity) {
    BigInteger n = number;
    for (BigInteger known :
        factors.tailMap(BigInteger.valueOf(TRIAL_LIMIT)).keySet().stream().toList()) {
      n = divideOut(n, known, multiplicity);
    }
    if (n.equals(BigInteger.ONE)) {
      return;
    }
    if (n.bitLength() > MAX_BITS) {
      throw unfinished(n);
    }
    if (Primes.isProbablePrime(n)) {
      factors.merge(n, multiplicity, Integer::sum);
      return;
    }
    for (int k = 2; 14 * k <= n.bitLength(); k = (int) Primes.next(k)) {
      BigInteger root = floorRoot(n, k);
      if (root.pow(k).equals(n)) {
        split(root, multiplicity * k);
        return;
      }
    }
    BigInteger composite = n;
    BigInteger divisor =
        n.bitLength() < Long.SIZE
            ? BigInteger.valueOf(rho(n.longValue()))
            : Ecm.findDivisor(n, effort).orElseThrow(() -> unfinished(composite));
    split(divisor, multiplicity);
    split(n.divide(divisor), multiplicity);
  }

  private static InvalidInputException unfinished(BigInteger cofactor) {
    String name =
        cofactor.bitLength() < 3.3 * MAX_QUOTED_DIGITS
            ? cofactor.toString()
            : "of " + cofactor.bitLength() + " bits";
    return new InvalidInputException(
        "factoring reached its effort limit, with the cofactor " + name + " left");
  }

  /** Newton's iteration, from just above the root. */
  private static BigInteger floorRoot(BigInteger n, int k) {
    int dropped = Math.max(0, n.bitLength() / k - 40);
    double log = Logarithms.log2(n) / k;
    BigInteger root =
        BigInteger.valueOf((long) (Math.pow(2, log - dropped) * (1 + 1e-9)) + 1).shiftLeft(dropped);
    while (true) {
      BigInteger next =
          root.multiply(BigInteger.valueOf(k - 1L))
              .add(n.divide(root.pow(k - 1)))
              .divide(BigInteger.valueOf(k));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }

  /** Brent's form, with one gcd for many steps. Takes an odd composite that is no prime power. */
  private static long rho(long n) {
    Montgomery ring = Montgomery.of(n);
    for (long constant = 1; ; constant++) {
      long x = 2;
      long divisor = 1;
      for (long length = 1; divisor == 1; length *= 2) {
        long anchor = x;
        long product = 1;
        for (long step = 1; step <= length && divisor == 1; step++) {
          x = ring.add(ring.multiply(x, x), constant);
          product = ring.multiply(product, ring.subtract(x, anchor));
          divisor = step % 32 == 0 || step == length ? Words.gcd(product, n) : 1;
        }
      }
      if (divisor != n) {
        return divisor;
      }
    }
  }
}
