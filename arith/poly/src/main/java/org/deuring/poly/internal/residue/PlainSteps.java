package org.deuring.poly.internal.residue;

import static org.deuring.montgomery.internal.lanes.LaneMath.addProduct;
import static org.deuring.poly.internal.residue.BlockGroup.BLOCK;
import static org.deuring.poly.internal.residue.BlockGroup.UNROLL;

import org.deuring.montgomery.internal.lanes.LaneMath;

/**
 * The sums of {@link BlockGraeffe}'s steps modulo one prime, each in a register from its first
 * product to its last. That takes a quarter less time than the passes of a {@link PlainBlockGroup}.
 */
final class PlainSteps {
  /** Up to this degree, a sum has at most 128 products. */
  static final int MAX_DEGREE = 127;

  private final double prime;
  private final double inverse;
  private final int degree;
  private final int half;
  private final int oddStart;

  /**
   * E lies from the margin on and O from {@code oddStart}, with at most {@code half} entries each.
   */
  PlainSteps(long prime, int degree, int half, int oddStart) {
    this.prime = (double) prime;
    inverse = 1 / this.prime;
    this.degree = degree;
    this.half = half;
    this.oddStart = oddStart;
  }

  /**
   * Writes E² − x·O² but for its constant term, tight, from row 0. Leaves 2E and −2O from x[at] on.
   */
  void descendInto(double[] sums, double[] x, int at, double[] y) {
    for (int t = 0; t < half; t++) {
      x[at + t] = 2 * y[BlockBasis.MARGIN + t];
      x[at + half + t] = -2 * y[oddStart + t];
    }
    for (int k = 0; k < degree; k += BLOCK) {
      blockInto(sums, k, x, at, y);
    }
  }

