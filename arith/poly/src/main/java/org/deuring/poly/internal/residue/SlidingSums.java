package org.deuring.poly.internal.residue;

import static org.deuring.montgomery.internal.lanes.LaneMath.addProduct;
import static org.deuring.poly.internal.residue.BlockGroup.BLOCK;

import java.util.Arrays;
import org.deuring.montgomery.internal.lanes.LaneMath;
import org.deuring.poly.internal.product.Scratch;
import org.deuring.poly.internal.residue.BlockGroup.Run;

/**
 * A convolution in loops that the compiler vectorises, which needs one index for all arrays. So y
 * is copied with each shift below {@link #TERMS}, and the sums slide along it from loop to loop.
 */
final class SlidingSums {
  /** A longer loop would not be vectorised. */
  static final int TERMS = 6;

  private SlidingSums() {}

  /** Does a run of {@link BlockGroup#convolveInto} that is no square's, for one prime. */
  static void convolveInto(
      double[] sums, double[] x, int xStart, double[] y, int yStart, Run run, double prime) {
    int count = (run.to() - run.from() + BLOCK - 1) & -BLOCK;
    int low = Math.max(run.low(), run.from() - run.yLength() + 1);
    int high = Math.min(run.high(), run.from() + count);
    int slide = Math.max(0, high - low - 1) / TERMS * TERMS;
    // Place i of copy a holds y[i + origin − a], and only the places in [first, end) matter.
    int origin = run.from() - low - slide;
    int first = Math.max(0, -origin);
    int end = Math.max(first, Math.min(slide + count, run.yLength() + TERMS - 1 - origin));
    double[][] copies = Scratch.SHIFTS.get(TERMS + 1, slide + count);
    for (int a = 0; a < TERMS && first < end; a++) {
      System.arraycopy(y, yStart + first + origin - a, copies[a], first, end - first);
    }
    double[] sliding = copies[TERMS];
    if (run.keep() == 0) {
      Arrays.fill(sliding, slide, slide + count, 0);
    } else {
      System.arraycopy(sums, run.source(), sliding, slide, count);
    }
    for (int t = low, at = slide; t < high; t += TERMS, at -= TERMS) {
      addTermsInto(copies, x, xStart + t, high - t, Math.max(at, first), Math.min(at + count, end));
      if (at > 0) {
        System.arraycopy(sliding, at, sliding, at - TERMS, count);
      }
    }
    double inverse = 1 / prime;
    for (int r = 0; r < count; r++) {
      sliding[r] = LaneMath.reduce(sliding[r], prime, inverse);
    }
    if (run.step() == 1) {
      System.arraycopy(sliding, 0, sums, run.row(), count);
    } else {
      for (int r = 0, row = run.row(); r < count; r++) {
        sums[row + 2 * r] = sliding[r];
      }
    }
  }

  private static void addTermsInto(
      double[][] copies, double[] x, int t, int terms, int from, int to) {
    double[] sums = copies[TERMS];
    double[] y0 = copies[0];
    double[] y1 = copies[1];
    double[] y2 = copies[2];
    double[] y3 = copies[3];
    double[] y4 = copies[4];
    double[] y5 = copies[5];
    double x0 = x[t];
    double x1 = terms > 1 ? x[t + 1] : 0;
    double x2 = terms > 2 ? x[t + 2] : 0;
    double x3 = terms > 3 ? x[t + 3] : 0;
    double x4 = terms > 4 ? x[t + 4] : 0;
    double x5 = terms > 5 ? x[t + 5] : 0;
    for (int i = from; i < to; i++) {
      double sum = addProduct(addProduct(sums[i], x0, y0[i]), x1, y1[i]);
      sum = addProduct(addProduct(sum, x2, y2[i]), x3, y3[i]);
      sums[i] = addProduct(addProduct(sum, x4, y4[i]), x5, y5[i]);
    }
  }
}
