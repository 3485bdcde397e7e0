package org.deuring.poly.internal.kernel;

/**
 * Bostan and Mori's way to far terms of the series 1/Q, for a Q of degree at most n with Q(0) = 1.
 * Graeffe's step takes Q = E(x²) + x·O(x²) to V = E² − x·O², and then 1/Q(x) = Q(−x)/V(x²). So the
 * <em>window</em> of the n terms of 1/Q up to x^N follows from that of 1/V up to x^⌊N/2⌋.
 *
 * <p>A bit of N costs 0.75n² products and 2n reductions, where a modular square has 1.5n² and 3n.
 * The price is that the polynomial of each step is kept. A thread has one run at a time.
 */
public interface RootSquaring {
  /** Starts a run of so many steps, from the n + 1 coefficients of Q. */
  interface Starter {
    RootSquaring start(long[] q, int n, int steps);
  }

  /** Keeps Q for this step, and replaces it by V. The steps count up from 0. */
  void descend(int step);

  /**
   * Takes the window from N to 2N + bit, with the steps counting down. It starts as that of N = 0.
   * Its new entry k is the coefficient of x^(n − 1 + bit + k) in Q(−x) times the old window at x².
   */
  void ascend(int step, int bit);

  /** Writes the window. */
  void storeInto(long[] out);
}
