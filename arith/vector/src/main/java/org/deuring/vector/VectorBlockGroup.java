package org.deuring.vector;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import org.deuring.montgomery.Primes;
import org.deuring.poly.internal.residue.BlockGroup;

/**
 * One short prime per lane. A block's eight sums stay in registers, and hide each other's latency.
 */
final class VectorBlockGroup extends VectorGroup implements BlockGroup {
  /** With a doubled factor, these and the 8 that a sum starts with are 128 tight products. */
  private static final int MAX_TERMS = 60;

  VectorBlockGroup(int index) {
    super(lane -> primeAt(index * WIDTH + lane));
  }

  private static long primeAt(int position) {
    long prime = (1 << PRIME_BITS) + 1;
    for (int found = 0; found <= position; found += Primes.isPrime(prime) ? 1 : 0) {
      prime -= 2;
    }
    return prime;
  }

  @Override
  public void addBlockInto(double[] out, int o, double[] x, int i, double[] y, int j, int terms) {
    int t = 0;
    do {
      addTermsInto(
          out,
          o * WIDTH,
          x,
          (i + t) * WIDTH,
          y,
          (j - t) * WIDTH,
          Math.min(MAX_TERMS, terms - t) * WIDTH);
      t += MAX_TERMS;
    } while (t < terms);
  }

  /** Positions and the length are in doubles. A window slides down y, at one load a term. */
  private void addTermsInto(
      double[] out, int at, double[] x, int i, double[] y, int j, int length) {
    DoubleVector s0 = fromArray(SPECIES, out, at);
    DoubleVector s1 = fromArray(SPECIES, out, at + WIDTH);
    DoubleVector s2 = fromArray(SPECIES, out, at + 2 * WIDTH);
    DoubleVector s3 = fromArray(SPECIES, out, at + 3 * WIDTH);
    DoubleVector s4 = fromArray(SPECIES, out, at + 4 * WIDTH);
    DoubleVector s5 = fromArray(SPECIES, out, at + 5 * WIDTH);
    DoubleVector s6 = fromArray(SPECIES, out, at + 6 * WIDTH);
    DoubleVector s7 = fromArray(SPECIES, out, at + 7 * WIDTH);
    DoubleVector y1 = fromArray(SPECIES, y, j + WIDTH);
    DoubleVector y2 = fromArray(SPECIES, y, j + 2 * WIDTH);
    DoubleVector y3 = fromArray(SPECIES, y, j + 3 * WIDTH);
    DoubleVector y4 = fromArray(SPECIES, y, j + 4 * WIDTH);
    DoubleVector y5 = fromArray(SPECIES, y, j + 5 * WIDTH);
    DoubleVector y6 = fromArray(SPECIES, y, j + 6 * WIDTH);
    DoubleVector y7 = fromArray(SPECIES, y, j + 7 * WIDTH);
    for (int t = 0; t < length; t += WIDTH) {
      DoubleVector factor = fromArray(SPECIES, x, i + t);
      DoubleVector y0 = fromArray(SPECIES, y, j - t);
      if (WIDTH < 8) {
        // AVX2 has too few registers for the whole window.
        y1 = fromArray(SPECIES, y, j - t + WIDTH);
        y3 = fromArray(SPECIES, y, j - t + 3 * WIDTH);
        y5 = fromArray(SPECIES, y, j - t + 5 * WIDTH);
        y7 = fromArray(SPECIES, y, j - t + 7 * WIDTH);
      }
      s0 = factor.fma(y0, s0);
      s1 = factor.fma(y1, s1);
      s2 = factor.fma(y2, s2);
      s3 = factor.fma(y3, s3);
      s4 = factor.fma(y4, s4);
      s5 = factor.fma(y5, s5);
      s6 = factor.fma(y6, s6);
      s7 = factor.fma(y7, s7);
      y7 = y6;
      y6 = y5;
      y5 = y4;
      y4 = y3;
      y3 = y2;
      y2 = y1;
      y1 = y0;
    }
    DoubleVector minusP = fromArray(SPECIES, negatedPrimes, 0);
    DoubleVector inverse = fromArray(SPECIES, inverses, 0);
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
    s0.fma(inverse, rounder).sub(rounder).fma(minusP, s0).intoArray(out, at);
    s1.fma(inverse, rounder).sub(rounder).fma(minusP, s1).intoArray(out, at + WIDTH);
    s2.fma(inverse, rounder).sub(rounder).fma(minusP, s2).intoArray(out, at + 2 * WIDTH);
    s3.fma(inverse, rounder).sub(rounder).fma(minusP, s3).intoArray(out, at + 3 * WIDTH);
    s4.fma(inverse, rounder).sub(rounder).fma(minusP, s4).intoArray(out, at + 4 * WIDTH);
    s5.fma(inverse, rounder).sub(rounder).fma(minusP, s5).intoArray(out, at + 5 * WIDTH);
    s6.fma(inverse, rounder).sub(rounder).fma(minusP, s6).intoArray(out, at + 6 * WIDTH);
    s7.fma(inverse, rounder).sub(rounder).fma(minusP, s7).intoArray(out, at + 7 * WIDTH);
  }

