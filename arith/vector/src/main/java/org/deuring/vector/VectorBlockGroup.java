package org.deuring.vector;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import org.deuring.poly.internal.residue.BlockBasis;
import org.deuring.poly.internal.residue.BlockGroup;

/**
 * One short prime per lane. A block's eight sums stay in registers, and hide each other's latency.
 */
final class VectorBlockGroup extends VectorGroup implements BlockGroup {
  private final int column;

  VectorBlockGroup(int index) {
    super(lane -> BlockBasis.primeAt(index * WIDTH + lane));
    column = index * WIDTH;
  }

  /**
   * Each entry of y is loaded once for up to four products, so that the FMAs set the pace. The
   * stores in the loop only order it: C2 would start with all loads, spill the sums, and halve the
   * speed.
   */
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
    int at = row * ROW + column;
    int gap = step * ROW;
    int from = i * WIDTH;
    int top = j * WIDTH;
    DoubleVector kept = DoubleVector.broadcast(SPECIES, keep);
    DoubleVector s0 = fromArray(SPECIES, sums, at).mul(kept);
    DoubleVector s1 = fromArray(SPECIES, sums, at + gap).mul(kept);
    DoubleVector s2 = fromArray(SPECIES, sums, at + 2 * gap).mul(kept);
    DoubleVector s3 = fromArray(SPECIES, sums, at + 3 * gap).mul(kept);
    DoubleVector s4 = fromArray(SPECIES, sums, at + 4 * gap).mul(kept);
    DoubleVector s5 = fromArray(SPECIES, sums, at + 5 * gap).mul(kept);
    DoubleVector s6 = fromArray(SPECIES, sums, at + 6 * gap).mul(kept);
    DoubleVector s7 = fromArray(SPECIES, sums, at + 7 * gap).mul(kept);
    for (int t = 0, end = terms * WIDTH; t < end; t += UNROLL * WIDTH) {
      DoubleVector x0 = fromArray(SPECIES, x, from + t);
      DoubleVector x1 = fromArray(SPECIES, x, from + t + WIDTH);
      DoubleVector x2 = fromArray(SPECIES, x, from + t + 2 * WIDTH);
      DoubleVector x3 = fromArray(SPECIES, x, from + t + 3 * WIDTH);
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
    DoubleVector minusP = fromArray(SPECIES, negatedPrimes, 0);
    DoubleVector inverse = fromArray(SPECIES, inverses, 0);
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
    s0.fma(inverse, rounder).sub(rounder).fma(minusP, s0).intoArray(sums, at);
    s1.fma(inverse, rounder).sub(rounder).fma(minusP, s1).intoArray(sums, at + gap);
    s2.fma(inverse, rounder).sub(rounder).fma(minusP, s2).intoArray(sums, at + 2 * gap);
    s3.fma(inverse, rounder).sub(rounder).fma(minusP, s3).intoArray(sums, at + 3 * gap);
    s4.fma(inverse, rounder).sub(rounder).fma(minusP, s4).intoArray(sums, at + 4 * gap);
    s5.fma(inverse, rounder).sub(rounder).fma(minusP, s5).intoArray(sums, at + 5 * gap);
    s6.fma(inverse, rounder).sub(rounder).fma(minusP, s6).intoArray(sums, at + 6 * gap);
    s7.fma(inverse, rounder).sub(rounder).fma(minusP, s7).intoArray(sums, at + 7 * gap);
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
    int from = j * WIDTH;
    int at = row * ROW + column;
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
    d0.intoArray(doubled, i * WIDTH);
    DoubleVector g1 = a1.mul(signs);
    DoubleVector d1 = g1.add(g1);
    d1.intoArray(doubled, i * WIDTH + WIDTH);
    DoubleVector g2 = a2.mul(signs);
    DoubleVector d2 = g2.add(g2);
    d2.intoArray(doubled, i * WIDTH + 2 * WIDTH);
    DoubleVector g3 = a3.mul(signs);
    DoubleVector d3 = g3.add(g3);
    d3.intoArray(doubled, i * WIDTH + 3 * WIDTH);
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
    int at = row * ROW + column;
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
      s0 = weight.fma(DoubleVector.broadcast(SPECIES, y[first + t]), s0);
      s1 = weight.fma(DoubleVector.broadcast(SPECIES, y[first + t + ROW]), s1);
      s2 = weight.fma(DoubleVector.broadcast(SPECIES, y[first + t + 2 * ROW]), s2);
      s3 = weight.fma(DoubleVector.broadcast(SPECIES, y[first + t + 3 * ROW]), s3);
      s4 = weight.fma(DoubleVector.broadcast(SPECIES, y[first + t + 4 * ROW]), s4);
      s5 = weight.fma(DoubleVector.broadcast(SPECIES, y[first + t + 5 * ROW]), s5);
      s6 = weight.fma(DoubleVector.broadcast(SPECIES, y[first + t + 6 * ROW]), s6);
      s7 = weight.fma(DoubleVector.broadcast(SPECIES, y[first + t + 7 * ROW]), s7);
    }
    DoubleVector minusP = fromArray(SPECIES, negatedPrimes, 0);
    DoubleVector inverse = fromArray(SPECIES, inverses, 0);
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
    s0 = s0.fma(inverse, rounder).sub(rounder).fma(minusP, s0);
    s0.intoArray(sums, at);
    s0.intoArray(out, even * WIDTH);
    s1 = s1.fma(inverse, rounder).sub(rounder).fma(minusP, s1);
    s1.intoArray(sums, at + ROW);
    s1.intoArray(out, odd * WIDTH);
    s2 = s2.fma(inverse, rounder).sub(rounder).fma(minusP, s2);
    s2.intoArray(sums, at + 2 * ROW);
    s2.intoArray(out, (even + step) * WIDTH);
    s3 = s3.fma(inverse, rounder).sub(rounder).fma(minusP, s3);
    s3.intoArray(sums, at + 3 * ROW);
    s3.intoArray(out, (odd + step) * WIDTH);
    s4 = s4.fma(inverse, rounder).sub(rounder).fma(minusP, s4);
    s4.intoArray(sums, at + 4 * ROW);
    s4.intoArray(out, (even + 2 * step) * WIDTH);
    s5 = s5.fma(inverse, rounder).sub(rounder).fma(minusP, s5);
    s5.intoArray(sums, at + 5 * ROW);
    s5.intoArray(out, (odd + 2 * step) * WIDTH);
    s6 = s6.fma(inverse, rounder).sub(rounder).fma(minusP, s6);
    s6.intoArray(sums, at + 6 * ROW);
    s6.intoArray(out, (even + 3 * step) * WIDTH);
    s7 = s7.fma(inverse, rounder).sub(rounder).fma(minusP, s7);
    s7.intoArray(sums, at + 7 * ROW);
    s7.intoArray(out, (odd + 3 * step) * WIDTH);
  }
}
