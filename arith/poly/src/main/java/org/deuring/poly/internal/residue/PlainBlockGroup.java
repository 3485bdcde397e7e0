package org.deuring.poly.internal.residue;

import static org.deuring.montgomery.internal.lanes.LaneMath.addProduct;

import org.deuring.montgomery.internal.lanes.LaneMath;

/** One short prime, with its sums in an array of their own. */
final class PlainBlockGroup implements BlockGroup {
  /** From so many sums on, {@link SlidingSums} repay their copies. */
  private static final int SLIDING_SUMS = 64;

  private final double prime;
  private final double inverse;

  PlainBlockGroup(int index) {
    prime = (double) BlockBasis.primeAt(index);
    inverse = 1 / prime;
  }

  /** Even 128 products of tight values leave room for the nearest multiple of the prime. */
  private double tight(double sum) {
    return LaneMath.reduce(sum, prime, inverse);
  }

  @Override
  public void convolveInto(double[] sums, double[] x, int xStart, double[] y, int yStart, Run run) {
    if (!run.square()
        && run.to() - run.from() >= SLIDING_SUMS
        && run.high() - run.low() >= SlidingSums.TERMS) {
      SlidingSums.convolveInto(sums, x, xStart, y, yStart, run, prime);
    } else {
      convolveBlocksInto(sums, x, xStart, y, yStart, run);
    }
  }

  /** A block's eight sums stay in registers, so a product of residues costs one instruction. */
  private void convolveBlocksInto(
      double[] sums, double[] x, int xStart, double[] y, int yStart, Run run) {
    int stride = run.step();
    double keep = run.keep();
    for (int k = run.from(), at = run.row(); k < run.to(); k += BLOCK, at += BLOCK * stride) {
      int old = run.source() + k - run.from();
      int first = Math.max(run.low(), (k - run.yLength() + 1) & -UNROLL);
      int end = Math.min(run.high(), run.square() ? k >> 1 : k + BLOCK);
      int top = yStart + k;
      double s0 = sums[old] * keep;
      double s1 = sums[old + 1] * keep;
      double s2 = sums[old + 2] * keep;
      double s3 = sums[old + 3] * keep;
      double s4 = sums[old + 4] * keep;
      double s5 = sums[old + 5] * keep;
      double s6 = sums[old + 6] * keep;
      double s7 = sums[old + 7] * keep;
      for (int t = first; t < end; t += UNROLL) {
        double x0 = x[xStart + t];
        double x1 = x[xStart + t + 1];
        double x2 = x[xStart + t + 2];
        double x3 = x[xStart + t + 3];
        double v = y[top - t + 7];
        s7 = addProduct(s7, x0, v);
        v = y[top - t + 6];
        s6 = addProduct(s6, x0, v);
        s7 = addProduct(s7, x1, v);
        v = y[top - t + 5];
        s5 = addProduct(s5, x0, v);
        s6 = addProduct(s6, x1, v);
        s7 = addProduct(s7, x2, v);
        v = y[top - t + 4];
        s4 = addProduct(s4, x0, v);
        s5 = addProduct(s5, x1, v);
        s6 = addProduct(s6, x2, v);
        s7 = addProduct(s7, x3, v);
        v = y[top - t + 3];
        s3 = addProduct(s3, x0, v);
        s4 = addProduct(s4, x1, v);
        s5 = addProduct(s5, x2, v);
        s6 = addProduct(s6, x3, v);
        v = y[top - t + 2];
        s2 = addProduct(s2, x0, v);
        s3 = addProduct(s3, x1, v);
        s4 = addProduct(s4, x2, v);
        s5 = addProduct(s5, x3, v);
        v = y[top - t + 1];
        s1 = addProduct(s1, x0, v);
        s2 = addProduct(s2, x1, v);
        s3 = addProduct(s3, x2, v);
        s4 = addProduct(s4, x3, v);
        v = y[top - t];
        s0 = addProduct(s0, x0, v);
        s1 = addProduct(s1, x1, v);
        s2 = addProduct(s2, x2, v);
        s3 = addProduct(s3, x3, v);
        v = y[top - t - 1];
        s0 = addProduct(s0, x1, v);
        s1 = addProduct(s1, x2, v);
        s2 = addProduct(s2, x3, v);
        v = y[top - t - 2];
        s0 = addProduct(s0, x2, v);
        s1 = addProduct(s1, x3, v);
        v = y[top - t - 3];
        s0 = addProduct(s0, x3, v);
      }
      sums[at] = tight(s0);
      sums[at + stride] = tight(s1);
      sums[at + 2 * stride] = tight(s2);
      sums[at + 3 * stride] = tight(s3);
      sums[at + 4 * stride] = tight(s4);
      sums[at + 5 * stride] = tight(s5);
      sums[at + 6 * stride] = tight(s6);
      sums[at + 7 * stride] = tight(s7);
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
    for (int k = 0; k < count; k += BLOCK) {
      int from = j + (k >> 1);
      int to = i + (k >> 1);
      int at = row + k;
      double a0 = a[from];
      double a1 = a[from + 1];
      double a2 = a[from + 2];
      double a3 = a[from + 3];
      double a4 = a[from + 4];
      double a5 = a[from + 5];
      double a6 = a[from + 6];
      double a7 = a[from + 7];
      double g0 = a0 * sign;
      double d0 = g0 + g0;
      doubled[to] = d0;
      double g1 = a1 * sign;
      double d1 = g1 + g1;
      doubled[to + 1] = d1;
      double g2 = a2 * sign;
      double d2 = g2 + g2;
      doubled[to + 2] = d2;
      double g3 = a3 * sign;
      double d3 = g3 + g3;
      doubled[to + 3] = d3;
      sums[at] = keep * sums[at] + g0 * a0;
      sums[at + 1] = keep * sums[at + 1] + d0 * a1;
      sums[at + 2] = keep * sums[at + 2] + d0 * a2 + g1 * a1;
      sums[at + 3] = keep * sums[at + 3] + d0 * a3 + d1 * a2;
      sums[at + 4] = keep * sums[at + 4] + d0 * a4 + d1 * a3 + g2 * a2;
      sums[at + 5] = keep * sums[at + 5] + d0 * a5 + d1 * a4 + d2 * a3;
      sums[at + 6] = keep * sums[at + 6] + d0 * a6 + d1 * a5 + d2 * a4 + g3 * a3;
      sums[at + 7] = keep * sums[at + 7] + d0 * a7 + d1 * a6 + d2 * a5 + d3 * a4;
    }
  }
}
