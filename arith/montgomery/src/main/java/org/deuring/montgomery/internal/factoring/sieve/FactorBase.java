package org.deuring.montgomery.internal.factoring.sieve;

import java.math.BigInteger;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.Montgomery;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.montgomery.internal.Digits;
import org.deuring.montgomery.internal.SquareRoots;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * The primes modulo which k·n is a square, for a small multiplier k that makes many of them small.
 */
final class FactorBase {
  /** The indices of −1 and 2. The odd primes follow. */
  static final int SIGN = 0;

  static final int TWO = 1;
  static final int FIRST_ODD = 2;

  private static final int MAX_MULTIPLIER = 127;
  private static final int SCORED_PRIMES_BELOW = 600;

  final BigInteger multiple;
  final int[] primes;

  /** A square root of k·n modulo each prime. */
  final int[] roots;

  /** The inverse of each odd prime modulo 2^32. */
  final int[] wordInverses;

  /** A prime of the base that divides n, or 1. */
  final int divisor;

  /** Takes an odd n. */
  FactorBase(BigInteger n, int size) {
    multiple = n.multiply(BigInteger.valueOf(multiplier(n)));
    primes = new int[size];
    roots = new int[size];
    wordInverses = new int[size];
    primes[SIGN] = 1;
    primes[TWO] = 2;
    int found = 1;
    long[] digits = Digits.of(multiple, Integer.BYTES);
    PrimeSieve candidates = PrimeSieve.between(3, 1000 + 60L * size);
    for (int i = FIRST_ODD; i < size; ) {
      long p = candidates.nextLong();
      long residue = remainder(digits, p);
      if (residue == 0 && Words.remainder(n, p) == 0) {
        found = (int) p;
      }
      if (Jacobi.symbol(residue, p) >= 0) {
        Montgomery ring = Montgomery.of(p);
        primes[i] = (int) p;
        roots[i] = (int) ring.toValue(SquareRoots.modulo(ring, ring.toResidue(residue)));
        wordInverses[i++] = (int) Words.inverseModWord(p);
      }
    }
    divisor = found;
  }

  private static long remainder(long[] digits, long p) {
    long rest = 0;
    for (int k = digits.length - 1; k >= 0; k--) {
      rest = ((rest << Integer.SIZE) | digits[k]) % p;
    }
    return rest;
  }

  /** Tells whether k·n ≡ 1 modulo 8, when an odd square minus it has the further factor 4. */
  boolean isOneModEight() {
    return (multiple.intValue() & 7) == 1;
  }

  /** Returns the index of the first odd prime of at least this size, or the size of the base. */
  int indexFrom(double bound) {
    int index = FIRST_ODD;
    while (index < primes.length && primes[index] < bound) {
      index++;
    }
    return index;
  }

  /**
   * Knuth and Schroeppel's choice: the most that small primes take from a value, less its growth.
   */
  private static int multiplier(BigInteger n) {
    double[] scores = new double[MAX_MULTIPLIER + 1];
    for (int k = 1; k <= MAX_MULTIPLIER; k += 2) {
      int low = k * n.intValue() & 7;
      scores[k] = Math.log(2) * (low == 1 ? 2 : low == 5 ? 1 : 0.5) - Math.log(k) / 2;
    }
    for (long p : PrimeSieve.toArray(3, Math.min(SCORED_PRIMES_BELOW, 2L * n.bitLength()))) {
      boolean[] isSquare = new boolean[(int) p];
      for (long x = 1; 2 * x < p; x++) {
        isSquare[(int) (x * x % p)] = true;
      }
      long residue = Words.remainder(n, p);
      double log = Math.log((double) p);
      for (int k = 1; k <= MAX_MULTIPLIER; k += 2) {
        int product = (int) (k * residue % p);
        scores[k] += product == 0 ? log / p : isSquare[product] ? 2 * log / (p - 1) : 0;
      }
    }
    int best = 1;
    for (int k = 3; k <= MAX_MULTIPLIER; k += 2) {
      boolean squarefree = k % 9 != 0 && k % 25 != 0 && k % 49 != 0 && k % 121 != 0;
      best = squarefree && scores[k] > scores[best] ? k : best;
    }
    return best;
  }
}
