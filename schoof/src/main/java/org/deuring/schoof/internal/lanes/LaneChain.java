package org.deuring.schoof.internal.lanes;

import org.deuring.montgomery.internal.lanes.PrimeLanes;

/**
 * The points start + k·step in each lane, at twelve products a point. Each z divides the next, so
 * all can be brought to any multiple of the last one, without an inversion.
 */
final class LaneChain {
  private final PrimeLanes lanes;
  private final LaneGroupLaw law;
  private final LanePoint stride;
  private final double[] square;

  /** After {@link #normalise}: the coordinates for the common z, tight. */
  double[][] x = {};

  double[][] y = {};

  /** First the ratio of the next z to this one; then that of the common z. */
  private double[][] scales = {};

  private int length;

  LaneChain(PrimeLanes lanes, LaneGroupLaw law) {
    this.lanes = lanes;
    this.law = law;
    stride = new LanePoint(lanes);
    square = lanes.row();
  }

  void walk(LanePoint start, LanePoint step, int points) {
    reserve(points);
    law.rescaleInto(new LanePoint(x[0], y[0], scales[0]), start, step.z());
    law.rescaleInto(stride, step, start.z());
    lanes.multiplyInto(stride.z(), start.z(), step.z());
    addStrides();
  }

  /** Walks H, 3H, …, (2n − 1)·H, and replaces H by 2n·H. */
  void walkOddMultiples(LanePoint h, int n, double[] a) {
    reserve(n);
    law.copyInto(stride, h);
    law.twice(stride, a, x[0], y[0]);
    addStrides();
    if (n == 1) {
      law.copyInto(h, stride);
    } else {
      law.add(h, new LanePoint(x[n - 1], y[n - 1], stride.z()));
    }
  }

  private void reserve(int points) {
    length = points;
    x = lanes.atLeast(x, length);
    y = lanes.atLeast(y, length);
    scales = lanes.atLeast(scales, length);
  }

  private void addStrides() {
    for (int k = 1; k < length; k++) {
      law.addWithSameZ(x[k], y[k], scales[k - 1], x[k - 1], y[k - 1], stride);
    }
  }

  int length() {
    return length;
  }

  double[] lastZ() {
    return stride.z();
  }

  /** Brings all points to the z that is this factor times the last one. */
  void normalise(double[] factor) {
    lanes.copyInto(scales[length - 1], factor);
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
