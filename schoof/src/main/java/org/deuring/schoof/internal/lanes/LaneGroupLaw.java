package org.deuring.schoof.internal.lanes;

import org.deuring.montgomery.internal.lanes.LaneExponent;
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
  private final LanePoint sum;

  LaneGroupLaw(PrimeLanes lanes) {
    this.lanes = lanes;
    s = lanes.row();
    t = lanes.row();
    u = lanes.row();
    addend = new LanePoint(lanes);
    sum = new LanePoint(lanes);
  }

  void copyInto(LanePoint out, LanePoint point) {
    lanes.copyInto(out.x(), point.x());
    lanes.copyInto(out.y(), point.y());
    lanes.copyInto(out.z(), point.z());
  }

  void twice(LanePoint point, double[] a) {
    double[] x = point.x();
    double[] y = point.y();
    lanes.multiplyInto(s, point.z(), point.z());
    lanes.multiplyInto(s, s, s);
    lanes.multiplyInto(s, s, a);
    lanes.multiplyAddInto(s, 3, x, x, s);
    lanes.scaledProductInto(point.z(), 2, point.z(), y);
    lanes.multiplyInto(t, y, y);
    lanes.scaledProductInto(u, 4, x, t);
    lanes.scaledProductInto(t, 8, t, t);
    lanes.squareMinusInto(x, s, u, u);
    lanes.timesDifferenceMinusInto(y, s, u, x, t);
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
   * moves step to the sum's z, which is the old one times the {@code run} that it also writes.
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

  /** Takes an affine base, and positive scalars that all have the same bit length. */
  void multiplyInto(LanePoint out, LanePoint base, double[] a, LaneExponent scalar) {
    copyInto(out, base);
    for (int bit = scalar.topBit() - 1; bit >= 0; bit--) {
      twice(out, a);
      if (scalar.isSetInAny(bit)) {
        rescaleInto(addend, base, out.z());
        lanes.copyInto(addend.z(), out.z());
        addWithSameZ(sum.x(), sum.y(), sum.z(), out.x(), out.y(), addend);
        if (scalar.isSetInAll(bit)) {
          lanes.copyInto(sum.z(), addend.z());
          copyInto(out, sum);
          continue;
        }
        double[] chosen = scalar.bit(bit);
        lanes.selectInto(out.x(), chosen, sum.x(), out.x());
        lanes.selectInto(out.y(), chosen, sum.y(), out.y());
        lanes.selectInto(out.z(), chosen, addend.z(), out.z());
      }
    }
  }
}