  @Override
  public void startSquareInto(
      double[] out, int o, double[] doubled, int i, double[] a, int j, double[] scale) {
    DoubleVector minusP = fromArray(SPECIES, negatedPrimes, 0);
    DoubleVector inverse = fromArray(SPECIES, inverses, 0);
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
    DoubleVector factor = fromArray(SPECIES, scale, 0);
    int from = j * WIDTH;
    DoubleVector a0 = fromArray(SPECIES, a, from);
    DoubleVector a1 = fromArray(SPECIES, a, from + WIDTH);
    DoubleVector a2 = fromArray(SPECIES, a, from + 2 * WIDTH);
    DoubleVector a3 = fromArray(SPECIES, a, from + 3 * WIDTH);
    DoubleVector a4 = fromArray(SPECIES, a, from + 4 * WIDTH);
    DoubleVector a5 = fromArray(SPECIES, a, from + 5 * WIDTH);
    DoubleVector a6 = fromArray(SPECIES, a, from + 6 * WIDTH);
    DoubleVector a7 = fromArray(SPECIES, a, from + 7 * WIDTH);
    DoubleVector g0 = a0.mul(factor);
    g0 = g0.fma(inverse, rounder).sub(rounder).fma(minusP, g0);
    DoubleVector d0 = g0.add(g0);
    d0.intoArray(doubled, i * WIDTH);
    DoubleVector g1 = a1.mul(factor);
    g1 = g1.fma(inverse, rounder).sub(rounder).fma(minusP, g1);
    DoubleVector d1 = g1.add(g1);
    d1.intoArray(doubled, i * WIDTH + WIDTH);
    DoubleVector g2 = a2.mul(factor);
    g2 = g2.fma(inverse, rounder).sub(rounder).fma(minusP, g2);
    DoubleVector d2 = g2.add(g2);
    d2.intoArray(doubled, i * WIDTH + 2 * WIDTH);
    DoubleVector g3 = a3.mul(factor);
    g3 = g3.fma(inverse, rounder).sub(rounder).fma(minusP, g3);
    DoubleVector d3 = g3.add(g3);
    d3.intoArray(doubled, i * WIDTH + 3 * WIDTH);
    int at = o * WIDTH;
    g0.mul(a0).intoArray(out, at);
    d0.mul(a1).intoArray(out, at + WIDTH);
    g1.fma(a1, d0.mul(a2)).intoArray(out, at + 2 * WIDTH);
    d1.fma(a2, d0.mul(a3)).intoArray(out, at + 3 * WIDTH);
    g2.fma(a2, d1.fma(a3, d0.mul(a4))).intoArray(out, at + 4 * WIDTH);
    d2.fma(a3, d1.fma(a4, d0.mul(a5))).intoArray(out, at + 5 * WIDTH);
    g3.fma(a3, d2.fma(a4, d1.fma(a5, d0.mul(a6)))).intoArray(out, at + 6 * WIDTH);
    d3.fma(a4, d2.fma(a5, d1.fma(a6, d0.mul(a7)))).intoArray(out, at + 7 * WIDTH);
  }

  @Override
  public void combineInto(double[] out, double[][] y, int terms, double[] weights, int n) {
    for (int t = 0; t < n; t += BLOCK) {
      combineBlockInto(out, t * WIDTH, y, terms, weights);
    }
  }

  private void combineBlockInto(double[] out, int at, double[][] y, int terms, double[] weights) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    DoubleVector s4 = s0;
    DoubleVector s5 = s0;
    DoubleVector s6 = s0;
    DoubleVector s7 = s0;
    for (int i = 0; i < terms; i++) {
      double[] row = y[i >> LANE_BITS];
      int lane = at + (i & (WIDTH - 1));
      DoubleVector weight = fromArray(SPECIES, weights, i * WIDTH);
      s0 = weight.fma(DoubleVector.broadcast(SPECIES, row[lane]), s0);
      s1 = weight.fma(DoubleVector.broadcast(SPECIES, row[lane + WIDTH]), s1);
      s2 = weight.fma(DoubleVector.broadcast(SPECIES, row[lane + 2 * WIDTH]), s2);
      s3 = weight.fma(DoubleVector.broadcast(SPECIES, row[lane + 3 * WIDTH]), s3);
      s4 = weight.fma(DoubleVector.broadcast(SPECIES, row[lane + 4 * WIDTH]), s4);
      s5 = weight.fma(DoubleVector.broadcast(SPECIES, row[lane + 5 * WIDTH]), s5);
      s6 = weight.fma(DoubleVector.broadcast(SPECIES, row[lane + 6 * WIDTH]), s6);
      s7 = weight.fma(DoubleVector.broadcast(SPECIES, row[lane + 7 * WIDTH]), s7);
    }
    DoubleVector minusP = fromArray(SPECIES, negatedPrimes, 0);
    DoubleVector inverse = fromArray(SPECIES, inverses, 0);
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
    s0.fma(inverse, rounder).sub(rounder).fma(minusP, s0).intoArray(out, at);
    s1.fma(inverse, rounder).sub(rounder).fma(minusP, s1).intoArray(out, at + WIDTH);
    s2.fma(inverse, rounder).sub(rounder).fma(minusP, s2).intoArray(out, at + 2 * WIDTH);
    s3.fma(inverse, rounder).sub(rounder).fma(minusP, s3).intoArray(out, at + 3 * WIDTH);
    s4.fma(inverse, rounder).sub(rounder).fma(minusP, s4).intoArray(out, at + 4 * WIDTH);
    s5.fma(inverse, rounder).sub(rounder).fma(minusP, s5).intoArray(out, at + 5 * WIDTH);
    s6.fma(inverse, rounder).sub(rounder).fma(minusP, s6).intoArray(out, at + 6 * WIDTH);
    s7.fma(inverse, rounder).sub(rounder).fma(minusP, s7).intoArray(out, at + 7 * WIDTH);
  }
}
