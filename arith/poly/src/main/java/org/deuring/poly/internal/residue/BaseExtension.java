package org.deuring.poly.internal.residue;

/**
 * The two steps of a {@link BlockBasis}'s reduction, for one layout of the sums. Those are given as
 * an array for each group.
 */
interface BaseExtension {
  /** Keeps the results of a reduction in their order. */
  int TOGETHER = -1;

  /**
   * What takes residues from some primes to others. A table has an array for each group, with the
   * entry for a prime's own residue first, and then one for each term.
   *
   * @param reciprocals of the upper primes
   * @param toLower whose last term is the rounded sum
   */
  @SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares it.
  record Weights(
      int lower,
      int upper,
      int digits,
      double[] reciprocals,
      double[][] toUpper,
      double[][] toLower,
      double[][] fromDigits) {}

  /** Returns the calling thread's rows for this many sums. They hold any finite numbers. */
  double[][] rows(int count);

  void clearFirstRow(double[][] rows);

  /**
   * Writes the {@code count} field elements x[from], x[from + step], … from entry o on. Zeros may
   * follow, to the end of a block.
   */
  void loadInto(double[][] out, int o, long[] x, int from, int step, int count);

  /**
   * Reduces tight sums, and destroys them. The results go to out: all from entry o, or else the
   * first, third, … from there and the others from {@code odd}. The rest of a block may follow.
   */
  void reduceInto(double[][] out, int o, int odd, double[][] rows, int row, int count);
}
