package org.deuring.schoof.internal.lanes;

import org.deuring.montgomery.internal.lanes.PrimeLanes;

/**
 * The group law of y² = x³ + a·x + b in lanes. There are no branches: a sum without a chord makes z
 * zero, and z stays zero from then on, which marks the lane as failed.
 */
final class LaneGroupLaw {
  private final PrimeLanes lanes;
  private final double[] s;
  private final double[] t;
  private final double[] u;
  private final LanePoint addend;
  private final LanePoint before;
  private final double[] unusedRun;

  LaneGroupLaw(PrimeLanes lanes) {
    this.lanes = lanes;
    s = lanes.row();
    t = lanes.row();
    u = lanes.row();
    addend = new LanePoint(lanes);
    before = new LanePoint(lanes);
    unusedRun = lanes.row();
  }

  void copyInto(LanePoint out, LanePoint point) {
    lanes.copyInto(out.x(), point.x());
    lanes.copyInto(out.y(), point.y());
    lanes.copyInto(out.z(), point.z());
  }

  /** Doubles in ten products. */
  void twice(LanePoint point, double[] a) {
    twice(point, a, u, t);
  }

  /** Also writes x and y of the point before it was doubled, for the new z. */
  void twice(LanePoint point, double[] a, double[] oldX, double[] oldY) {
    double[] x = point.x();
    double[] y = point.y();
    lanes.multiplyInto(s, point.z(), point.z());
    lanes.multiplyInto(s, s, s);
    lanes.multiplyInto(s, s, a);
    lanes.multiplyAddInto(s, 3, x, x, s);
    lanes.scaledProductInto(point.z(), 2, point.z(), y);
    lanes.scaledProductInto(t, 2, y, y);
    lanes.scaledProductInto(oldX, 2, x, t);
    lanes.scaledProductInto(oldY, 2, t, t);
    lanes.squareMinusInto(x, s, oldX, oldX);
    lanes.timesDifferenceMinusInto(y, s, oldX, x, oldY);
  }

  /** Writes x and y of the same point for a z that is this factor greater. */
  void rescaleInto(LanePoint out, LanePoint point, double[] factor) {
    lanes.multiplyInto(s, factor, factor);
    lanes.multiplyInto(out.x(), point.x(), s);
    lanes.multiplyInto(s, s, factor);
    lanes.multiplyInto(out.y(), point.y(), s);
  }

  /**
   * Meloni's addition of points with the same z, in seven products. It writes (x, y) + step, and
   * moves step to the sum's z, which is the old one times the {@code run} that it also writes. The
   * sum may overwrite (x, y).
   */
  void addWithSameZ(
      double[] outX, double[] outY, double[] run, double[] x, double[] y, LanePoint step) {
    lanes.subtractInto(run, x, step.x());
    lanes.subtractInto(u, y, step.y());
    lanes.multiplyInto(s, run, run);
    lanes.multiplyInto(t, x, s);
    lanes.multiplyInto(step.x(), step.x(), s);
    lanes.timesDifferenceInto(step.y(), step.y(), t, step.x());
    lanes.squareMinusInto(outX, u, t, step.x());
    lanes.timesDifferenceMinusInto(outY, u, step.x(), outX, step.y());
    lanes.multiplyInto(step.z(), step.z(), run);
  }

  /** Adds a point whose z is 1, given by x and y. */
  void addAffine(LanePoint point, double[] x, double[] y) {
    rescaleInto(addend, new LanePoint(x, y, x), point.z());
    addWithSameZ(point.x(), point.y(), unusedRun, point.x(), point.y(), withZOf(point));
  }

  /** Adds any other point. */
  void add(LanePoint point, LanePoint other) {
    rescaleInto(addend, other, point.z());
    rescaleInto(point, point, other.z());
    lanes.multiplyInto(point.z(), point.z(), other.z());
    addWithSameZ(point.x(), point.y(), unusedRun, point.x(), point.y(), withZOf(point));
  }

  /** Adds a point whose z is 1 in the lanes where the bit is 1. */
  void addAffineWhere(LanePoint point, double[] bit, double[] x, double[] y) {
    copyInto(before, point);
    addAffine(point, x, y);
    selectInto(point, bit, point, before);
  }

  void selectInto(LanePoint out, double[] bit, LanePoint ifOne, LanePoint ifZero) {
    lanes.selectInto(out.x(), bit, ifOne.x(), ifZero.x());
    lanes.selectInto(out.y(), bit, ifOne.y(), ifZero.y());
    lanes.selectInto(out.z(), bit, ifOne.z(), ifZero.z());
  }

  private LanePoint withZOf(LanePoint point) {
    return new LanePoint(addend.x(), addend.y(), point.z());
  }
}
