package org.deuring.vector;

import java.util.Optional;
import org.deuring.poly.internal.residue.BlockBasis;
import org.deuring.poly.internal.residue.BlockGroup;
import org.deuring.poly.internal.residue.PrimeGroup;
import org.deuring.poly.internal.residue.TransformProvider;

/** Block groups of any width, in integers, as their contract reads. */
record ScalarBlocks(int width) implements TransformProvider {
  @Override
  public PrimeGroup group(int index) {
    throw new UnsupportedOperationException("only blocks are under test");
  }

  @Override
  public Optional<BlockGroup> blockGroup(int index) {
    return Optional.of(new Group(index * width, width));
  }

  private record Group(int column, int w) implements BlockGroup {
    /** Takes the farther representative where both are tight, as rounding errors may. */
    private double tight(double sum, int lane) {
      long m = BlockBasis.primeAt(column + lane);
      return (double) (Math.floorMod((long) sum + m / 2 + 2, m) - m / 2 - 2);
    }

    @Override
    public void convolveInto(
        double[] sums,
        int row,
        int step,
        double keep,
        double[] x,
        int i,
        double[] y,
        int j,
        int terms) {
      for (int r = 0; r < BLOCK; r++) {
        for (int lane = 0; lane < w; lane++) {
          int at = (row + r * step) * ROW + column + lane;
          double sum = keep * sums[at];
          for (int t = 0; t < ((terms + UNROLL - 1) & -UNROLL); t++) {
            sum += x[(i + t) * w + lane] * y[(j + r - t) * w + lane];
          }
          sums[at] = tight(sum, lane);
        }
      }
    }

    @Override
    public void startSquareInto(
        double[] sums,
        int row,
        double keep,
        double[] doubled,
        int i,
        double[] a,
        int j,
        double sign) {
      for (int r = 0; r < BLOCK; r++) {
        for (int lane = 0; lane < w; lane++) {
          int at = (row + r) * ROW + column + lane;
          sums[at] *= keep;
          for (int t = 0; t <= r; t++) {
            sums[at] += sign * a[(j + t) * w + lane] * a[(j + r - t) * w + lane];
          }
          doubled[(i + r / 2) * w + lane] = 2 * sign * a[(j + r / 2) * w + lane];
        }
      }
    }

    @Override
    public void extendInto(
        double[] sums,
        int row,
        double[] weights,
        double[] y,
        int first,
        int terms,
        double[] out,
        int even,
        int odd,
        int step) {
      for (int r = 0; r < BLOCK; r++) {
        int at = (row + r) * ROW + column;
        int to = ((r % 2 == 0 ? even : odd) + r / 2 * step) * w;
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
