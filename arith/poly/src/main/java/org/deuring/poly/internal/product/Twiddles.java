package org.deuring.poly.internal.product;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.deuring.montgomery.internal.lanes.Lanes;

/**
 * The roots of unity for one prime and one direction of the transform, each of magnitude at most
 * p/2 + 1. Tables are built on first use; threads that race build equal ones.
 */
final class Twiddles {
  private final Lanes lanes;

  /** Entry k has order 2^k. */
  private final double[] roots = new double[NttPrime.MAX_LOG_SIZE + 1];

  private final AtomicReferenceArray<double[][]> passes =
      new AtomicReferenceArray<>(Ntt.LOG_LEAF + 1);
  private final AtomicReferenceArray<double[]> powers = new AtomicReferenceArray<>(roots.length);

  Twiddles(Lanes lanes, double primitiveRoot) {
    this.lanes = lanes;
    roots[NttPrime.MAX_LOG_SIZE] = lanes.product(primitiveRoot, 1);
    for (int k = NttPrime.MAX_LOG_SIZE; k > 0; k--) {
      roots[k - 1] = lanes.product(roots[k], roots[k]);
    }
  }

  /**
   * Returns the square root w of the c for which block b of any level is taken modulo x^m − c. Its
   * halves, modulo x^(m/2) ∓ w, are the blocks 2b and 2b + 1.
   */
  double ofBlock(int block) {
    double w = 1;
    for (int rest = block; rest != 0; rest &= rest - 1) {
      w = lanes.product(w, roots[Integer.numberOfTrailingZeros(rest) + 2]);
    }
    return w;
  }

  /**
   * Returns, at each position and for the block b that lies there, the roots of the blocks b, 2b
   * and 2b + 1.
   */
  double[][] ofPass(int level) {
    double[][] rows = passes.get(level);
    if (rows == null) {
      rows = new double[3][Ntt.LEAF / 4];
      int period = 1 << level;
      for (int i = 0; i < period; i++) {
        rows[1][i] = ofBlock(2 * Ntt.blockAt(level, i));
        rows[0][i] = lanes.product(rows[1][i], rows[1][i]);
        rows[2][i] = lanes.product(rows[1][i], roots[2]);
      }
      for (double[] row : rows) {
        for (int filled = period; filled < row.length; filled *= 2) {
          System.arraycopy(row, 0, row, filled, filled);
        }
      }
      passes.set(level, rows);
    }
    return rows;
  }

  /** Returns a leaf's worth of powers of the root of order 2^logOrder. */
  double[] powersOfRoot(int logOrder) {
    double[] row = powers.get(logOrder);
    if (row == null) {
      row = new double[Ntt.LEAF];
      row[0] = 1;
      for (int i = 1; i < row.length; i++) {
        row[i] = lanes.product(row[i - 1], roots[logOrder]);
      }
      powers.set(logOrder, row);
    }
    return row;
  }
}
