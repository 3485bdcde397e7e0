package org.deuring.vector;

import org.deuring.poly.internal.residue.BlockBasis;
import org.deuring.poly.internal.residue.BlockGroup;
import org.deuring.poly.internal.residue.PrimeGroup;
import org.deuring.poly.internal.residue.RowGroup;
import org.deuring.poly.internal.residue.TransformProvider;

/** Block groups of any width, in integers, as their contract reads. */
record ScalarBlocks(int width) implements TransformProvider {
  @Override
  public PrimeGroup group(int index) {
    throw new UnsupportedOperationException("only blocks are under test");
  }

  @Override
  public BlockGroup blockGroup(int index) {
    return new Group(index * width, width);
  }

  private record Group(int column, int w) implements RowGroup {
    /** Takes the farther representative where both are tight, as rounding errors may. */
    private double tight(double sum, int lane) {
      long m = BlockBasis.primeAt(column + lane);
      return (double) (Math.floorMod((long) sum + m / 2 + 2, m) - m / 2 - 2);
    }

    private static int inBlocks(int count) {
      return (count + BLOCK - 1) & -BLOCK;
    }

    @Override
    public void convolveInto(
        double[] sums, double[] x, int xStart, double[] y, int yStart, Run run) {
      for (int r = 0; r < inBlocks(run.to() - run.from()); r++) {
        int k = run.from() + r;
        int end =
            Math.min((run.high() + UNROLL - 1) & -UNROLL, run.square() ? (k & -BLOCK) / 2 : k + 1);
        for (int lane = 0; lane < w; lane++) {
          double sum = run.keep() * sums[(run.source() + r) * ROW + column + lane];
          for (int t = Math.max(run.low(), k - run.yLength() + 1); t < end; t++) {
            sum += x[(xStart + t) * w + lane] * y[(yStart + k - t) * w + lane];
          }
          sums[(run.row() + r * run.step()) * ROW + column + lane] = tight(sum, lane);
        }
      }
    }

    @Override
    public void startSquareInto(
        double[] sums,
        int row,
        int count,
        double keep,
        double[] doubled,
        int i,
        double[] a,
        int j,
        double sign) {
      for (int k = 0; k < inBlocks(count); k++) {
        int first = (k & -BLOCK) / 2;
        for (int lane = 0; lane < w; lane++) {
          int at = (row + k) * ROW + column + lane;
          sums[at] *= keep;
          for (int t = first; t <= k - first; t++) {
            sums[at] += sign * a[(j + t) * w + lane] * a[(j + k - t) * w + lane];
          }
          doubled[(i + k / 2) * w + lane] = 2 * sign * a[(j + k / 2) * w + lane];
        }
      }
    }

    @Override
    public void extendInto(
        double[] sums,
        int row,
        int count,
        double[] weights,
        double[] y,
        int first,
        int terms,
        double[] out,
        int o,
        int odd) {
      for (int r = 0; r < inBlocks(count); r++) {
        int at = (row + r) * ROW + column;
        int to = (odd == TOGETHER ? o + r : (r % 2 == 0 ? o : odd) + r / 2) * w;
        for (int lane = 0; lane < w; lane++) {
          double sum = weights[lane] * sums[at + lane];
          for (int t = 0; t < terms; t++) {
            sum += weights[(1 + t) * w + lane] * y[first + r * ROW + t];
          }
          out[to + lane] = tight(sum, lane);
        }
        System.arraycopy(out, to, sums, at, w);
      }
    }
  }
}
