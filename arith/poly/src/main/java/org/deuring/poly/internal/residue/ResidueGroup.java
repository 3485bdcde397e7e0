package org.deuring.poly.internal.residue;

/**
 * The loops that a {@link ResidueBasis} needs modulo w primes, which all lie just below 2^49 or all
 * just below 2^24. Entry t of an array is its w doubles from t·w, one per prime; positions and
 * counts are in entries. "Tight" means at most p/2 + 1 in magnitude.
 */
public interface ResidueGroup {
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
}
