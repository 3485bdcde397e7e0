package org.deuring.numberfield.internal.classpoly.crt;

import java.util.Arrays;
import org.deuring.montgomery.internal.lanes.Lanes;
import org.deuring.numberfield.internal.classpoly.crt.ModularEquation.Reduced;

/**
 * The common root of Φ(x, Y) and Φ′(x′, Y), for one pair (x, x′) in each lane, by Euclid's
 * algorithm without divisions. A polynomial is an array of rows, one for each coefficient.
 *
 * <p>Every remainder lies in the ideal of the two, whatever its leading coefficient. So a linear
 * one that is not zero gives the root, and a lane that strays from the others' degrees ends in
 * zero. Takes p &lt; 2^44: the sum of a few hundred products can then be multiplied after one
 * reduction.
 */
final class CommonRoots {
  static final int LANES = 256;

  final double[] lowArguments = new double[LANES];
  final double[] highArguments = new double[LANES];

  private final double[][] powers;
  private final double[][] first;
  private final double[][] second;
  private final double[] square = new double[LANES];
  private final double[] linear = new double[LANES];
  private final double[] constant = new double[LANES];
  private final PrimeField field;
  private final Lanes lanes;
  private int n;

  CommonRoots(PrimeField field, int greatestDegree) {
    this.field = field;
    lanes = field.lanes;
    powers = new double[greatestDegree + 1][LANES];
    first = new double[greatestDegree + 1][LANES];
    second = new double[greatestDegree + 1][LANES];
    Arrays.fill(powers[0], 1);
  }

  /** Takes the equation of lower degree first. A lane whose root was not found gets NaN. */
  void solveInto(double[] roots, Reduced low, Reduced high, int count) {
    n = count;
    double[][] dividend = first;
    double[][] divisor = second;
    evaluateInto(dividend, high, highArguments);
    evaluateInto(divisor, low, lowArguments);
    reduceByMonic(dividend, high.degree, divisor, low.degree);
    int degree = low.degree;
    int lower = degree(dividend, degree - 1);
    while (lower > 1) {
      double[][] swap = dividend;
      dividend = divisor;
      divisor = swap;
      for (; degree > lower + 1; degree--) {
        cancelOne(dividend, degree, divisor, lower);
      }
      cancelTwo(dividend, divisor, lower);
      degree = lower;
      lower = degree(dividend, lower - 1);
    }
    if (lower < 1) {
      Arrays.fill(roots, 0, n, Double.NaN);
      return;
    }
    field.invertInto(linear, dividend[1], n);
    negate(dividend[0]);
    lanes.multiplyTightlyInto(roots, dividend[0], linear, n);
    for (int i = 0; i < n; i++) {
      roots[i] = dividend[1][i] == 0 ? Double.NaN : roots[i];
    }
  }

  private void evaluateInto(double[][] out, Reduced equation, double[] x) {
    System.arraycopy(x, 0, powers[1], 0, n);
    for (int k = 2; k <= equation.degree; k++) {
      lanes.multiplyInto(powers[k], powers[k - 1], x, n);
    }
    for (int k = 0; k <= equation.degree; k++) {
      Arrays.fill(out[k], 0, n, 0);
    }
    for (int k = 0; k < equation.coefficients.length; k++) {
      double[] row = out[equation.yDegrees[k]];
      lanes.scaleAddInto(row, powers[equation.xDegrees[k]], equation.coefficients[k], row, n);
    }
    for (int k = 0; k < equation.degree; k++) {
      if (!isZero(out[k])) {
        lanes.reduceInto(out[k], out[k], n);
      }
    }
  }

  /** The equations of small level are sparse, so this skips their zero rows. */
  private void reduceByMonic(double[][] dividend, int degree, double[][] divisor, int lower) {
    for (int top = degree; top >= lower; top--) {
      lanes.reduceInto(dividend[top], dividend[top], n);
      negate(dividend[top]);
      for (int k = 0; k < lower; k++) {
        if (!isZero(divisor[k])) {
          lanes.addProductInto(dividend[top - lower + k], dividend[top], divisor[k], n);
        }
      }
    }
    for (int k = 0; k < lower; k++) {
      lanes.reduceInto(dividend[k], dividend[k], n);
    }
  }

  private void cancelOne(double[][] dividend, int degree, double[][] divisor, int lower) {
    negate(dividend[degree]);
    for (int k = 0; k < degree; k++) {
      lanes.multiplyInto(dividend[k], dividend[k], divisor[lower], n);
      if (k >= degree - lower) {
        lanes.addProductInto(dividend[k], dividend[degree], divisor[k - degree + lower], n);
      }
    }
  }

  /** Sets A = b²·A + (q1·Y + q0)·B, where B has degree d and leads with b, and A has d + 1. */
  private void cancelTwo(double[][] dividend, double[][] divisor, int d) {
    lanes.multiplyInto(square, divisor[d], divisor[d], n);
    lanes.multiplyInto(linear, dividend[d + 1], divisor[d], n);
    negate(linear);
    lanes.multiplyInto(constant, dividend[d], divisor[d], n);
    negate(constant);
    lanes.addProductInto(constant, dividend[d + 1], divisor[d - 1], n);
    for (int k = 0; k < d; k++) {
      lanes.multiplyInto(dividend[k], dividend[k], square, n);
      lanes.addProductInto(dividend[k], divisor[k], constant, n);
      if (k > 0) {
        lanes.addProductInto(dividend[k], divisor[k - 1], linear, n);
      }
    }
  }

  /** Returns the greatest degree in any lane, and leaves that row tightly reduced. */
  private int degree(double[][] polynomial, int bound) {
    int degree = bound;
    for (; degree >= 0; degree--) {
      lanes.reduceInto(polynomial[degree], polynomial[degree], n);
      if (!isZero(polynomial[degree])) {
        break;
      }
    }
    return degree;
  }

  private boolean isZero(double[] row) {
    for (int i = 0; i < n; i++) {
      if (row[i] != 0) {
        return false;
      }
    }
    return true;
  }

  private void negate(double[] row) {
    Lanes.addRealMultipleInto(row, row, -2, n);
  }
}