  /** Finds the coefficients from k + 1 on. */
  private void blockInto(double[] sums, int k, double[] x, int at, double[] y) {
    int middle = k / 2;
    double o0 = y[oddStart + middle];
    double o1 = y[oddStart + middle + 1];
    double o2 = y[oddStart + middle + 2];
    double o3 = y[oddStart + middle + 3];
    double o4 = y[oddStart + middle + 4];
    double o5 = y[oddStart + middle + 5];
    double o6 = y[oddStart + middle + 6];
    double o7 = y[oddStart + middle + 7];
    double c0 = x[at + half + middle];
    double c1 = x[at + half + middle + 1];
    double c2 = x[at + half + middle + 2];
    double c3 = x[at + half + middle + 3];
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    s0 = addProduct(s0, -o0, o0);
    s1 = addProduct(s1, c0, o1);
    s2 = addProduct(addProduct(s2, c0, o2), -o1, o1);
    s3 = addProduct(addProduct(s3, c0, o3), c1, o2);
    s4 = addProduct(addProduct(addProduct(s4, c0, o4), c1, o3), -o2, o2);
    s5 = addProduct(addProduct(addProduct(s5, c0, o5), c1, o4), c2, o3);
    s6 = addProduct(addProduct(addProduct(addProduct(s6, c0, o6), c1, o5), c2, o4), -o3, o3);
    s7 = addProduct(addProduct(addProduct(addProduct(s7, c0, o7), c1, o6), c2, o5), c3, o4);

    double e1 = y[BlockBasis.MARGIN + middle + 1];
    double e2 = y[BlockBasis.MARGIN + middle + 2];
    double e3 = y[BlockBasis.MARGIN + middle + 3];
    double e4 = y[BlockBasis.MARGIN + middle + 4];
    double e5 = y[BlockBasis.MARGIN + middle + 5];
    double e6 = y[BlockBasis.MARGIN + middle + 6];
    double e7 = y[BlockBasis.MARGIN + middle + 7];
    double e8 = y[BlockBasis.MARGIN + middle + 8];
    double d0 = x[at + middle];
    double d1 = x[at + middle + 1];
    double d2 = x[at + middle + 2];
    double d3 = x[at + middle + 3];
    s0 = addProduct(s0, d0, e1);
    s1 = addProduct(addProduct(s1, e1, e1), d0, e2);
    s2 = addProduct(addProduct(s2, d0, e3), d1, e2);
    s3 = addProduct(addProduct(addProduct(s3, e2, e2), d0, e4), d1, e3);
    s4 = addProduct(addProduct(addProduct(s4, d0, e5), d1, e4), d2, e3);
    s5 = addProduct(addProduct(addProduct(addProduct(s5, e3, e3), d0, e6), d1, e5), d2, e4);
    s6 = addProduct(addProduct(addProduct(addProduct(s6, d0, e7), d1, e6), d2, e5), d3, e4);
    s7 =
        addProduct(
            addProduct(addProduct(addProduct(addProduct(s7, e4, e4), d0, e8), d1, e7), d2, e6),
            d3,
            e5);
    int first = Math.max(0, (k - degree / 2) & -UNROLL);
    for (int part = 0; part < 2; part++) {
      int xStart = at + part * half;
      int top = k + (part == 0 ? BlockBasis.MARGIN + 1 : oddStart);
      for (int t = first; t < middle; t += UNROLL) {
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
    }
    sums[k] = LaneMath.reduce(s0, prime, inverse);
    sums[k + 1] = LaneMath.reduce(s1, prime, inverse);
    sums[k + 2] = LaneMath.reduce(s2, prime, inverse);
    sums[k + 3] = LaneMath.reduce(s3, prime, inverse);
    sums[k + 4] = LaneMath.reduce(s4, prime, inverse);
    sums[k + 5] = LaneMath.reduce(s5, prime, inverse);
    sums[k + 6] = LaneMath.reduce(s6, prime, inverse);
    sums[k + 7] = LaneMath.reduce(s7, prime, inverse);
  }

  /** Writes the next window, tight, from the parts at x[at] and the window y. */
  void ascendInto(double[] sums, double[] x, int at, double[] y, int bit) {
    int sum = degree - 1 + bit;
    int first = at + (sum & 1) * half;
    int second = at + (~sum & 1) * half;
    int terms = degree / 2 + 1;
    for (int k = 0; k < degree; k += BLOCK) {
      int firstTop = BlockBasis.MARGIN + ((sum + k) >> 1);
      int secondTop = BlockBasis.MARGIN + ((sum + k + 1) >> 1);
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      double s4 = 0;
      double s5 = 0;
      double s6 = 0;
      double s7 = 0;
      for (int t = 0; t < terms; t += 2) {
        double a0 = x[first + t];
        double a1 = x[first + t + 1];
        double v = y[firstTop - t + 3];
        s6 = addProduct(s6, a0, v);
        v = y[firstTop - t + 2];
        s4 = addProduct(s4, a0, v);
        s6 = addProduct(s6, a1, v);
        v = y[firstTop - t + 1];
        s2 = addProduct(s2, a0, v);
        s4 = addProduct(s4, a1, v);
        v = y[firstTop - t];
        s0 = addProduct(s0, a0, v);
        s2 = addProduct(s2, a1, v);
        v = y[firstTop - t - 1];
        s0 = addProduct(s0, a1, v);
        double b0 = x[second + t];
        double b1 = x[second + t + 1];
        v = y[secondTop - t + 3];
        s7 = addProduct(s7, b0, v);
        v = y[secondTop - t + 2];
        s5 = addProduct(s5, b0, v);
        s7 = addProduct(s7, b1, v);
        v = y[secondTop - t + 1];
        s3 = addProduct(s3, b0, v);
        s5 = addProduct(s5, b1, v);
        v = y[secondTop - t];
        s1 = addProduct(s1, b0, v);
        s3 = addProduct(s3, b1, v);
        v = y[secondTop - t - 1];
        s1 = addProduct(s1, b1, v);
      }
      sums[k] = LaneMath.reduce(s0, prime, inverse);
      sums[k + 1] = LaneMath.reduce(s1, prime, inverse);
      sums[k + 2] = LaneMath.reduce(s2, prime, inverse);
      sums[k + 3] = LaneMath.reduce(s3, prime, inverse);
      sums[k + 4] = LaneMath.reduce(s4, prime, inverse);
      sums[k + 5] = LaneMath.reduce(s5, prime, inverse);
      sums[k + 6] = LaneMath.reduce(s6, prime, inverse);
      sums[k + 7] = LaneMath.reduce(s7, prime, inverse);
    }
  }
}
