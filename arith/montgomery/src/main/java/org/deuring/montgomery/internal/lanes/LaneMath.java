package org.deuring.montgomery.internal.lanes;

/**
 * Exact modular arithmetic on integers held in doubles, for a modulus p &lt; 2^50. Values are
 * signed, and reduced only loosely. Loops over these functions compile to SIMD code.
 *
 * <p>{@code inverse} is always the double nearest to 1/p.
 */
public final class LaneMath {
  /** Adding and subtracting this rounds a magnitude below 2^51 to the nearest integer. */
  static final double ROUNDER = 0x1.8p52;

  private LaneMath() {}

  /** Takes |x·y| = k·p with k &lt; 2^51; returns r ≡ x·y with |r| ≤ p·(1/2 + k/2^51). */
  public static double multiply(double x, double y, double p, double inverse) {
    return HardwareFma.PRESENT
        ? multiplyFused(x, y, p, inverse)
        : multiplyIntegers(x, y, p, inverse);
  }

  /** For integers whose product and sum are exact, fusing them changes only the time. */
  public static double addProduct(double sum, double x, double y) {
    return HardwareFma.PRESENT ? Math.fma(x, y, sum) : sum + x * y;
  }

  /** Takes |x| ≤ 2^52 and p ≥ 3; returns r ≡ x with |r| ≤ p/2 + 1. */
  public static double reduce(double x, double p, double inverse) {
    return HardwareFma.PRESENT
        ? reduceFused(x, p, inverse)
        : x - ((x * inverse + ROUNDER) - ROUNDER) * p;
  }

  /** For |x| &lt; 2^52 the quotient errs by less than 1/2p, so an odd p gives |r| &lt; p/2. */
  static double reduceFused(double x, double p, double inverse) {
    return Math.fma(ROUNDER - Math.fma(x, inverse, ROUNDER), p, x);
  }

  /** The product is high + low exactly, and high − q·p is small enough to be exact too. */
  static double multiplyFused(double x, double y, double p, double inverse) {
    double high = x * y;
    double minusQuotient = ROUNDER - Math.fma(high, inverse, ROUNDER);
    return Math.fma(minusQuotient, p, high) + Math.fma(x, y, -high);
  }

  /** The remainder is small, so it is right although both products wrap around. */
  static double multiplyIntegers(double x, double y, double p, double inverse) {
    double quotient = (x * y * inverse + ROUNDER) - ROUNDER;
    return (double) (((long) x) * ((long) y) - ((long) quotient) * ((long) p));
  }
}
