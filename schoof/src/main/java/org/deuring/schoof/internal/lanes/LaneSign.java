package org.deuring.schoof.internal.lanes;

import org.deuring.montgomery.internal.lanes.LaneExponent;
import org.deuring.montgomery.internal.lanes.PrimeLanes;

/**
 * Chooses between the traces t and −t in each lane. A point P has (p + 1)·P = trace·P, which
 * decides unless 2t kills it. As in {@link LaneSearch}, P lies on a twist and needs no square root.
 */
final class LaneSign {
  private final PrimeLanes lanes;
  private final LaneGroupLaw law;
  private final LaneExponent exponent;
  private final LanePoint point;
  private final LanePoint addend;
  private final LanePoint sum;
  private final LanePoint byOrder;
  private final LanePoint byTrace;
  private final double[] twist;
  private final double[] twistedA;
  private final double[] character;
  private final double[] started;
  private final long[] scalars;

  LaneSign(PrimeLanes lanes) {
    this.lanes = lanes;
    law = new LaneGroupLaw(lanes);
    exponent = new LaneExponent(lanes);
    point = new LanePoint(lanes);
    addend = new LanePoint(lanes);
    sum = new LanePoint(lanes);
    byOrder = new LanePoint(lanes);
    byTrace = new LanePoint(lanes);
    twist = lanes.row();
    twistedA = lanes.row();
    character = lanes.row();
    started = lanes.row();
    scalars = new long[lanes.capacity];
  }

  /** Takes smooth curves and t &gt; 0. Writes the trace, or 0 where the point does not decide. */
  void findInto(double[] out, double[] a, double[] b, double[] t) {
    lanes.fillInto(point.x(), 7919);
    lanes.combineInto(point.x(), 1, point.x(), 0, a);
    lanes.multiplyAddInto(twist, 1, point.x(), point.x(), a);
    lanes.multiplyAddInto(twist, 1, twist, point.x(), b);
    lanes.multiplyInto(point.x(), point.x(), twist);
    lanes.multiplyInto(point.y(), twist, twist);
    lanes.fillInto(point.z(), 1);
    lanes.multiplyInto(twistedA, a, point.y());
    exponent.setFromPrimes(-1, 2);
    exponent.powerInto(character, twist);
    for (int lane = 0; lane < lanes.count; lane++) {
      scalars[lane] = lanes.primes[lane] + 1;
    }
    multiplyInto(byOrder);
    for (int lane = 0; lane < lanes.count; lane++) {
      scalars[lane] = (long) t[lane];
    }
    multiplyInto(byTrace);
    law.rescaleInto(sum, byOrder, byTrace.z());
    law.rescaleInto(addend, byTrace, byOrder.z());
    lanes.scaledProductInto(twist, 1, byOrder.z(), byTrace.z());
    for (int lane = 0; lane < lanes.count; lane++) {
      double y = lanes.tight(lane, sum.y()[lane]);
      double other = lanes.tight(lane, addend.y()[lane]);
      boolean decides = twist[lane] != 0 && y != 0 && Math.abs(y) == Math.abs(other);
      out[lane] = decides ? y / other * lanes.tight(lane, character[lane]) * t[lane] : 0;
    }
  }

  /** The scalars may differ in length: a lane stays at the point until its top bit has passed. */
  private void multiplyInto(LanePoint out) {
    long least = Long.MAX_VALUE;
    for (int lane = 0; lane < lanes.count; lane++) {
      least = Math.min(least, scalars[lane]);
    }
    exponent.set(scalars);
    law.copyInto(out, point);
    lanes.copyInto(started, exponent.bit(exponent.topBit()));
    for (int bit = exponent.topBit() - 1; bit >= 0; bit--) {
      law.twice(out, twistedA);
      double[] chosen = exponent.bit(bit);
      if (exponent.isSetInAny(bit)) {
        law.rescaleInto(addend, point, out.z());
        lanes.copyInto(addend.z(), out.z());
        law.addWithSameZ(sum.x(), sum.y(), sum.z(), out.x(), out.y(), addend);
        lanes.selectInto(out.x(), chosen, sum.x(), out.x());
        lanes.selectInto(out.y(), chosen, sum.y(), out.y());
        lanes.selectInto(out.z(), chosen, addend.z(), out.z());
      }
      if (least >> (bit + 1) == 0) {
        lanes.selectInto(out.x(), started, out.x(), point.x());
        lanes.selectInto(out.y(), started, out.y(), point.y());
        lanes.selectInto(out.z(), started, out.z(), point.z());
        lanes.selectInto(started, started, started, chosen);
      }
    }
  }
}
