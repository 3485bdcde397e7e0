package org.deuring.montgomery.internal.lanes;

/**
 * Loops of {@link LaneMath} over the first n entries of arrays, for one modulus. Its bounds apply
 * to each lane. An output may be one of the inputs.
 *
 * <p>C2 in JDK 17 vectorises a loop only if its body is short and all arrays have the same index,
 * so there are no offsets here.
 */
public final class Lanes {
  private final double p;
  private final double inverse;

  /** Takes 3 ≤ modulus &lt; 2^50. */
  public Lanes(long modulus) {
    assert modulus >= 3 && modulus < 1L << 50;
    p = (double) modulus;
    inverse = 1 / p;
  }

  /** Returns x·y for single values, with magnitude at most p/2 + 1. */
  public double product(double x, double y) {
    return LaneMath.reduce(LaneMath.multiply(x, y, p, inverse), p, inverse);
  }

  /** Sets out = x, with magnitude at most p/2 + 1. */
  public void reduceInto(double[] out, double[] x, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = LaneMath.reduce(x[i], p, inverse);
    }
  }

  /** Sets out += x·factor, as a real number. */
  public static void addRealMultipleInto(double[] out, double[] x, double factor, int n) {
    for (int i = 0; i < n; i++) {
      out[i] += x[i] * factor;
    }
  }

  /** Sets out to the integers nearest to x, for |x| &lt; 2^51. */
  public static void roundInto(double[] out, double[] x, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = (x[i] + LaneMath.ROUNDER) - LaneMath.ROUNDER;
    }
  }

  /** Sets out = x·y. */
  public void multiplyInto(double[] out, double[] x, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = LaneMath.multiply(x[i], y[i], p, inverse);
    }
  }

  /** Sets out = x·y, with magnitude at most p/2 + 1. */
  public void multiplyTightlyInto(double[] out, double[] x, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = product(x[i], y[i]);
    }
  }

  /** Sets out += x·y, where the sum is not reduced. */
  public void addProductInto(double[] out, double[] x, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] += LaneMath.multiply(x[i], y[i], p, inverse);
    }
  }

  /**
   * One step of a long addition in each lane, for |digits + carries| ≤ 2^52. It leaves digits of
   * magnitude at most p/2 + 1, and the multiples of p that they gave up as carries.
   */
  public void carryInto(double[] digits, double[] carries, int n) {
    for (int i = 0; i < n; i++) {
      double sum = digits[i] + carries[i];
      double carry = (sum * inverse + LaneMath.ROUNDER) - LaneMath.ROUNDER;
      carries[i] = carry;
      digits[i] = sum - carry * p;
    }
  }

  /** Sets out = x·factor. */
  public void scaleInto(double[] out, double[] x, double factor, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = LaneMath.multiply(x[i], factor, p, inverse);
    }
  }

  /** Sets out = x·factor + y, where the sum is not reduced. */
  public void scaleAddInto(double[] out, double[] x, double factor, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = LaneMath.multiply(x[i], factor, p, inverse) + y[i];
    }
  }

  /** Sets (x, y) = (x + w·y, x − w·y). Only the product is reduced. */
  public void butterflies(double[] x, double[] y, double[] w, int n) {
    for (int i = 0; i < n; i++) {
      double u = x[i];
      double v = LaneMath.multiply(y[i], w[i], p, inverse);
      x[i] = u + v;
      y[i] = u - v;
    }
  }

  /** Like {@link #butterflies}, but reduces x first. */
  public void reducingButterflies(double[] x, double[] y, double[] w, int n) {
    for (int i = 0; i < n; i++) {
      double u = LaneMath.reduce(x[i], p, inverse);
      double v = LaneMath.multiply(y[i], w[i], p, inverse);
      x[i] = u + v;
      y[i] = u - v;
    }
  }

  /** Sets (x, y) = (x + y, w·(x − y)). Only the product is reduced. */
  public void inverseButterflies(double[] x, double[] y, double[] w, int n) {
    for (int i = 0; i < n; i++) {
      double u = x[i];
      double v = y[i];
      x[i] = u + v;
      y[i] = LaneMath.multiply(u - v, w[i], p, inverse);
    }
  }

  /** Like {@link #inverseButterflies}, but reduces the sum too. */
  public void reducingInverseButterflies(double[] x, double[] y, double[] w, int n) {
    for (int i = 0; i < n; i++) {
      double u = x[i];
      double v = y[i];
      x[i] = LaneMath.reduce(u + v, p, inverse);
      y[i] = LaneMath.multiply(u - v, w[i], p, inverse);
    }
  }
}
