package org.deuring.poly.internal.residue;

/**
 * A {@link BlockGroup} with a prime in each lane of a vector. A row has {@link #ROW} doubles, with
 * a column for each prime of all groups. This group has the columns from index·w on.
 */
public interface RowGroup extends BlockGroup {
  /** A constant, so that a block's rows share an index; an odd number of cache lines. */
  int ROW = 120;

  /** Keeps the results of {@link #extendInto} in their order. */
  int TOGETHER = BaseExtension.TOGETHER;

  /**
   * For each r below the count, sets row + r to weights[0] times itself, plus Σ weights[1 +
   * t]·y[first + r·ROW + t] over t &lt; terms, tight. That sum must stay within 2^53. The results
   * also go to out: all from entry o, or else those of even r from there and the others from {@code
   * odd}.
   */
  void extendInto(
      double[] sums,
      int row,
      int count,
      double[] weights,
      double[] y,
      int first,
      int terms,
      double[] out,
      int o,
      int odd);
}
