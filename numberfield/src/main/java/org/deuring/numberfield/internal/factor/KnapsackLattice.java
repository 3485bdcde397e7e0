package org.deuring.numberfield.internal.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A lattice that contains every 0/1 vector which solves all knapsacks added so far.
 *
 * <p>A row is a weighted integer vector, followed by its sum in each knapsack. A solution has a
 * known maximal length, so trailing rows whose Gram–Schmidt length is greater can be dropped. Only
 * that step has to be right, and it is decided in exact arithmetic.
 */
final class KnapsackLattice {
  /** Knapsacks are taken modulo 2^COLUMN_BITS, which leaves doubles the precision for LLL. */
  static final int COLUMN_BITS = 36;

  private final int items;

  /** Balances the entries of a solution against its rounding errors. */
  private final long weight;

  private long[][] rows;
  private long maxSquaredLength;

  KnapsackLattice(int items) {
    this.items = items;
    weight = items / 2 + 1L;
    rows = new long[items][items];
    for (int i = 0; i < items; i++) {
      rows[i][i] = weight;
    }
    maxSquaredLength = items * weight * weight;
  }

  int rank() {
    return rows.length;
  }

  /**
   * Adds a knapsack in which a solution sums to at most items/2 + 1, modulo 2^COLUMN_BITS. Returns
   * false, and changes nothing, if the lattice already all but satisfies it.
   */
  boolean addColumn(long[] column) {
    int width = rows[0].length;
    long[][] extended = new long[rows.length + 1][];
    extended[0] = new long[width + 1];
    extended[0][width] = 1L << COLUMN_BITS;
    boolean informative = false;
    for (int r = 0; r < rows.length; r++) {
      long sum = 0; // It may wrap around: only its low bits count.
      long roundingNoise = 0;
      for (int i = 0; i < items; i++) {
        sum += rows[r][i] / weight * column[i];
        roundingNoise += Math.abs(rows[r][i] / weight);
      }
      long centred = sum << (Long.SIZE - COLUMN_BITS) >> (Long.SIZE - COLUMN_BITS);
      informative |= Math.abs(centred) > roundingNoise * weight;
      extended[r + 1] = Arrays.copyOf(rows[r], width + 1);
      extended[r + 1][width] = centred;
    }
    if (!informative) {
      return false;
    }
    rows = extended;
    maxSquaredLength += weight * weight;
    double[] estimates = Lll.reduce(rows);
    if (estimates[rows.length - 1] > maxSquaredLength) {
      rows = Arrays.copyOf(rows, ExactGramSchmidt.rowsNeeded(rows, maxSquaredLength));
    }
    return true;
  }

  /**
   * Groups the items that no vector of the lattice tells apart. Short runs come here, and loading a
   * collection library would take longer than they do.
   */
  List<int[]> blocks() {
    List<int[]> blocks = new ArrayList<>();
    boolean[] placed = new boolean[items];
    int[] block = new int[items];
    for (int first = 0; first < items; first++) {
      int size = 0;
      for (int i = first; i < items && (size > 0 || !placed[first]); i++) {
        if (!placed[i] && isSameColumn(first, i)) {
          placed[i] = true;
          block[size++] = i;
        }
      }
      if (size > 0) {
        blocks.add(Arrays.copyOf(block, size));
      }
    }
    return blocks;
  }

  private boolean isSameColumn(int i, int j) {
    for (long[] row : rows) {
      if (row[i] != row[j]) {
        return false;
      }
    }
    return true;
  }
}
