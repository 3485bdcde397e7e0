package org.deuring.montgomery.internal.factoring.sieve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deuring.runtime.internal.Interrupts;

/** Gaussian elimination over F_2, on dense rows. */
final class Elimination {
  private Elimination() {}

  /**
   * Finds up to 64 sets of rows that sum to zero. Bit k of entry i says that row i is in set k.
   *
   * @param rows the columns at which each gains a 1
   */
  static long[] dependencies(int[][] rows, int columns) {
    long[][] dense = new long[rows.length][columns / Long.SIZE + 1];
    for (int i = 0; i < rows.length; i++) {
      for (int column : rows[i]) {
        dense[i][column / Long.SIZE] ^= 1L << column;
      }
    }
    List<long[]> kernel = kernel(dense);
    long[] sets = new long[rows.length];
    for (int k = 0; k < Math.min(Long.SIZE, kernel.size()); k++) {
      for (int i = 0; i < sets.length; i++) {
        sets[i] |= (kernel.get(k)[i / Long.SIZE] >>> i & 1) << k;
      }
    }
    return sets;
  }

  /** Returns a basis of the combinations of equally long rows that are zero, as sets of bits. */
  static List<long[]> kernel(long[][] rows) {
    int width = rows[0].length;
    int history = rows.length / Long.SIZE + 1;
    long[][] pivots = new long[width * Long.SIZE][];
    List<long[]> kernel = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      Interrupts.check();
      long[] row = new long[history + width];
      System.arraycopy(rows[i], 0, row, history, width);
      row[i / Long.SIZE] = 1L << i;
      // The high columns are the sparse ones, so pivots taken from there fill in least.
      int top = row.length - 1;
      while (top >= history) {
        if (row[top] == 0) {
          top--;
          continue;
        }
        int column = (top - history) * Long.SIZE + 63 - Long.numberOfLeadingZeros(row[top]);
        if (pivots[column] == null) {
          pivots[column] = row;
          break;
        }
        addInto(row, pivots[column], top + 1);
      }
      if (top < history) {
        kernel.add(Arrays.copyOf(row, history));
      }
    }
    return kernel;
  }

  private static void addInto(long[] row, long[] pivot, int count) {
    for (int k = 0; k < count; k++) {
      row[k] ^= pivot[k];
    }
  }
}
