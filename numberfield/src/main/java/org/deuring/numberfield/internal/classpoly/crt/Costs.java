package org.deuring.numberfield.internal.classpoly.crt;

/**
 * Estimates in nanoseconds for one prime, fitted to runs with AVX2. They choose among correct
 * plans, and refuse jobs that would take too long.
 */
final class Costs {
  private static final double LANE_PRODUCT = 0.5;
  private static final double LOOP = 8;
  private static final double CURVE_PER_BIT = 9;
  private static final double TREE_LEVEL = 30;

  private Costs() {}

  /** A modular polynomial over Z, which serves all primes. */
  static double equation(int ell, int exponent) {
    return Math.pow(ell, 5) * Math.pow(exponent, 3) / 250;
  }

  /** One root of a modular polynomial, found by powering. */
  static double pathStep(int ell) {
    return 10_000 + 100.0 * ell * ell;
  }

  /** One common root of two modular polynomials, for an invariant of this exponent. */
  static double commonRoot(int first, int second, int exponent) {
    return 25 + LANE_PRODUCT * loops(first, second, exponent);
  }

  /** What a wave costs however few roots it has. */
  static double wave(int first, int second, int exponent) {
    return 400 + LOOP * loops(first, second, exponent);
  }

  private static double loops(int first, int second, int exponent) {
    double low = Math.min(first, second);
    double high = Math.max(first, second);
    double density = exponent / 24.0;
    return 1.5 * low * low
        + (high - low) * low * Math.min(1, low * density)
        + (low * low + high * high) * density
        + 2 * (low + high);
  }

  static double search(double curves, double primeBits) {
    return 200_000 + CURVE_PER_BIT * primeBits * curves;
  }

  /** From the roots to the polynomials of a tower. */
  static double products(int classes, int cosets) {
    double levels = Math.max(0, Math.log((double) classes / cosets / 64) / Math.log(2));
    return classes * (50 + TREE_LEVEL * levels + LANE_PRODUCT * cosets);
  }
}
