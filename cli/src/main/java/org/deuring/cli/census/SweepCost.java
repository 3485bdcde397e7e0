package org.deuring.cli.census;

/**
 * A model of the time that a sweep takes, fitted to SweepBenchmark. A prime costs about its fourth
 * root and primes thin out, so the total grows like the bound to the power 1.2.
 */
public final class SweepCost {
  private static final double EXPONENT = 1.2;
  private static final double SECONDS_PER_UNIT = 1e-9;

  private SweepCost() {}

  /** Estimates the core-seconds for all norms below this one. */
  public static double secondsBelow(long norm) {
    return SECONDS_PER_UNIT * Math.pow((double) norm, EXPONENT);
  }

  /** Inverts {@link #secondsBelow}. */
  public static long normAfter(double seconds) {
    return Math.round(Math.pow(seconds / SECONDS_PER_UNIT, 1 / EXPONENT));
  }

  /** Estimates the share of a range's work that is done at a norm. */
  static double share(long from, long norm, long bound) {
    double start = secondsBelow(from);
    return Math.max(0, (secondsBelow(norm) - start) / (secondsBelow(bound + 1) - start));
  }
}
