package org.deuring.poly.internal.field;

import java.util.Arrays;
import org.deuring.poly.internal.product.WordProducts;

/**
 * {@link ExtensionKernel}'s products over a {@link SmallPrimeKernel}, where they add up in plain
 * words, and each coordinate is reduced once. Positions are in words.
 */
final class SmallExtension {
  /** This many products of coordinates stay below 2^62. */
  static final int MAX_TERMS = 1 << 22;

  private final SmallPrimeKernel base;
  private final int degree;

  /** a^(d + k), for k &lt; d − 1. */
  private final long[][] highPowers;

  /** Takes coordinate i of a^(d + k) at i·(d − 1) + k. */
  SmallExtension(SmallPrimeKernel base, int degree, long[] columns) {
    this.base = base;
    this.degree = degree;
    highPowers = new long[degree - 1][degree];
    for (int k = 0; k < degree - 1; k++) {
      for (int i = 0; i < degree; i++) {
        highPowers[k][i] = columns[i * (degree - 1) + k];
      }
    }
  }

  private long[] scratch() {
    return new long[2 * (degree + WordProducts.TAPS)];
  }

  /** Sets n entries to x[t]·y[step·t]. */
  void multiplyInto(long[] out, int o, long[] x, int i, long[] y, int j, int step, int n) {
    for (int t = 0; t < n * degree; t += degree) {
      if (degree == 2) {
        quadraticInto(out, o + t, x[i + t], x[i + t + 1], y[j + step * t], y[j + step * t + 1]);
      } else {
        long[] wide = scratch();
        reduceInto(out, o + t, wide, addProductInto(wide, x, i + t, y, j + step * t));
      }
    }
  }

  /** Products of three coordinates still fit a word. */
  private void quadraticInto(long[] out, int o, long x0, long x1, long y0, long y1) {
    long top = x1 * y1;
    out[o] = base.reduce(x0 * y0 + top * highPowers[0][0]);
    out[o + 1] = base.reduce(x0 * y1 + x1 * y0 + top * highPowers[0][1]);
  }

  /** Takes n·d ≤ {@link #MAX_TERMS}. */
  void dotInto(long[] out, int o, long[] x, int i, long[] y, int j, int step, int n) {
    long[] wide = scratch();
    int length = 0;
    for (int t = 0; t < n * degree; t += degree) {
      length = Math.max(length, addProductInto(wide, x, i + t, y, j + step * t));
    }
    reduceInto(out, o, wide, length);
  }

  /** Returns a bound on the product's length. Constants, which formulas are full of, are cheap. */
  private int addProductInto(long[] wide, long[] x, int i, long[] y, int j) {
    int m = length(x, i);
    int n = length(y, j);
    if (Math.min(m, n) >= WordProducts.VECTOR_LENGTH) {
      WordProducts.addProductInto(
          wide, Arrays.copyOfRange(x, i, i + degree), Arrays.copyOfRange(y, j, j + degree));
    } else if (m <= n) {
      WordProducts.addProductInto(wide, x, i, m, y, j, n);
    } else {
      WordProducts.addProductInto(wide, y, j, n, x, i, m);
    }
    return m + n - 1;
  }

  private int length(long[] x, int i) {
    int length = degree;
    while (length > 0 && x[i + length - 1] == 0) {
      length--;
    }
    return length;
  }

  /** Reduces so many sums, at most 2d − 1, and overwrites them. */
  void reduceInto(long[] out, int o, long[] wide, int length) {
    for (int k = degree; k < length; k++) {
      wide[k] = base.reduce(wide[k]);
    }
    WordProducts.addCombinationInto(wide, wide, degree, highPowers, length - degree);
    storeInto(out, o, wide);
  }

  private void storeInto(long[] out, int o, long[] sums) {
    for (int k = 0; k < degree; k++) {
      out[o + k] = base.reduce(sums[k]);
    }
  }

  /** Applies the linear map that takes a^s to images[s] to each of n entries. */
  void mapInto(long[] out, int o, long[] x, int i, long[] images, int n) {
    long[][] rows = new long[degree][];
    for (int s = 0; s < degree; s++) {
      rows[s] = Arrays.copyOfRange(images, s * degree, (s + 1) * degree);
    }
    for (int t = 0; t < n * degree; t += degree) {
      long[] sums = new long[degree];
      WordProducts.addCombinationInto(sums, x, i + t, rows, degree);
      storeInto(out, o + t, sums);
    }
  }
}
