package org.deuring.cmmethod.internal.prime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.deuring.montgomery.EffortLimitException;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.runtime.internal.BoundedCache;
import org.deuring.runtime.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * The fundamental discriminants, roughly by the cost of a curve order from each. A prime that
 * passes the genus characters of D is a norm with the chance 1/degree, and then gives two orders.
 * They cost Cornacchia's algorithm, a share of the square root of D's greatest prime, and for the
 * one that is used a root of a polynomial of that degree. It serves one thread.
 */
public final class DiscriminantPool {
  /** Listing the forms takes |D|^1.5/11 steps. */
  private static final int MAX_MAGNITUDE = 1 << 24;

  private static final int LEAST_FIRST_SHELF = 1 << 11;
  private static final int GROWTH_BITS = 2;

  // Costs in modular powers, for a number of 1,024 bits.
  private static final double CORNACCHIA = 0.06;
  private static final double ROOT_PER_SQUARED_DEGREE = 0.05;

  /** A prime up to about this is shared by several discriminants that are tried. */
  private static final double SHARED_PRIMES = 300;

  private static final BoundedCache<Integer, List<Discriminant>> SHELVES = new BoundedCache<>(32);

  private final int logBits;
  private int shelf = -1;
  private Iterator<Discriminant> rest = Collections.emptyIterator();

  /** Takes the length of the number that is to be a norm. */
  public DiscriminantPool(int bits) {
    logBits = Words.ceilLog2(Math.max(bits, 2 * Long.SIZE));
  }

  /**
   * Returns the cheapest that is left.
   *
   * @throws EffortLimitException once all are used, which no known number comes near
   */
  public Discriminant next() {
    if (!rest.hasNext()) {
      shelf++;
      if (end(shelf) > MAX_MAGNITUDE) {
        throw new EffortLimitException(
            "no discriminant down to -" + end(shelf - 1) + " gave a curve");
      }
      rest =
          SHELVES
              .get(
                  shelf << Byte.SIZE | logBits,
                  key -> sorted(shelf == 0 ? 0 : end(shelf - 1), end(shelf)))
              .iterator();
    }
    return rest.next();
  }

  private int end(int index) {
    return Math.max(LEAST_FIRST_SHELF, 1 << (2 * logBits - 5)) << (GROWTH_BITS * index);
  }

  /** Returns those with from &lt; |D| ≤ to. */
  private List<Discriminant> sorted(int from, int to) {
    int[] classNumbers = classNumbers(from, to);
    int[] greatest = greatestPrimes(to);
    List<Discriminant> found = new ArrayList<>();
    long[] keys = new long[(to - from) / 2];
    for (int m = from + 1; m <= to; m++) {
      int[] primes =
          m % 4 == 3 || m % 16 == 4 || m % 16 == 8 ? primeDiscriminants(m, greatest) : null;
      if (primes != null) {
        int degree = classNumbers[m - from] >> (primes.length - 1);
        keys[found.size()] =
            (long) Float.floatToIntBits((float) cost(degree, greatest[m])) << Integer.SIZE
                | found.size();
        found.add(new Discriminant(-m, primes, degree));
      }
    }
    Arrays.sort(keys, 0, found.size());
    return Arrays.stream(keys, 0, found.size()).mapToObj(key -> found.get((int) key)).toList();
  }

  private double cost(int degree, int greatestPrime) {
    double size = Math.scalb(1.0, logBits - 10);
    double share = greatestPrime / (greatestPrime + SHARED_PRIMES * size);
    return degree * (CORNACCHIA / size + share) / 2
        + (degree > 2 ? ROOT_PER_SQUARED_DEGREE * degree * degree / size : 0);
  }

  /** Counts the reduced forms of each −m, at m − from. Those of a fundamental one are primitive. */
  static int[] classNumbers(int from, int to) {
    int[] counts = new int[to - from + 1];
    for (int a = 1; 3 * a * a <= to; a++) {
      Interrupts.check();
      for (int b = 0; b <= a; b++) {
        int least = 4 * a * a - b * b;
        int weight = b == 0 || b == a ? 1 : 2;
        int first = least > from ? least - from : 4 * a - (from - least) % (4 * a);
        for (int at = first; at < counts.length; at += 4 * a) {
          counts[at] += weight;
        }
        if (least > from && least <= to) {
          counts[least - from] -= weight - 1;
        }
      }
    }
    return counts;
  }

  private static int[] greatestPrimes(int to) {
    int[] greatest = new int[to + 1];
    for (long p : PrimeSieve.toArray(2, to)) {
      for (int multiple = (int) p; multiple <= to; multiple += (int) p) {
        greatest[multiple] = (int) p;
      }
    }
    return greatest;
  }

  /** Returns null if an odd square divides m. */
  private static int @Nullable [] primeDiscriminants(int m, int[] greatest) {
    int[] primes = new int[Byte.SIZE];
    int count = 0;
    int rest = -m;
    for (int p = greatest[m]; p > 2; p = greatest[Math.abs(rest)]) {
      primes[count] = p % 4 == 1 ? p : -p;
      rest /= primes[count++];
      if (rest % p == 0) {
        return null;
      }
    }
    if (rest != 1) {
      primes[count++] = rest;
    }
    return Arrays.copyOf(primes, count);
  }
}
