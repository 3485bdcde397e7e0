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

  @Override
  public void multiplyInto(long[] out, int o, long[] x, int i, long[] y, int j) {
    shortDotInto(out, o, x, i, y, j, 0, 1);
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
