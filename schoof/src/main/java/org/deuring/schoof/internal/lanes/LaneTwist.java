package org.deuring.schoof.internal.lanes;

import org.deuring.montgomery.internal.lanes.PrimeLanes;

/**
 * A point without a square root. For any x0 and d = x0³ + a·x0 + b, the point (d·x0, d²) lies on
 * the twist by d, whose trace is χ(d) times the curve's. Where d is 0, so is everything here.
 */
final class LaneTwist {
  /** The factor d, and the twist's coefficients, all tight. */
  final double[] factor;

  final double[] a;
  final double[] b;

  /** Its z is 1. */
  final LanePoint point;

  private final PrimeLanes lanes;

  LaneTwist(PrimeLanes lanes) {
    this.lanes = lanes;
    factor = lanes.row();
    a = lanes.row();
    b = lanes.row();
    point = new LanePoint(lanes);
  }

  /** Each attempt takes another x0. */
  void choose(double[] curveA, double[] curveB, int attempt) {
    double[] x = point.x();
    lanes.fillInto(x, 1_000_003.0 * attempt + 7919);
    lanes.combineInto(x, 1, x, 0, x);
    lanes.multiplyAddInto(factor, 1, x, x, curveA);
    lanes.multiplyAddInto(factor, 1, factor, x, curveB);
    lanes.multiplyInto(x, x, factor);
    lanes.multiplyInto(point.y(), factor, factor);
    lanes.fillInto(point.z(), 1);
    lanes.scaledProductInto(a, 1, curveA, point.y());
    lanes.multiplyInto(b, curveB, point.y());
    lanes.scaledProductInto(b, 1, b, factor);
  }
}
