package org.deuring.poly.internal.residue;

/**
 * Schoolbook products modulo a group of primes below 2^24. Such products add up exactly, at one FMA
 * each, while their magnitudes sum to less than 2^53: that is 128 products of tight values.
 *
 * <p>Each loop finds {@link #BLOCK} entries at once, so arrays must hold whole blocks. For {@link
 * #combineInto} the |y_i| must add up to at most 2^30.
 */
public interface BlockGroup extends ResidueGroup {
  int BLOCK = 8;
  int PRIME_BITS = 24;

  /**
   * Sets out[o + r] += Σ x[i + t]·y[j + r − t] over t &lt; terms, tight, for each r &lt; BLOCK. The
   * y are tight, the x at most twice that, and out starts as at most 8 products of tight values.
   */
  void addBlockInto(double[] out, int o, double[] x, int i, double[] y, int j, int terms);

  /**
   * Starts a block of a scaled square. For the tight u = Σ a[j + k]·x^k, it writes scale·u² mod
   * x^BLOCK from out[o], and the first BLOCK/2 coefficients of 2·scale·u from doubled[i].
   */
  void startSquareInto(
      double[] out, int o, double[] doubled, int i, double[] a, int j, double[] scale);
}
