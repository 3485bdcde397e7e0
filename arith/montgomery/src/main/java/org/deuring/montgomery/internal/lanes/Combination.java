package org.deuring.montgomery.internal.lanes;

import static org.deuring.montgomery.internal.lanes.LaneMath.addProduct;

import java.util.Arrays;

/**
 * Sets an array to a weighted sum of itself and others. C2 in JDK 17 vectorises a loop only if it
 * writes one array, reads all at one index, and is no longer than these are.
 */
public final class Combination {
  /**
   * A loop takes so many terms. Fewer than twice as many further columns are read, with the weight
   * 0.
   */
  public static final int TERMS = 6;

  private final int terms;
  private final double[] weights;
  private final double prime;
  private final double inverse;

  /**
   * Takes the array's own weight first. The sums are reduced as by {@link LaneMath#reduce}, or real
   * numbers if the prime is 0.
   */
  public Combination(double[] weights, long prime) {
    terms = weights.length - 1;
    this.weights = Arrays.copyOf(weights, weights.length + 2 * TERMS);
    this.prime = (double) prime;
    inverse = prime == 0 ? 0 : 1 / this.prime;
  }

  /** Takes the terms from the column {@code first} on. */
  public void applyInto(double[] sums, double[][] columns, int first, int count) {
    int t = 0;
    do {
      addSixInto(sums, t == 0 ? weights[0] : 1, columns, first, t, count);
      t += TERMS;
    } while (terms - t > TERMS);
    if (terms - t > TERMS / 2) {
      finishSixInto(sums, columns, first, t, count);
    } else {
      finishThreeInto(sums, columns, first, t, count);
    }
  }

  private void addSixInto(
      double[] sums, double own, double[][] columns, int first, int t, int count) {
    double[] y0 = columns[first + t];
    double[] y1 = columns[first + t + 1];
    double[] y2 = columns[first + t + 2];
    double[] y3 = columns[first + t + 3];
    double[] y4 = columns[first + t + 4];
    double[] y5 = columns[first + t + 5];
    double w0 = weights[t + 1];
    double w1 = weights[t + 2];
    double w2 = weights[t + 3];
    double w3 = weights[t + 4];
    double w4 = weights[t + 5];
    double w5 = weights[t + 6];
    for (int i = 0; i < count; i++) {
      double sum =
          addProduct(addProduct(addProduct(sums[i] * own, w0, y0[i]), w1, y1[i]), w2, y2[i]);
      sum = addProduct(addProduct(addProduct(sum, w3, y3[i]), w4, y4[i]), w5, y5[i]);
      sums[i] = sum;
    }
  }

  private void finishSixInto(double[] sums, double[][] columns, int first, int t, int count) {
    double p = prime;
    double pInverse = inverse;
    double[] y0 = columns[first + t];
    double[] y1 = columns[first + t + 1];
    double[] y2 = columns[first + t + 2];
    double[] y3 = columns[first + t + 3];
    double[] y4 = columns[first + t + 4];
    double[] y5 = columns[first + t + 5];
    double w0 = weights[t + 1];
    double w1 = weights[t + 2];
    double w2 = weights[t + 3];
    double w3 = weights[t + 4];
    double w4 = weights[t + 5];
    double w5 = weights[t + 6];
    for (int i = 0; i < count; i++) {
      double sum = addProduct(addProduct(addProduct(sums[i], w0, y0[i]), w1, y1[i]), w2, y2[i]);
      sum = addProduct(addProduct(addProduct(sum, w3, y3[i]), w4, y4[i]), w5, y5[i]);
      sums[i] = LaneMath.reduce(sum, p, pInverse);
    }
  }

  private void finishThreeInto(double[] sums, double[][] columns, int first, int t, int count) {
    double p = prime;
    double pInverse = inverse;
    double[] y0 = columns[first + t];
    double[] y1 = columns[first + t + 1];
    double[] y2 = columns[first + t + 2];
    double w0 = weights[t + 1];
    double w1 = weights[t + 2];
    double w2 = weights[t + 3];
    for (int i = 0; i < count; i++) {
      double sum = addProduct(addProduct(addProduct(sums[i], w0, y0[i]), w1, y1[i]), w2, y2[i]);
      sums[i] = LaneMath.reduce(sum, p, pInverse);
    }
  }
}
