package org.deuring.numberfield.internal.factor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LllTest {
  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** Row i starts as the unit vector i beside a weight, so its volume is √(1 + Σ weight²). */
  @Property(seed = "1", tries = 50)
  void returnsAReducedBasisOfTheSameLattice(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(20);
    long[] weights = random.longs(n, 1, 1L << 30).toArray();
    long[][] rows = new long[n][n + 1];
    double squaredVolume = 1;
    for (int i = 0; i < n; i++) {
      rows[i][i] = 1;
      rows[i][n] = weights[i];
      squaredVolume += (double) weights[i] * (double) weights[i];
    }
    double[] estimates = Lll.reduce(rows);

    double[][] orthogonal = new double[n][];
    double product = 1;
    for (int k = 0; k < n; k++) {
      long sum = 0;
      for (int i = 0; i < n; i++) {
        sum += rows[k][i] * weights[i];
      }
      assertEquals(sum, rows[k][n], "the row lies in the lattice");
      double[] v = Arrays.stream(rows[k]).asDoubleStream().toArray();
      double mu = 0;
      for (int j = 0; j < k; j++) {
        mu = dot(v, orthogonal[j]) / dot(orthogonal[j], orthogonal[j]);
        assertTrue(Math.abs(mu) < 0.511, "size-reduced");
        for (int i = 0; i <= n; i++) {
          v[i] -= mu * orthogonal[j][i];
        }
      }
      orthogonal[k] = v;
      assertEquals(1, estimates[k] / dot(v, v), 1e-6);
      assertTrue(k == 0 || dot(v, v) >= (0.989 - mu * mu) * estimates[k - 1], "Lovász");
      product *= dot(v, v);
    }
    assertEquals(1, product / squaredVolume, 1e-6, "no proper sublattice");
  }

  @Test
  void findsTheMinimalPolynomialOfTheCubeRootOfTwo() {
    long[][] rows = new long[4][5];
    for (int i = 0; i < 4; i++) {
      rows[i][i] = 1;
      rows[i][4] = Math.round(1e9 * Math.pow(2, i / 3.0));
    }
    Lll.reduce(rows);
    long sign = rows[0][3];
    assertArrayEquals(
        new long[] {-2, 0, 0, 1, 0}, Arrays.stream(rows[0]).map(c -> c * sign).toArray());
  }
}
