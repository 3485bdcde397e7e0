package org.deuring.montgomery.internal.limbs;

import java.math.BigInteger;

/** {@link Limbs} for any count: for moduli past the unrolled sizes, and as their model. */
final class LoopedLimbs extends Limbs {
  LoopedLimbs(BigInteger modulus) {
    super(modulus);
  }

  @Override
  public void addInto(long[] out, int o, long[] x, int i, long[] y, int j) {
    for (int k = 0; k < count; k++) {
      out[o + k] = x[i + k] + y[j + k] - modulusLimbs[k];
    }
    normalise(out, o);
  }

  @Override
  public void subtractInto(long[] out, int o, long[] x, int i, long[] y, int j) {
    for (int k = 0; k < count; k++) {
      out[o + k] = x[i + k] - y[j + k];
    }
    normalise(out, o);
  }

  /** Takes columns that sum to a value in [−n, n). */
  private void normalise(long[] out, int o) {
    long sign = 0;
    for (int k = 0; k < count; k++) {
      sign = out[o + k] + (sign >> BITS);
    }
    long carry = 0;
    for (int k = 0; k < count; k++) {
      carry = out[o + k] + (modulusLimbs[k] & (sign >> 63)) + (carry >> BITS);
      out[o + k] = carry & MASK;
    }
  }

  /**
   * Takes the product and its reduction together, a column at a time, in two sums that stay in
   * registers: that of the parts above 2^53, and that of the whole products modulo 2^64, which
   * tells the rest.
   */
  @Override
  public void multiplyInto(long[] out, int o, long[] x, int i, long[] y, int j) {
    long[] n = modulusLimbs;
    long[] multiples = new long[count];
    long carry = 0;
    for (int k = 0; k < 2 * count; k++) {
      long high = 0;
      long low = 0;
      int end = Math.min(k + 1, count);
      for (int t = Math.max(0, k - count + 1); t < end; t++) {
        high +=
            Math.multiplyHigh(x[i + t] << (SPARE - 1), y[j + k - t])
                + Math.multiplyHigh(multiples[t] << (SPARE - 1), n[k - t]);
        low += x[i + t] * y[j + k - t] + multiples[t] * n[k - t];
      }
      long column = carry + low - (high << (BITS + 1));
      if (k < count) {
        long multiple = (column * minusInverse) & MASK;
        multiples[k] = multiple;
        column += (multiple * n[0]) & MASK;
        carry =
            (column >>> BITS)
                + 2 * high
                + Math.multiplyHigh(multiple << HALF_SPARE, n[0] << HALF_SPARE);
      } else {
        out[o + k - count] = (k + 1 < 2 * count ? column & MASK : column) - n[k - count];
        carry = (column >>> BITS) + 2 * high;
      }
    }
    normalise(out, o);
  }

  @Override
  void shortDotInto(long[] out, int o, long[] x, int i, long[] y, int j, int step, int terms) {
    long[] columns = new long[2 * count];
    for (int t = 0; t < terms; t++) {
      for (int k = 0; k < count; k++) {
        accumulateRow(columns, k, x[i + t * count + k], y, j + t * step);
      }
    }
    reduceColumnsInto(out, o, columns);
  }

  private void accumulateRow(long[] columns, int first, long factor, long[] y, int j) {
    long a = factor << HALF_SPARE;
    for (int k = 0; k < count; k++) {
      long b = y[j + k] << HALF_SPARE;
      columns[first + k] += (a * b) >>> SPARE;
      columns[first + k + 1] += Math.multiplyHigh(a, b);
    }
  }

  @Override
  public void reduceColumnsInto(long[] out, int o, long[] columns) {
    for (int k = 0; k < count; k++) {
      accumulateRow(columns, k, (columns[k] * minusInverse) & MASK, modulusLimbs, 0);
      columns[k + 1] += columns[k] >> BITS;
    }
    long top = modulusLimbs[count - 1];
    long multiple = top < LARGE_TOP ? 1 : Math.max(1, excessMultiple(columns[2 * count - 1]));
    for (int k = 0; k < count; k++) {
      out[o + k] = columns[count + k] - multiple * modulusLimbs[k];
    }
    normalise(out, o);
  }
}
