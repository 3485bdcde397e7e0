package org.deuring.montgomery.internal.lanes;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * {@link LaneMath} with a different prime 2^6 &lt; p &lt; 2^48 in each lane. A row holds one value
 * per lane, and an output may be an input.
 *
 * <p>A <em>tight</em> result is the residue of least magnitude, so equal residues are equal
 * doubles. Other products are below p·(1/2 + |x·y|/8p²), and need |x·y| &lt; 8p². Each method is
 * one loop that is short enough for C2 to vectorise.
 */
public final class PrimeLanes {
  public static final long MIN_PRIME = 1 << 6;
  public static final long LIMIT = 1L << 48;

  public final int capacity;
  public final long[] primes;
  public final double[] p;
  public final double[] inverse;

  /** The number of lanes in use. */
  public int count;

  private long greatest;

  public PrimeLanes(int capacity) {
    this.capacity = capacity;
    primes = new long[capacity];
    p = new double[capacity];
    inverse = new double[capacity];
  }

  public double[] row() {
    return new double[capacity];
  }

  public double[][] rows(int n) {
    return new double[n][capacity];
  }

  /** Returns these rows, with more added if they are too few. */
  public double[][] atLeast(double[][] rows, int n) {
    if (rows.length >= n) {
      return rows;
    }
    double[][] more = Arrays.copyOf(rows, n);
    for (int k = rows.length; k < n; k++) {
      more[k] = row();
    }
    return more;
  }

  /** Takes the primes at some positions of an array. */
  public void load(long[] source, int[] positions, int from, int lanes) {
    count = lanes;
    greatest = 0;
    for (int i = 0; i < lanes; i++) {
      primes[i] = source[positions[from + i]];
      greatest = Math.max(greatest, primes[i]);
      p[i] = (double) primes[i];
      inverse[i] = 1 / p[i];
    }
  }

  public void copyInto(double[] out, double[] x) {
    System.arraycopy(x, 0, out, 0, count);
  }

  /** Sets out to a small constant. */
  public void fillInto(double[] out, double value) {
    Arrays.fill(out, 0, count, value);
  }

  /** Sets out to an integer, tight, given as by {@link #digits}. */
  public void setInto(double[] out, double[] digits) {
    fillInto(out, 0);
    for (double digit : digits) {
      appendDigitInto(out, digit);
    }
  }

  /** Returns the signed 32-bit digits of an integer, greatest first. */
  public static double[] digits(BigInteger value) {
    byte[] bytes = value.abs().toByteArray();
    double[] digits = new double[(bytes.length + 3) / 4];
    for (int i = 0, place = 4 * digits.length - bytes.length; i < bytes.length; i++, place++) {
      digits[place / 4] = 256 * digits[place / 4] + value.signum() * (bytes[i] & 0xFF);
    }
    return digits;
  }

  private void appendDigitInto(double[] out, double digit) {
    for (int i = 0; i < count; i++) {
      out[i] =
          LaneMath.reduce(
              LaneMath.multiply(out[i], 0x1p32, p[i], inverse[i]) + digit, p[i], inverse[i]);
    }
  }

  public void multiplyInto(double[] out, double[] x, double[] y) {
    for (int i = 0; i < count; i++) {
      out[i] = LaneMath.multiply(x[i], y[i], p[i], inverse[i]);
    }
  }

  /** Sets out = x − y, not reduced. */
  public void subtractInto(double[] out, double[] x, double[] y) {
    for (int i = 0; i < count; i++) {
      out[i] = x[i] - y[i];
    }
  }

  /** Sets out = a·x + b·y, tight, for a sum below 16p. */
  public void combineInto(double[] out, double a, double[] x, double b, double[] y) {
    for (int i = 0; i < count; i++) {
      out[i] = LaneMath.reduce(a * x[i] + b * y[i], p[i], inverse[i]);
    }
  }

  /** Sets out = a·x·y, tight, for |a| ≤ 12 and x·y below 4p². */
  public void scaledProductInto(double[] out, double a, double[] x, double[] y) {
    for (int i = 0; i < count; i++) {
      out[i] =
          LaneMath.reduce(a * LaneMath.multiply(x[i], y[i], p[i], inverse[i]), p[i], inverse[i]);
    }
  }

  /** Sets out = a·x·y + z, tight, for |a| ≤ 8. */
  public void multiplyAddInto(double[] out, double a, double[] x, double[] y, double[] z) {
    for (int i = 0; i < count; i++) {
      out[i] =
          LaneMath.reduce(
              a * LaneMath.multiply(x[i], y[i], p[i], inverse[i]) + z[i], p[i], inverse[i]);
    }
  }

  /** Tells whether this many products of tight values add up to at most 2^52, and so exactly. */
  public boolean sumsExactly(int products) {
    return (double) greatest * (double) greatest * products < 0x1p54;
  }

  /** Sets out = a·x·y + z, not reduced: see {@link #sumsExactly}. */
  public void accumulateInto(double[] out, double a, double[] x, double[] y, double[] z) {
    for (int i = 0; i < count; i++) {
      out[i] = a * x[i] * y[i] + z[i];
    }
  }

  /** Sets out = x·(y − z). */
  public void timesDifferenceInto(double[] out, double[] x, double[] y, double[] z) {
    for (int i = 0; i < count; i++) {
      out[i] = LaneMath.multiply(x[i], y[i] - z[i], p[i], inverse[i]);
    }
  }

  /** Sets out = x·(y − z) − w, where only the product is reduced. */
  public void timesDifferenceMinusInto(
      double[] out, double[] x, double[] y, double[] z, double[] w) {
    for (int i = 0; i < count; i++) {
      out[i] = LaneMath.multiply(x[i], y[i] - z[i], p[i], inverse[i]) - w[i];
    }
  }

  /** Sets out = x² − y − z, tight. */
  public void squareMinusInto(double[] out, double[] x, double[] y, double[] z) {
    for (int i = 0; i < count; i++) {
      out[i] =
          LaneMath.reduce(
              LaneMath.multiply(x[i], x[i], p[i], inverse[i]) - y[i] - z[i], p[i], inverse[i]);
    }
  }

  /** Sets out to {@code ifOne} where the bit is 1, and to {@code ifZero} where it is 0. */
  public void selectInto(double[] out, double[] bit, double[] ifOne, double[] ifZero) {
    for (int i = 0; i < count; i++) {
      out[i] = bit[i] * (ifOne[i] - ifZero[i]) + ifZero[i];
    }
  }

  /** Returns x·y in one lane, tight. */
  public double product(int lane, double x, double y) {
    return tight(lane, LaneMath.multiply(x, y, p[lane], inverse[lane]));
  }

  /** Takes a value of one lane below 2^52. */
  public double tight(int lane, double x) {
    return LaneMath.reduce(x, p[lane], inverse[lane]);
  }

  /** Returns a tight value as one in [0, p). */
  public long toLong(int lane, double tight) {
    long value = (long) tight;
    return value + ((value >> 63) & primes[lane]);
  }
}
