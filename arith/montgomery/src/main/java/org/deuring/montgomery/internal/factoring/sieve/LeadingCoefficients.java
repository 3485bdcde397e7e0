package org.deuring.montgomery.internal.factoring.sieve;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.runtime.internal.Interrupts;

/**
 * Hands out products A of primes of the base, each once, near the size that keeps the polynomials'
 * values least. The primes come from a narrow window, so that their inverses can be kept.
 */
final class LeadingCoefficients {
  /** Smaller primes give more polynomials for each A, but are missed in the sieve. */
  private static final double IDEAL_BITS = 11;

  private static final int MISSES_BEFORE_WIDENING = 30;

  /** The number of primes in each. */
  final int count;

  private final FactorBase base;
  private final double targetBits;
  private final int lowest;
  private final int centre;
  private final int[][] inverses;
  private final Set<BigInteger> used = new HashSet<>();
  private final SplittableRandom random = new SplittableRandom(0);
  private int radius;
  private double toleranceBits = 0.1;

  LeadingCoefficients(FactorBase base, int length) {
    this.base = base;
    targetBits =
        (Logarithms.log2(base.multiple) + (base.isOneModEight() ? -1 : 1)) / 2
            - Logarithms.log2(length / 2.0);
    double primeBits = Math.min(IDEAL_BITS, Logarithms.log2(base.primes[base.primes.length / 2]));
    count = Math.max(3, (int) Math.ceil(targetBits / primeBits));
    centre = base.indexFrom(Math.pow(2, targetBits / count));
    lowest = FactorBase.FIRST_ODD + 1;
    radius = count + 6;
    inverses = new int[base.primes.length][];
  }

  /** Returns the indices of the primes of a new A. */
  synchronized int[] next() {
    for (int misses = 1; ; misses++) {
      Interrupts.check();
      if (misses % MISSES_BEFORE_WIDENING == 0) {
        radius++;
        toleranceBits += 0.02;
      }
      int from = Math.max(lowest, centre - radius);
      int to = Math.min(base.primes.length, centre + radius);
      int[] indices = new int[count];
      BigInteger product = BigInteger.ONE;
      for (int l = 0; l < count; l++) {
        indices[l] = random.nextInt(from, to);
        product = product.multiply(BigInteger.valueOf(base.primes[indices[l]]));
      }
      if (isUsable(indices)
          && Math.abs(Logarithms.log2(product) - targetBits) < toleranceBits
          && used.add(product)) {
        return indices;
      }
    }
  }

  /** The primes must differ, and not divide the multiplier. */
  private boolean isUsable(int[] indices) {
    Arrays.sort(indices);
    for (int l = 0; l < count; l++) {
      if (base.roots[indices[l]] == 0 || (l > 0 && indices[l] == indices[l - 1])) {
        return false;
      }
    }
    return true;
  }

  /** Returns the inverse of one prime modulo each other odd one, and 0 modulo itself. */
  synchronized int[] inversesOf(int index) {
    if (inverses[index] == null) {
      inverses[index] = findInverses(index);
    }
    return inverses[index];
  }

  /**
   * The other primes share one inversion modulo q, and p·u ≡ 1 there gives 1/q = p − (p·u − 1)/q.
   */
  private int[] findInverses(int index) {
    long q = base.primes[index];
    int[] row = new int[base.primes.length];
    long product = 1;
    for (int i = FactorBase.FIRST_ODD; i < row.length; i++) {
      row[i] = (int) product;
      product = i == index ? product : product * base.primes[i] % q;
    }
    long inverse = Words.inverse(product, q);
    for (int i = row.length - 1; i >= FactorBase.FIRST_ODD; i--) {
      long p = base.primes[i];
      long u = inverse * row[i] % q;
      row[i] = i == index ? 0 : (int) (p - (p * u - 1) / q);
      inverse = i == index ? inverse : inverse * p % q;
    }
    return row;
  }
}
