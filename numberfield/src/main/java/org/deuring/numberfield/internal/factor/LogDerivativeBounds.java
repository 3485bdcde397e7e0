package org.deuring.numberfield.internal.factor;

import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.numberfield.IntegerPolynomial;

/**
 * Bounds the coefficients of f·g′/g, for any factor g of f, after Hart, van Hoeij and Novocin.
 *
 * <p>That polynomial is the sum of f/(x − α) over the roots of g. Coefficient k of each is both
 * Σ_{i&gt;k} f_i·α^(i−k−1) and −Σ_{i≤k} f_i·α^(i−k−1). For any radius r, the first sum bounds it
 * when |α| ≤ r and the second otherwise. The radius is chosen to balance them.
 */
final class LogDerivativeBounds {
  private LogDerivativeBounds() {}

  /** Returns bit counts, for k below deg f. */
  static int[] of(IntegerPolynomial f) {
    int n = f.degree();
    double[] bits = new double[n + 1];
    for (int i = 0; i <= n; i++) {
      bits[i] =
          f.coefficient(i).signum() == 0 ? Double.NEGATIVE_INFINITY : f.coefficient(i).bitLength();
    }
    int[] bounds = new int[n];
    for (int k = 0; k < n; k++) {
      double low = -f.heightBits() - 1.0;
      double high = -low;
      double best = Double.POSITIVE_INFINITY;
      while ((high - low) * n > 1) {
        double logRadius = (low + high) / 2;
        double inside = largestTerm(bits, k + 1, n, k, logRadius);
        double outside = largestTerm(bits, 0, k, k, logRadius);
        best = Math.min(best, Math.max(inside, outside));
        if (inside > outside) {
          high = logRadius;
        } else {
          low = logRadius;
        }
      }
      // At most n roots and n terms; one more bit covers the rounding of the doubles.
      bounds[k] = (int) Math.ceil(Math.max(best, 0)) + 2 * Words.ceilLog2(n) + 1;
    }
    return bounds;
  }

  private static double largestTerm(double[] bits, int from, int to, int k, double logRadius) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = from; i <= to; i++) {
      largest = Math.max(largest, bits[i] + (i - k - 1) * logRadius);
    }
    return largest;
  }
}
