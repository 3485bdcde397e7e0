package org.deuring.poly.internal.product;

import java.util.Arrays;

/**
 * Products of short polynomials and vectors over Z/2^64. Karatsuba's identity holds in that ring,
 * so a result that fits a word is exact, whatever overflows on the way.
 */
public final class WordProducts {
  /** The coefficients that one pass multiplies by. An output needs twice as many spare entries. */
  public static final int TAPS = 4;

  /**
   * From this length, loops that compile to vectors beat sums in registers:
   * ExtensionCountBenchmark.
   */
  public static final int VECTOR_LENGTH = 56;

  /** From this length, Karatsuba's step wins. */
  static final int KARATSUBA_LENGTH = 256;

  private WordProducts() {}

  /** Adds the product of two polynomials of one length. */
  public static void addProductInto(long[] out, long[] a, long[] b) {
    int n = a.length;
    if (n < VECTOR_LENGTH) {
      addProductInto(out, a, 0, n, b, 0, n);
    } else if (slides(n)) {
      addSlidingInto(out, a, shiftedCopies(b));
    } else {
      karatsuba(out, a, b);
    }
  }

  /** Adds the product of the m coefficients from a[i] and the n from b[j]. */
  public static void addProductInto(long[] out, long[] a, int i, int m, long[] b, int j, int n) {
    for (int k = 0, end = i + m; k < m; k += TAPS) {
      int at = i + k;
      addShortProductInto(
          out, k, a[at], at(a, at + 1, end), at(a, at + 2, end), at(a, at + 3, end), b, j, n);
    }
  }

  private static long at(long[] a, int i, int end) {
    return i < end ? a[i] : 0;
  }

  /** Adds x^shift·(a0 + a1·x + a2·x² + a3·x³)·b[j..j + n), with unfinished sums in registers. */
  public static void addShortProductInto(
      long[] out, int shift, long a0, long a1, long a2, long a3, long[] b, int j, int n) {
    long first = 0;
    long second = 0;
    long third = 0;
    for (int k = 0; k < n; k++) {
      long term = b[j + k];
      out[shift + k] += a0 * term + first;
      first = a1 * term + second;
      second = a2 * term + third;
      third = a3 * term;
    }
    out[shift + n] += first;
    out[shift + n + 1] += second;
    out[shift + n + 2] += third;
  }

  /** Tells whether a product of this length is best found by {@link #addSlidingInto}. */
  public static boolean slides(int length) {
    return length >= VECTOR_LENGTH && length < KARATSUBA_LENGTH;
  }

  /**
   * Adds the product of a and a polynomial of its length, given as {@link #shiftedCopies}. Loops
   * are vectorised only if all arrays have the same index, so the sums slide along under the
   * copies.
   */
  public static void addSlidingInto(long[] out, long[] a, long[][] shifted) {
    int n = a.length;
    int stride = shifted.length;
    long[] window = new long[n + stride];
    System.arraycopy(out, 0, window, 0, n);
    for (int done = 0; done < n; done += stride) {
      System.arraycopy(out, done + n, window, n, stride);
      addCombinationInto(window, a, done, shifted, Math.min(stride, n - done));
      System.arraycopy(window, 0, out, done, done + stride < n ? stride : window.length);
      System.arraycopy(window, stride, window, 0, n);
    }
  }

  /** Returns x^k·b for k &lt; 2·{@link #TAPS}, with that many more entries than b. */
  public static long[][] shiftedCopies(long[] b) {
    long[][] shifted = new long[2 * TAPS][];
    for (int k = 0; k < shifted.length; k++) {
      shifted[k] = new long[b.length + shifted.length];
      System.arraycopy(b, 0, shifted[k], k, b.length);
    }
    return shifted;
  }

  private static void karatsuba(long[] out, long[] a, long[] b) {
    int half = (a.length + 1) / 2;
    long[] aLow = Arrays.copyOf(a, half);
    long[] bLow = Arrays.copyOf(b, half);
    long[] aHigh = Arrays.copyOfRange(a, half, 2 * half);
    long[] bHigh = Arrays.copyOfRange(b, half, 2 * half);
    long[] low = new long[2 * (half + TAPS)];
    long[] high = new long[low.length];
    long[] middle = new long[low.length];
    addProductInto(low, aLow, bLow);
    addProductInto(high, aHigh, bHigh);
    addMultipleInto(aLow, 1, aHigh);
    addMultipleInto(bLow, 1, bHigh);
    addProductInto(middle, aLow, bLow);
    join(out, low, middle, high, half);
  }

  private static void join(long[] out, long[] low, long[] middle, long[] high, int half) {
    for (int k = 0; k < half; k++) {
      long shared = low[half + k] - high[k];
      out[k] += low[k];
      out[half + k] += middle[k] - low[k] + shared;
      out[2 * half + k] += middle[half + k] - high[half + k] - shared;
      out[3 * half + k] += high[half + k];
    }
  }

  /** Adds factor·x to the start of out. */
  public static void addMultipleInto(long[] out, long factor, long[] x) {
    for (int k = 0; k < x.length; k++) {
      out[k] += factor * x[k];
    }
  }

  /** Adds Σ factors[from + k]·vectors[k] over k &lt; count, for vectors of one length. */
  public static void addCombinationInto(
      long[] out, long[] factors, int from, long[][] vectors, int count) {
    int k = 0;
    for (; k + TAPS <= count && vectors[0].length < VECTOR_LENGTH; k += TAPS) {
      addFourInto(out, factors, from + k, vectors, k);
    }
    for (; k + 2 <= count; k += 2) {
      addTwoInto(out, factors[from + k], vectors[k], factors[from + k + 1], vectors[k + 1]);
    }
    if (k < count) {
      addMultipleInto(out, factors[from + k], vectors[k]);
    }
  }

  /** The longest loop of this kind that is vectorised. */
  private static void addTwoInto(long[] out, long f0, long[] x0, long f1, long[] x1) {
    for (int i = 0; i < x0.length; i++) {
      out[i] += f0 * x0[i] + f1 * x1[i];
    }
  }

  private static void addFourInto(long[] out, long[] factors, int from, long[][] vectors, int k) {
    long f0 = factors[from];
    long f1 = factors[from + 1];
    long f2 = factors[from + 2];
    long f3 = factors[from + 3];
    long[] x0 = vectors[k];
    long[] x1 = vectors[k + 1];
    long[] x2 = vectors[k + 2];
    long[] x3 = vectors[k + 3];
    for (int i = 0; i < x0.length; i++) {
      out[i] += f0 * x0[i] + f1 * x1[i] + f2 * x2[i] + f3 * x3[i];
    }
  }

  public static boolean isZero(long[] x) {
    for (long entry : x) {
      if (entry != 0) {
        return false;
      }
    }
    return true;
  }
}
