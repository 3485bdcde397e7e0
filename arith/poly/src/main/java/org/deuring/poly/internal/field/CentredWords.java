package org.deuring.poly.internal.field;

import org.deuring.montgomery.internal.limbs.Words;

/**
 * Dot products for {@link MontgomeryKernel} with p &lt; 2^62. Values are <em>centred</em>: signed,
 * and at most p/2 + 8 in magnitude. That quarters the products, so that many add up before a
 * reduction.
 */
abstract class CentredWords {
  private final long p;
  private final long inverseModWord;
  private final int shift;
  private final long reciprocal;
  private final int maxTerms;

  CentredWords(MontgomeryKernel field) {
    p = field.p;
    inverseModWord = Words.inverseModWord(p);
    shift = field.characteristic.bitLength() - 2;
    reciprocal = field.centringReciprocal;
    // A sum's high word holds p/2 from its seed, p/2 from its reduction, and p²/2^66 per term.
    maxTerms =
        (int) Math.min(1 << 20, (0x1p63 - (double) p) * 0x1p66 / ((double) p * (double) p) * 0.99);
  }

  /** Takes any signed word. */
  final long centred(long x) {
    return x - p * ((Math.multiplyHigh(x, reciprocal) + (1L << (shift - 1))) >> shift);
  }

  /** Returns seed + Σ x[i + t]·y[j − t] over t &lt; n, in Montgomery form. */
  final long dot(long seed, long[] x, int i, long[] y, int j, int n) {
    if (n > maxTerms) {
      return dot(dot(seed, x, i, y, j, maxTerms), x, i + maxTerms, y, j - maxTerms, n - maxTerms);
    }
    long high = seed;
    long low = 0;
    long lowTops = 0;
    for (int t = 0; t < n; t++) {
      long product = x[i + t] * y[j - t];
      high += Math.multiplyHigh(x[i + t], y[j - t]);
      low += product;
      lowTops += product >>> 32;
    }
    // The carries out of the low word follow from the sum of its top halves.
    high += (lowTops + ((low - (lowTops << 32)) >>> 32)) >>> 32;
    return centred(high - Math.multiplyHigh(low * inverseModWord, p));
  }

  /** Writes the first n centred values in [0, p). */
  final void uncentreInto(long[] out, long[] x, int n) {
    for (int k = 0; k < n; k++) {
      out[k] = x[k] + ((x[k] >> 63) & p);
    }
  }
}
