package org.deuring.schoof.internal;

import java.util.Arrays;
import org.deuring.montgomery.internal.PrimeLanes;

/**
 * The points start + k·step in each lane, at ten products a point. Each z divides the next, so one
 * inversion at the end serves the whole chain.
 */
final class LaneChain {
  private final PrimeLanes lanes;
  private final LaneGroupLaw law;
  private final LanePoint stride;
  private final double[] square;

  /** After {@link #normalise}: the affine x, tight. */
  double[][] x = {};

  private double[][] y = {};

  /** First the ratio of the next z to this one; after {@link #normalise}, 1/z. */
  private double[][] scales = {};

  private int length;

  LaneChain(PrimeLanes lanes, LaneGroupLaw law) {
    this.lanes = lanes;
    this.law = law;
    stride = new LanePoint(lanes);
    square = lanes.row();
  }

  /** Returns the last point's z. */
  double[] walk(LanePoint start, LanePoint step, int points) {
    length = points;
    x = grown(x);
    y = grown(y);
    scales = grown(scales);
    law.rescaleInto(new LanePoint(x[0], y[0], scales[0]), start, step.z());
    law.rescaleInto(stride, step, start.z());
    lanes.multiplyInto(stride.z(), start.z(), step.z());
    for (int k = 1; k < length; k++) {
      law.addWithSameZ(x[k], y[k], scales[k - 1], x[k - 1], y[k - 1], stride);
    }
    return stride.z();
  }

  private double[][] grown(double[][] rows) {
    if (rows.length >= length) {
      return rows;
    }
    double[][] more = Arrays.copyOf(rows, length);
    for (int k = rows.length; k < length; k++) {
      more[k] = lanes.row();
    }
    return more;
  }

  void normalise(double[] inverseOfLastZ) {
    lanes.copyInto(scales[length - 1], inverseOfLastZ);
    for (int k = length - 1; k >= 0; k--) {
      if (k < length - 1) {
        lanes.multiplyInto(scales[k], scales[k], scales[k + 1]);
      }
      lanes.multiplyInto(square, scales[k], scales[k]);
      lanes.scaledProductInto(x[k], 1, x[k], square);
    }
  }

  /** Returns the affine y of one point, tight. */
  double affineY(int k, int lane) {
    double scale = scales[k][lane];
    return lanes.product(
        lane, lanes.product(lane, y[k][lane], scale), lanes.product(lane, scale, scale));
  }
}
