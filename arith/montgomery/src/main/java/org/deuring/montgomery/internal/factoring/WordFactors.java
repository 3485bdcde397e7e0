package org.deuring.montgomery.internal.factoring;

import static org.deuring.montgomery.internal.factoring.TrialDivision.INVERSES;
import static org.deuring.montgomery.internal.factoring.TrialDivision.PRIMES;

import java.util.Arrays;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * Factors a positive signed word, by trial division and Pollard's rho in Brent's form. At 62 bits
 * that beats {@link Ecm} even on two equal factors.
 */
public final class WordFactors {
  private static final int TRIAL_LIMIT = 1 << 11;

  /** By a number's leading zeros: how many primes lie up to its square root, or the limit. */
  private static final int[] TRIALS = new int[Long.SIZE];

  private static final int STEPS_PER_GCD = 64;

  static {
    for (int zeros = 0; zeros < Long.SIZE; zeros++) {
      long root = (long) Math.min(TRIAL_LIMIT, Math.sqrt(Math.scalb(1.0, Long.SIZE - zeros)));
      TRIALS[zeros] = Math.abs(Arrays.binarySearch(PRIMES, root) + 1);
    }
  }

  private WordFactors() {}

  /** Returns the prime factors, rising and with repetition. */
  public static long[] of(long n) {
    long[] factors = new long[Long.SIZE];
    int count = Long.numberOfTrailingZeros(n);
    Arrays.fill(factors, 0, count, 2);
    long rest = n >> count;
    for (int i = nextDivisor(rest, 0); i < trials(rest); i = nextDivisor(rest, i)) {
      factors[count++] = PRIMES[i];
      rest *= INVERSES[i];
    }
    int done = count;
    if (rest > 1) {
      factors[count++] = rest;
    }
    while (done < count) {
      long m = factors[done];
      if (m < TRIAL_LIMIT * TRIAL_LIMIT || Primes.isPrime(m)) {
        done++;
      } else {
        factors[done] = divisor(m);
        factors[count++] = m / factors[done];
      }
    }
    Arrays.sort(factors, 0, count);
    return Arrays.copyOf(factors, count);
  }

  private static int nextDivisor(long n, int from) {
    return TrialDivision.nextDivisor(n, from, trials(n));
  }

  private static int trials(long n) {
    return TRIALS[Long.numberOfLeadingZeros(n)];
  }

  /** Takes an odd composite. */
  private static long divisor(long n) {
    long root = Math.round(Math.sqrt((double) n));
    if (root * root == n) {
      return root;
    }
    long divisor = n;
    for (long constant = 1; divisor == n; constant += 2) {
      divisor = rho(n, constant, constant == 1 ? STEPS_PER_GCD : STEPS_PER_GCD / 8);
    }
    return divisor;
  }

  /**
   * Returns a divisor above 1, which may be n. Two walks x ↦ x²/2^64 + c run side by side, since
   * each waits on its own products. Values are signed, and below n in magnitude.
   */
  private static long rho(long n, long c, int batch) {
    long inverse = Words.inverseModWord(n);
    long x = 2;
    long y = 3;
    for (long length = batch; ; length *= 2) {
      long xAnchor = x;
      long yAnchor = y;
      long xProduct = 1;
      long yProduct = 1;
      for (long done = 0; done < length; ) {
        long steps = Math.min(length, 4L * batch);
        for (int step = 0; step < steps; step++) {
          x = Math.multiplyHigh(x, x) - Math.multiplyHigh((x * x + c) * inverse, n);
          y = Math.multiplyHigh(y, y) - Math.multiplyHigh((y * y + c + 1) * inverse, n);
          long dx = x - xAnchor;
          long dy = y - yAnchor;
          xProduct =
              Math.multiplyHigh(xProduct, dx) - Math.multiplyHigh(xProduct * dx * inverse, n);
          yProduct =
              Math.multiplyHigh(yProduct, dy) - Math.multiplyHigh(yProduct * dy * inverse, n);
        }
        done += steps;
        long both =
            Math.multiplyHigh(xProduct, yProduct)
                - Math.multiplyHigh(xProduct * yProduct * inverse, n);
        long divisor = oddGcd(both, n);
        if (divisor > 1) {
          long first = divisor == n ? oddGcd(xProduct, n) : divisor;
          return first > 1 && first < n ? first : divisor;
        }
      }
    }
  }

  /** Stein's algorithm, for an odd n. */
  private static long oddGcd(long x, long n) {
    long a = n;
    for (long b = Math.abs(x); b != 0; ) {
      b >>= Long.numberOfTrailingZeros(b);
      long difference = b - a;
      a += difference & (difference >> 63);
      b = Math.abs(difference);
    }
    return a;
  }
}
