package org.deuring.montgomery.internal.limbs;

import java.math.BigInteger;

/** {@link Limbs} for any count: for moduli past the unrolled sizes, and as their model. */
final class LoopedLimbs extends Limbs {
  private static final int ROWS_BETWEEN_CARRIES = 64;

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
      for (int k = 0, at = i + t * count; k < count; k += 2, at += 2) {
        accumulateRows(columns, k, x[at], k + 1 < count ? x[at + 1] : 0, y, j + t * step);
        carryIfDue(columns, k, 0);
      }
    }
    reduceColumnsInto(out, o, columns);
  }

  /**
   * A column cannot hold the rows of a very long product and its reduction. So the columns from
   * {@code first} on are carried now and then.
   */
  private void carryIfDue(long[] columns, int row, int first) {
    if (2 * count > ROWS_IN_A_COLUMN && row % ROWS_BETWEEN_CARRIES == 0) {
      for (int k = first; k < columns.length - 1; k++) {
        columns[k + 1] += columns[k] >> BITS;
        columns[k] &= MASK;
      }
    }
  }

  /**
   * Adds y times two limbs from a column on, with the unfinished sums in registers. That takes a
   * quarter less time than one row at a time, or one column.
   */
  private void accumulateRows(long[] columns, int first, long low, long high, long[] y, int j) {
    long a0 = low << HALF_SPARE;
    long a1 = high << HALF_SPARE;
    long next = 0;
    long after = 0;
    for (int k = 0; k < count; k++) {
      long b = y[j + k] << HALF_SPARE;
      columns[first + k] += next + ((a0 * b) >>> SPARE);
      next = after + Math.multiplyHigh(a0, b) + ((a1 * b) >>> SPARE);
      after = Math.multiplyHigh(a1, b);
    }
    columns[first + count] += next;
    if (first + 1 < count) {
      columns[first + count + 1] += after;
    }
  }

  @Override
  public void reduceColumnsInto(long[] out, int o, long[] columns) {
    long[] n = modulusLimbs;
    for (int k = 0; k < count; k += 2) {
      long low = (columns[k] * minusInverse) & MASK;
      // What the next column will be, modulo 2^54, once this one is cleared.
      long second =
          columns[k + 1]
              + ((columns[k] + ((low * n[0]) & MASK)) >> BITS)
              + Math.multiplyHigh(low << HALF_SPARE, n[0] << HALF_SPARE)
              + low * n[1];
      boolean paired = k + 1 < count;
      accumulateRows(columns, k, low, paired ? (second * minusInverse) & MASK : 0, n, 0);
      columns[k + 1] += columns[k] >> BITS;
      if (paired) {
        columns[k + 2] += columns[k + 1] >> BITS;
      }
      carryIfDue(columns, k, k + 2);
    }
    long top = modulusLimbs[count - 1];
    long multiple = top < LARGE_TOP ? 1 : Math.max(1, excessMultiple(columns[2 * count - 1]));
    for (int k = 0; k < count; k++) {
      out[o + k] = columns[count + k] - multiple * modulusLimbs[k];
    }
    normalise(out, o);
  }
}
