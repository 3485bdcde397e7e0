package org.deuring.poly.internal.lanes;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.deuring.montgomery.internal.lanes.LaneExponent;
import org.deuring.montgomery.internal.lanes.PrimeLanes;

/**
 * One residue modulo a monic polynomial in each lane, all of the same degree d ≥ 2. Coefficient k
 * of all lanes is one row, and the rows of the residue are tight.
 */
final class LanePolynomials {
  /** The gcd's degree in a lane whose remainders do not fall one degree at a time. */
  static final int IRREGULAR = -1;

  private final PrimeLanes lanes;
  private final double[][] value;
  private final double[][] wide;
  private final double[] zero;
  private final double[] constant;
  private final double[] lead;

  /** Entry k is the remainder that should have degree k. */
  private final double[][][] remainders;

  private double[][] modulus = {};
  private int degree;

  /** Whether a coefficient's products may pile up, so that only the last one reduces. */
  private boolean lazy;

  LanePolynomials(PrimeLanes lanes, int maxDegree) {
    this.lanes = lanes;
    value = lanes.rows(maxDegree);
    wide = lanes.rows(2 * maxDegree);
    zero = lanes.row();
    constant = lanes.row();
    lead = lanes.row();
    remainders = new double[maxDegree + 1][][];
    Arrays.setAll(remainders, k -> lanes.rows(k + 1));
  }

  void setModulus(double[][] monic, int d) {
    modulus = monic;
    degree = d;
    lazy = lanes.sumsExactly(2 * d + 1);
  }

  /** Sets the residue to (x + shift)^exponent. */
  void raise(int shift, LaneExponent exponent) {
    lanes.fillInto(constant, shift);
    lanes.combineInto(constant, 1, constant, 0, zero);
    // Top bits that all lanes share may give a power of x that needs no reduction.
    int power = 0;
    int next = exponent.topBit();
    for (;
        shift == 0 && next >= 0 && exponent.isSetInAll(next) == exponent.isSetInAny(next);
        next--) {
      int longer = 2 * power + (exponent.isSetInAll(next) ? 1 : 0);
      if (longer >= degree) {
        break;
      }
      power = longer;
    }
    for (int k = 0; k < degree; k++) {
      lanes.fillInto(value[k], k == power ? 1 : 0);
    }
    for (int bit = next; bit >= 0; bit--) {
      if (bit < exponent.topBit()) {
        square();
      }
      if (exponent.isSetInAll(bit)) {
        timesLinearIntoWide(shift != 0);
        for (int k = 0; k < degree; k++) {
          double[] old = value[k];
          value[k] = wide[k];
          wide[k] = old;
        }
      } else if (exponent.isSetInAny(bit)) {
        timesLinearIntoWide(shift != 0);
        double[] chosen = exponent.bit(bit);
        for (int k = 0; k < degree; k++) {
          lanes.selectInto(value[k], chosen, wide[k], value[k]);
        }
      }
    }
  }

  private void square() {
    for (int k = 0; k < 2 * degree - 1; k++) {
      double[] sum = zero;
      for (int i = Math.max(0, k - degree + 1); 2 * i <= k; i++) {
        addProductInto(
            wide[k], 2 * i == k ? 1 : 2, value[i], value[k - i], sum, k == 2 * degree - 2);
        sum = wide[k];
      }
    }
    reduceWide();
  }

  private void addProductInto(
      double[] out, double a, double[] x, double[] y, double[] z, boolean last) {
    if (lazy && !last) {
      lanes.accumulateInto(out, a, x, y, z);
    } else {
      lanes.multiplyAddInto(out, a, x, y, z);
    }
  }

  private void reduceWide() {
    for (int top = 2 * degree - 2; top >= degree; top--) {
      for (int k = 0; k < degree; k++) {
        int at = top - degree + k;
        addProductInto(
            top == degree ? value[k] : wide[at],
            -1,
            wide[top],
            modulus[k],
            wide[at],
            top == degree || k == degree - 1);
      }
    }
  }

  private void timesLinearIntoWide(boolean shifted) {
    for (int k = 0; k < degree; k++) {
      lanes.multiplyAddInto(
          wide[k], -1, value[degree - 1], modulus[k], k == 0 ? zero : value[k - 1]);
      if (shifted) {
        lanes.multiplyAddInto(wide[k], 1, value[k], constant, wide[k]);
      }
    }
  }

  void subtractPowerOfX(int k) {
    lanes.fillInto(constant, 1);
    lanes.combineInto(value[k], 1, value[k], -1, constant);
  }

  void multiplyByRandom(RandomGenerator random) {
    for (int k = 0; k < 2 * degree - 1; k++) {
      lanes.fillInto(wide[k], 0);
    }
    for (int i = 0; i < degree; i++) {
      lanes.fillInto(constant, random.nextInt(1 << 30));
      lanes.combineInto(constant, 1, constant, 0, zero);
      for (int k = 0; k < degree; k++) {
        lanes.multiplyAddInto(wide[i + k], 1, value[k], constant, wide[i + k]);
      }
    }
    reduceWide();
  }

  /** Runs Euclid's algorithm on the modulus and the residue, without divisions. */
  void findRemainders() {
    for (int k = 0; k <= degree; k++) {
      lanes.copyInto(remainders[degree][k], modulus[k]);
    }
    for (int k = 0; k < degree; k++) {
      lanes.copyInto(remainders[degree - 1][k], value[k]);
    }
    for (int k = degree - 1; k >= 1; k--) {
      eliminateInto(wide, remainders[k + 1], k + 1, remainders[k], k);
      eliminateInto(remainders[k - 1], wide, k, remainders[k], k);
    }
  }

  /** Cancels the top term of a, of degree m, with b, of degree n. */
  private void eliminateInto(double[][] out, double[][] a, int m, double[][] b, int n) {
    for (int i = 0; i < m; i++) {
      if (i < m - n) {
        lanes.scaledProductInto(out[i], 1, a[i], b[n]);
      } else {
        lanes.multiplyInto(lead, a[i], b[n]);
        lanes.multiplyAddInto(out[i], -1, a[m], b[i - m + n], lead);
      }
    }
  }

  /** After {@link #findRemainders}: returns the gcd's degree, and writes it if that is positive. */
  int gcdInto(double[] out, int lane) {
    int k = degree - 1;
    while (k >= 0 && remainders[k][k][lane] != 0) {
      k--;
    }
    for (int i = 1; i < k; i++) {
      if (remainders[k][i][lane] != 0) {
        return IRREGULAR;
      }
    }
    if (k < 0 || (k > 0 && remainders[k][0][lane] != 0)) {
      return 0; // A constant ends it.
    }
    for (int i = 0; i <= k + 1; i++) {
      out[i] = remainders[k + 1][i][lane];
    }
    return k + 1;
  }
}
