package org.deuring.vector;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.deuring.poly.internal.residue.BlockBasis;
import org.deuring.poly.internal.residue.RowGroup;

/**
 * One short prime per lane. A block's eight sums stay in registers, and hide each other's latency.
 * Strides are constants, so that a block's bounds checks merge: they would cost more than its FMAs.
 */
final class VectorBlockGroup extends VectorGroup implements RowGroup {
  private final int column;

  /** The negated primes, their reciprocals and the rounder. Loaded late, they take no register. */
  private final double[] constants = new double[3 * WIDTH];

  VectorBlockGroup(int index) {
    super(lane -> BlockBasis.primeAt(index * WIDTH + lane));
    column = index * WIDTH;
    System.arraycopy(negatedPrimes, 0, constants, 0, WIDTH);
    System.arraycopy(inverses, 0, constants, WIDTH, WIDTH);
    Arrays.fill(constants, 2 * WIDTH, 3 * WIDTH, ROUNDER);
  }

  /**
   * Each entry of y is loaded once for up to four products, so that the FMAs set the pace. The
   * stores in the inner loop only order it: C2 would start with all loads, spill the sums, and
   * halve the speed.
   */
  @Override
  public void convolveInto(double[] sums, double[] x, int xStart, double[] y, int yStart, Run run) {
    int step = run.step();
    for (int k = run.from(), at = run.row() * ROW + column;
        k < run.to();
        k += BLOCK, at += step * BLOCK * ROW) {
      int old = (run.source() + k - run.from()) * ROW + column;
      int first = Math.max(run.low(), (k - run.yLength() + 1) & -UNROLL);
      int end = (Math.min(run.high(), run.square() ? k >> 1 : k + BLOCK) - first) * WIDTH;
      int bottom = (xStart + first) * WIDTH;
      int top = (yStart + k - first) * WIDTH;
      DoubleVector kept = DoubleVector.broadcast(SPECIES, run.keep());
      DoubleVector s0 = fromArray(SPECIES, sums, old).mul(kept);
      DoubleVector s1 = fromArray(SPECIES, sums, old + ROW).mul(kept);
      DoubleVector s2 = fromArray(SPECIES, sums, old + 2 * ROW).mul(kept);
      DoubleVector s3 = fromArray(SPECIES, sums, old + 3 * ROW).mul(kept);
      DoubleVector s4 = fromArray(SPECIES, sums, old + 4 * ROW).mul(kept);
      DoubleVector s5 = fromArray(SPECIES, sums, old + 5 * ROW).mul(kept);
      DoubleVector s6 = fromArray(SPECIES, sums, old + 6 * ROW).mul(kept);
      DoubleVector s7 = fromArray(SPECIES, sums, old + 7 * ROW).mul(kept);
      for (int t = 0; t < end; t += UNROLL * WIDTH) {
        DoubleVector x0 = fromArray(SPECIES, x, bottom + t);
        DoubleVector x1 = fromArray(SPECIES, x, bottom + t + WIDTH);
        DoubleVector x2 = fromArray(SPECIES, x, bottom + t + 2 * WIDTH);
        DoubleVector x3 = fromArray(SPECIES, x, bottom + t + 3 * WIDTH);
        DoubleVector v = fromArray(SPECIES, y, top - t + 7 * WIDTH);
        s7 = v.fma(x0, s7);
        v = fromArray(SPECIES, y, top - t + 6 * WIDTH);
        s6 = v.fma(x0, s6);
        s7 = v.fma(x1, s7);
        v = fromArray(SPECIES, y, top - t + 5 * WIDTH);
        s5 = v.fma(x0, s5);
        s6 = v.fma(x1, s6);
        s7 = v.fma(x2, s7);
        s5.intoArray(sums, at);
        v = fromArray(SPECIES, y, top - t + 4 * WIDTH);
        s4 = v.fma(x0, s4);
        s5 = v.fma(x1, s5);
        s6 = v.fma(x2, s6);
        s7 = v.fma(x3, s7);
        v = fromArray(SPECIES, y, top - t + 3 * WIDTH);
        s3 = v.fma(x0, s3);
        s4 = v.fma(x1, s4);
        s5 = v.fma(x2, s5);
        s6 = v.fma(x3, s6);
        v = fromArray(SPECIES, y, top - t + 2 * WIDTH);
        s2 = v.fma(x0, s2);
        s3 = v.fma(x1, s3);
        s4 = v.fma(x2, s4);
        s5 = v.fma(x3, s5);
        s2.intoArray(sums, at);
        v = fromArray(SPECIES, y, top - t + WIDTH);
        s1 = v.fma(x0, s1);
        s2 = v.fma(x1, s2);
        s3 = v.fma(x2, s3);
        s4 = v.fma(x3, s4);
        v = fromArray(SPECIES, y, top - t);
        s0 = v.fma(x0, s0);
        s1 = v.fma(x1, s1);
        s2 = v.fma(x2, s2);
        s3 = v.fma(x3, s3);
        v = fromArray(SPECIES, y, top - t - WIDTH);
        s0 = v.fma(x1, s0);
        s1 = v.fma(x2, s1);
        s2 = v.fma(x3, s2);
        s0.intoArray(sums, at);
        v = fromArray(SPECIES, y, top - t - 2 * WIDTH);
        s0 = v.fma(x2, s0);
        s1 = v.fma(x3, s1);
        v = fromArray(SPECIES, y, top - t - 3 * WIDTH);
        s0 = v.fma(x3, s0);
      }
      DoubleVector minusP = fromArray(SPECIES, constants, 0);
      DoubleVector inverse = fromArray(SPECIES, constants, WIDTH);
      DoubleVector rounder = fromArray(SPECIES, constants, 2 * WIDTH);
      s0 = s0.fma(inverse, rounder).sub(rounder).fma(minusP, s0);
      s1 = s1.fma(inverse, rounder).sub(rounder).fma(minusP, s1);
      s2 = s2.fma(inverse, rounder).sub(rounder).fma(minusP, s2);
      s3 = s3.fma(inverse, rounder).sub(rounder).fma(minusP, s3);
      s4 = s4.fma(inverse, rounder).sub(rounder).fma(minusP, s4);
      s5 = s5.fma(inverse, rounder).sub(rounder).fma(minusP, s5);
      s6 = s6.fma(inverse, rounder).sub(rounder).fma(minusP, s6);
      s7 = s7.fma(inverse, rounder).sub(rounder).fma(minusP, s7);
      s0.intoArray(sums, at);
      if (step == 1) {
        s1.intoArray(sums, at + ROW);
        s2.intoArray(sums, at + 2 * ROW);
        s3.intoArray(sums, at + 3 * ROW);
        s4.intoArray(sums, at + 4 * ROW);
        s5.intoArray(sums, at + 5 * ROW);
        s6.intoArray(sums, at + 6 * ROW);
        s7.intoArray(sums, at + 7 * ROW);
      } else {
        s1.intoArray(sums, at + 2 * ROW);
        s2.intoArray(sums, at + 4 * ROW);
        s3.intoArray(sums, at + 6 * ROW);
        s4.intoArray(sums, at + 8 * ROW);
        s5.intoArray(sums, at + 10 * ROW);
        s6.intoArray(sums, at + 12 * ROW);
        s7.intoArray(sums, at + 14 * ROW);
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
    for (int k = 0; k < count; k += BLOCK) {
      int from = (j + (k >> 1)) * WIDTH;
      int to = (i + (k >> 1)) * WIDTH;
      int at = (row + k) * ROW + column;
      DoubleVector kept = DoubleVector.broadcast(SPECIES, keep);
      DoubleVector signs = DoubleVector.broadcast(SPECIES, sign);
      DoubleVector a0 = fromArray(SPECIES, a, from);
      DoubleVector a1 = fromArray(SPECIES, a, from + WIDTH);
      DoubleVector a2 = fromArray(SPECIES, a, from + 2 * WIDTH);
      DoubleVector a3 = fromArray(SPECIES, a, from + 3 * WIDTH);
      DoubleVector a4 = fromArray(SPECIES, a, from + 4 * WIDTH);
      DoubleVector a5 = fromArray(SPECIES, a, from + 5 * WIDTH);
      DoubleVector a6 = fromArray(SPECIES, a, from + 6 * WIDTH);
      DoubleVector a7 = fromArray(SPECIES, a, from + 7 * WIDTH);
      DoubleVector g0 = a0.mul(signs);
      DoubleVector d0 = g0.add(g0);
      d0.intoArray(doubled, to);
      DoubleVector g1 = a1.mul(signs);
      DoubleVector d1 = g1.add(g1);
      d1.intoArray(doubled, to + WIDTH);
      DoubleVector g2 = a2.mul(signs);
      DoubleVector d2 = g2.add(g2);
      d2.intoArray(doubled, to + 2 * WIDTH);
      DoubleVector g3 = a3.mul(signs);
      DoubleVector d3 = g3.add(g3);
      d3.intoArray(doubled, to + 3 * WIDTH);
      DoubleVector s = fromArray(SPECIES, sums, at).mul(kept);
      g0.fma(a0, s).intoArray(sums, at);
      s = fromArray(SPECIES, sums, at + ROW).mul(kept);
      d0.fma(a1, s).intoArray(sums, at + ROW);
      s = fromArray(SPECIES, sums, at + 2 * ROW).mul(kept);
      g1.fma(a1, d0.fma(a2, s)).intoArray(sums, at + 2 * ROW);
      s = fromArray(SPECIES, sums, at + 3 * ROW).mul(kept);
      d1.fma(a2, d0.fma(a3, s)).intoArray(sums, at + 3 * ROW);
      s = fromArray(SPECIES, sums, at + 4 * ROW).mul(kept);
      g2.fma(a2, d1.fma(a3, d0.fma(a4, s))).intoArray(sums, at + 4 * ROW);
      s = fromArray(SPECIES, sums, at + 5 * ROW).mul(kept);
      d2.fma(a3, d1.fma(a4, d0.fma(a5, s))).intoArray(sums, at + 5 * ROW);
      s = fromArray(SPECIES, sums, at + 6 * ROW).mul(kept);
      g3.fma(a3, d2.fma(a4, d1.fma(a5, d0.fma(a6, s)))).intoArray(sums, at + 6 * ROW);
      s = fromArray(SPECIES, sums, at + 7 * ROW).mul(kept);
      d3.fma(a4, d2.fma(a5, d1.fma(a6, d0.fma(a7, s)))).intoArray(sums, at + 7 * ROW);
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
    for (int k = 0; k < count; k += BLOCK) {
      int at = (row + k) * ROW + column;
      int from = first + k * ROW;
      DoubleVector own = fromArray(SPECIES, weights, 0);
      DoubleVector s0 = fromArray(SPECIES, sums, at).mul(own);
      DoubleVector s1 = fromArray(SPECIES, sums, at + ROW).mul(own);
      DoubleVector s2 = fromArray(SPECIES, sums, at + 2 * ROW).mul(own);
      DoubleVector s3 = fromArray(SPECIES, sums, at + 3 * ROW).mul(own);
      DoubleVector s4 = fromArray(SPECIES, sums, at + 4 * ROW).mul(own);
      DoubleVector s5 = fromArray(SPECIES, sums, at + 5 * ROW).mul(own);
      DoubleVector s6 = fromArray(SPECIES, sums, at + 6 * ROW).mul(own);
      DoubleVector s7 = fromArray(SPECIES, sums, at + 7 * ROW).mul(own);
      for (int t = 0; t < terms; t++) {
        DoubleVector weight = fromArray(SPECIES, weights, t * WIDTH + WIDTH);
        s0 = weight.fma(DoubleVector.broadcast(SPECIES, y[from + t]), s0);
        s1 = weight.fma(DoubleVector.broadcast(SPECIES, y[from + t + ROW]), s1);
        s2 = weight.fma(DoubleVector.broadcast(SPECIES, y[from + t + 2 * ROW]), s2);
        s3 = weight.fma(DoubleVector.broadcast(SPECIES, y[from + t + 3 * ROW]), s3);
        s4 = weight.fma(DoubleVector.broadcast(SPECIES, y[from + t + 4 * ROW]), s4);
        s5 = weight.fma(DoubleVector.broadcast(SPECIES, y[from + t + 5 * ROW]), s5);
        s6 = weight.fma(DoubleVector.broadcast(SPECIES, y[from + t + 6 * ROW]), s6);
        s7 = weight.fma(DoubleVector.broadcast(SPECIES, y[from + t + 7 * ROW]), s7);
      }
      DoubleVector minusP = fromArray(SPECIES, constants, 0);
      DoubleVector inverse = fromArray(SPECIES, constants, WIDTH);
      DoubleVector rounder = fromArray(SPECIES, constants, 2 * WIDTH);
      s0 = s0.fma(inverse, rounder).sub(rounder).fma(minusP, s0);
      s1 = s1.fma(inverse, rounder).sub(rounder).fma(minusP, s1);
      s2 = s2.fma(inverse, rounder).sub(rounder).fma(minusP, s2);
      s3 = s3.fma(inverse, rounder).sub(rounder).fma(minusP, s3);
      s4 = s4.fma(inverse, rounder).sub(rounder).fma(minusP, s4);
      s5 = s5.fma(inverse, rounder).sub(rounder).fma(minusP, s5);
      s6 = s6.fma(inverse, rounder).sub(rounder).fma(minusP, s6);
      s7 = s7.fma(inverse, rounder).sub(rounder).fma(minusP, s7);
      s0.intoArray(sums, at);
      s1.intoArray(sums, at + ROW);
      s2.intoArray(sums, at + 2 * ROW);
      s3.intoArray(sums, at + 3 * ROW);
      s4.intoArray(sums, at + 4 * ROW);
      s5.intoArray(sums, at + 5 * ROW);
      s6.intoArray(sums, at + 6 * ROW);
      s7.intoArray(sums, at + 7 * ROW);
      if (odd == TOGETHER) {
        int to = (o + k) * WIDTH;
        s0.intoArray(out, to);
        s1.intoArray(out, to + WIDTH);
        s2.intoArray(out, to + 2 * WIDTH);
        s3.intoArray(out, to + 3 * WIDTH);
        s4.intoArray(out, to + 4 * WIDTH);
        s5.intoArray(out, to + 5 * WIDTH);
        s6.intoArray(out, to + 6 * WIDTH);
        s7.intoArray(out, to + 7 * WIDTH);
      } else {
        int to = (o + (k >> 1)) * WIDTH;
        s0.intoArray(out, to);
        s2.intoArray(out, to + WIDTH);
        s4.intoArray(out, to + 2 * WIDTH);
        s6.intoArray(out, to + 3 * WIDTH);
        to = (odd + (k >> 1)) * WIDTH;
        s1.intoArray(out, to);
        s3.intoArray(out, to + WIDTH);
        s5.intoArray(out, to + 2 * WIDTH);
        s7.intoArray(out, to + 3 * WIDTH);
      }
    }
  }
}
