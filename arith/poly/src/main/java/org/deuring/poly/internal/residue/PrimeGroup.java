package org.deuring.poly.internal.residue;

import org.deuring.poly.internal.product.Ntt;
import org.deuring.poly.internal.product.NttPrime;

/**
 * The loops that a {@link ResidueBasis} needs modulo w {@link NttPrime}s, with the bounds of {@link
 * Ntt}. Entry t of an array is its w doubles from t·w, one per prime; positions and counts are in
 * entries. "Tight" means at most p/2 + 1 in magnitude.
 */
public interface PrimeGroup {
  long prime(int lane);

  /** Sets out[t] = x[from + t]·factor, tight, for magnitudes up to 7p and a tight factor. */
  void scaleInto(double[] out, double[] x, int from, double[] factor, int n);

  /**
   * Sets out[t] = Σ y_i[t]·weights[i] over i &lt; terms, tight, for tight weights. Here y_i[t] is
   * the single integer in lane i mod w of entry t of y[i / w], at most 2^48 in magnitude.
   */
  void combineInto(double[] out, double[][] y, int terms, double[] weights, int n);

  /**
   * Writes round(Σ y_i[t]·weights[i]) as the term after the last. The weights are real, and zeros
   * pad them to a multiple of w.
   */
  void roundedSumsInto(double[][] y, int terms, double[] weights, int n);

  /** Transforms in place, taking the entries from {@code count} on as zero. */
  void forward(double[] data, int size, int count);

  /** Undoes {@link #forward}, up to a factor of {@code size}. */
  void inverse(double[] data, int size);

  void multiplyInto(double[] out, double[] a, double[] b, int n);

  /** Sets out[t] −= x[from + t], tight, for magnitudes up to 3p. */
  void subtractInto(double[] out, double[] x, int from, int n);
}
