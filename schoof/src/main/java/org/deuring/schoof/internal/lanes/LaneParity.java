package org.deuring.schoof.internal.lanes;

import org.deuring.montgomery.internal.lanes.LaneExponent;
import org.deuring.montgomery.internal.lanes.PrimeLanes;

/**
 * Tells in which lanes y² = x³ + a·x + b has a point of order 2, which halves the search.
 *
 * <p>The cubic has one root if its discriminant is no square. Otherwise it has three or none, and
 * by Cardano's formula three exactly when the ratio ρ of the roots of z² + b·z − a³/27 is a cube,
 * in a group of order p ∓ 1. A Lucas sequence in ρ + 1/ρ = −27b²/a³ − 2 decides that. For a = 0, b
 * takes the place of ρ.
 */
final class LaneParity {
  private final PrimeLanes lanes;
  private final LaneExponent exponent;
  private final double[][] rows;

  LaneParity(PrimeLanes lanes) {
    this.lanes = lanes;
    exponent = new LaneExponent(lanes);
    rows = lanes.rows(9);
  }

  /** Writes 1 where the order is even, 0 where it is odd, and −1 where the curve is singular. */
  void findInto(byte[] out, double[] a, double[] b) {
    double[] discriminant = rows[0];
    double[] top = rows[1];
    double[] bottom = rows[2];
    double[] w = rows[3];
    double[] power = rows[4];
    lanes.multiplyInto(bottom, a, a);
    lanes.scaledProductInto(bottom, 1, bottom, a);
    lanes.scaledProductInto(w, -9, b, b);
    lanes.combineInto(discriminant, 3, w, -4, bottom);
    lanes.combineInto(top, 3, w, -2, bottom);
    for (int lane = 0; lane < lanes.count; lane++) {
      if (bottom[lane] == 0) {
        top[lane] = lanes.product(lane, b[lane], b[lane]) + 1;
        bottom[lane] = b[lane];
      }
    }
    // w^((p − 3)/2) = χ(w)/w gives the character and the inverse at once.
    double[] cofactor = rows[5];
    lanes.multiplyInto(cofactor, discriminant, bottom);
    lanes.multiplyInto(w, cofactor, bottom);
    exponent.setFromPrimes(-3, 2);
    exponent.powerInto(power, w);
    double[] character = w;
    lanes.scaledProductInto(character, 1, power, w);
    lanes.multiplyInto(top, top, cofactor);
    lanes.scaledProductInto(top, 1, top, power);
    double[] lucas = lucas(top);
    for (int lane = 0; lane < lanes.count; lane++) {
      out[lane] =
          (byte) (character[lane] == 0 ? -1 : character[lane] < 0 || lucas[lane] == 2 ? 1 : 0);
    }
  }

  /** Returns ρ^k + ρ^−k for k = ⌊(p + 1)/3⌋. */
  private double[] lucas(double[] first) {
    double[] low = rows[4];
    double[] high = rows[5];
    double[] mixed = rows[6];
    double[] square = rows[7];
    double[] minusTwo = rows[8];
    double[] minusFirst = rows[2];
    lanes.fillInto(minusTwo, -2);
    lanes.combineInto(minusFirst, -1, first, 0, first);
    lanes.fillInto(low, 2);
    lanes.copyInto(high, first);
    exponent.setFromPrimes(1, 3);
    for (int bit = exponent.topBit(); bit >= 0; bit--) {
      double[] chosen = exponent.bit(bit);
      lanes.multiplyAddInto(mixed, 1, low, high, minusFirst);
      lanes.selectInto(square, chosen, high, low);
      lanes.multiplyAddInto(square, 1, square, square, minusTwo);
      lanes.selectInto(low, chosen, mixed, square);
      lanes.selectInto(high, chosen, square, mixed);
    }
    return low;
  }
}
