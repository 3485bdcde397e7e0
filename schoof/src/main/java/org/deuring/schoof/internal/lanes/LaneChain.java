package org.deuring.schoof.internal.lanes;

import org.deuring.montgomery.internal.lanes.PrimeLanes;

/**
 * The points start + k·step in each lane, at twelve products a point. Each z divides the next, so
 * one inversion at the end serves the whole chain.
 */
final class LaneChain {
  private final PrimeLanes lanes;
  private final LaneGroupLaw law;
  private final LanePoint stride;
  private final double[] square;

  /** After {@link #normalise}: the affine coordinates, tight. */
  double[][] x = {};

  double[][] y = {};

  /** First the ratio of the next z to this one; after {@link #normalise}, 1/z. */
  private double[][] scales = {};

  private int length;

  LaneChain(PrimeLanes lanes, LaneGroupLaw law) {
    this.lanes = lanes;
    this.law = law;
    stride = new LanePoint(lanes);
    square = lanes.row();
  }

  void walk(LanePoint start, LanePoint step, int points) {
    length = points;
    x = lanes.atLeast(x, length);
    y = lanes.atLeast(y, length);
    scales = lanes.atLeast(scales, length);
    law.rescaleInto(new LanePoint(x[0], y[0], scales[0]), start, step.z());
    law.rescaleInto(stride, step, start.z());
    lanes.multiplyInto(stride.z(), start.z(), step.z());
    for (int k = 1; k < length; k++) {
      law.addWithSameZ(x[k], y[k], scales[k - 1], x[k - 1], y[k - 1], stride);
    }
  }

  double[] lastZ() {
    return stride.z();
  }

  void normalise(double[] inverseOfLastZ) {
    lanes.copyInto(scales[length - 1], inverseOfLastZ);
    for (int k = length - 1; k >= 0; k--) {
      if (k < length - 1) {
        lanes.multiplyInto(scales[k], scales[k], scales[k + 1]);
      }
      lanes.multiplyInto(square, scales[k], scales[k]);
      lanes.scaledProductInto(x[k], 1, x[k], square);
      lanes.multiplyInto(square, square, scales[k]);
      lanes.scaledProductInto(y[k], 1, y[k], square);
    }
  }
}
