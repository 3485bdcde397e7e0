package org.deuring.numberfield.internal.classpoly.hilbert;

import java.math.BigInteger;
import java.util.Arrays;
import org.deuring.montgomery.internal.lanes.LaneMath;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * Arithmetic modulo one prime just below 2^48 in each lane. A row holds one value for each, and an
 * output may be an input. A <em>tight</em> value is at most p/2 + 1 in magnitude. A product takes
 * |x·y| &lt; 8p², and is then below p·(1/2 + |x·y|/8p²).
 */
final class BatchLanes {
  private static final int DIGIT_BYTES = 6;

  final long[] primes;
  final int n;
  private final double[] p;
  private final double[] inverse;
  private final double[] radix;

  BatchLanes(long[] primes) {
    this.primes = primes;
    n = primes.length;
    p = new double[n];
    inverse = new double[n];
    for (int i = 0; i < n; i++) {
      p[i] = (double) primes[i];
      inverse[i] = 1 / p[i];
    }
    radix = constant(0x1p48);
  }

  /** Returns a new tight row, for a value of at most 2^52. */
  double[] constant(double value) {
    double[] row = new double[n];
    Arrays.fill(row, value);
    reduceInto(row, row);
    return row;
  }

  /** Returns a new tight row. */
  double[] of(BigInteger value) {
    byte[] bytes = value.abs().toByteArray();
    double[] row = new double[n];
    long digit = 0;
    for (int i = 0; i < bytes.length; i++) {
      digit = digit << Byte.SIZE | (bytes[i] & 0xFF);
      if ((bytes.length - 1 - i) % DIGIT_BYTES == 0) {
        multiplyAddInto(row, radix, (double) (value.signum() * digit));
        digit = 0;
      }
    }
    reduceInto(row, row);
    return row;
  }

  /** Returns a new tight row. No lane may be zero. */
  double[] inverseOf(double[] x) {
    double[] row = new double[n];
    for (int i = 0; i < n; i++) {
      row[i] = (double) Words.inverse(Math.floorMod((long) x[i], primes[i]), primes[i]);
    }
    reduceInto(row, row);
    return row;
  }

  /** Multiplies out by the product of these primes, leaving out the lane's own. */
  void timesOthersInto(double[] out, long[] all) {
    double[] factor = new double[n];
    for (long prime : all) {
      for (int i = 0; i < n; i++) {
        factor[i] = prime == primes[i] ? 1 : (double) (prime - primes[i]);
      }
      multiplyInto(out, out, factor);
    }
  }

  /** Takes |x| ≤ 2^52, and makes it tight. */
  void reduceInto(double[] out, double[] x) {
    for (int i = 0; i < n; i++) {
      out[i] = LaneMath.reduce(x[i], p[i], inverse[i]);
    }
  }

  void multiplyInto(double[] out, double[] x, double[] y) {
    for (int i = 0; i < n; i++) {
      out[i] = LaneMath.multiply(x[i], y[i], p[i], inverse[i]);
    }
  }

  private void multiplyAddInto(double[] out, double[] factor, double term) {
    for (int i = 0; i < n; i++) {
      out[i] = LaneMath.multiply(out[i], factor[i], p[i], inverse[i]) + term;
    }
  }

  /** Sets out = a·x + b·y, tight, for a sum of at most 2^52. */
  void combineInto(double[] out, double a, double[] x, double b, double[] y) {
    for (int i = 0; i < n; i++) {
      out[i] = LaneMath.reduce(a * x[i] + b * y[i], p[i], inverse[i]);
    }
  }

  /** Sets out += a·x·y, where the sum is not reduced. */
  void addProductInto(double[] out, double a, double[] x, double[] y) {
    for (int i = 0; i < n; i++) {
      out[i] += a * LaneMath.multiply(x[i], y[i], p[i], inverse[i]);
    }
  }

  /** Sets out = c·out + a·x + b·y + z, tight, for a sum of at most 2^52. */
  void mixInto(double[] out, double c, double a, double[] x, double b, double[] y, double[] z) {
    for (int i = 0; i < n; i++) {
      out[i] = LaneMath.reduce(c * out[i] + a * x[i] + b * y[i] + z[i], p[i], inverse[i]);
    }
  }

  /** Sets (x, y) = (x + w·y, x − w·y). Only the product is reduced. */
  void butterflies(double[] x, double[] y, double[] w) {
    for (int i = 0; i < n; i++) {
      double u = x[i];
      double v = LaneMath.multiply(y[i], w[i], p[i], inverse[i]);
      x[i] = u + v;
      y[i] = u - v;
    }
  }
}
