package org.deuring.schoof.internal.lanes;

import org.deuring.montgomery.internal.lanes.PrimeLanes;

/**
 * The x-coordinates of an arithmetic progression of points in each lane, at 3.5 products a point.
 * Two short chains give centres C and offsets S. The points are C ± S, where both signs share a
 * run, and all runs share one inversion.
 *
 * <p>With the offsets H, 3H, …, (2r − 1)·H and centres 4r·H apart, point k is the first centre plus
 * (2k + 1 − 2r)·H.
 */
final class LaneGrid {
  final LaneChain offsets;
  final LaneChain centres;

  /** After {@link #findSums}: the x of each point, tight. */
  double[][] x = {};

  private final PrimeLanes lanes;
  private final LaneGroupLaw law;
  private final LanePoint stride;
  private final double[] slope;
  private double[][] negatedY = {};

  /**
   * By centre, then offset: first the product of the runs before it, then the inverse of its own.
   */
  private double[][] inverses = {};

  private int r;
  private int pairs;

  LaneGrid(PrimeLanes lanes, LaneGroupLaw law) {
    this.lanes = lanes;
    this.law = law;
    offsets = new LaneChain(lanes, law);
    centres = new LaneChain(lanes, law);
    stride = new LanePoint(lanes);
    slope = lanes.row();
  }

  /** Takes H and a power of 2, and writes 2r·H to {@code half}, which may be H. */
  void walkOffsets(LanePoint half, LanePoint h, int count, double[] a) {
    r = count;
    law.copyInto(stride, h);
    law.twice(stride, a);
    offsets.walk(h, stride, r);
    for (int multiple = 1; multiple < r; multiple *= 2) {
      law.twice(stride, a);
    }
    law.copyInto(half, stride);
    law.twice(stride, a);
  }

  void walkCentres(LanePoint first, int count) {
    centres.walk(first, stride, count);
    pairs = r * count;
  }

  /** Multiplies a row by all runs, once both chains are normalised. */
  void multiplyByRunsInto(double[] product) {
    inverses = lanes.atLeast(inverses, pairs + 1);
    lanes.copyInto(inverses[0], product);
    for (int n = 0; n < pairs; n++) {
      lanes.timesDifferenceInto(inverses[n + 1], inverses[n], centres.x[n / r], offsets.x[n % r]);
    }
    lanes.copyInto(product, inverses[pairs]);
  }

  /** Takes the inverse of that row, and leaves the inverse of what it was before. */
  void findSums(double[] inverse) {
    x = lanes.atLeast(x, 2 * pairs);
    negatedY = lanes.atLeast(negatedY, r);
    for (int j = 0; j < r; j++) {
      lanes.combineInto(negatedY[j], -1, offsets.y[j], 0, offsets.y[j]);
    }
    for (int n = pairs - 1; n >= 0; n--) {
      int i = n / r;
      int j = n % r;
      lanes.multiplyInto(inverses[n], inverses[n], inverse);
      lanes.timesDifferenceInto(inverse, inverse, centres.x[i], offsets.x[j]);
      lanes.timesDifferenceInto(slope, inverses[n], centres.y[i], offsets.y[j]);
      lanes.squareMinusInto(x[2 * r * i + r + j], slope, centres.x[i], offsets.x[j]);
      lanes.timesDifferenceInto(slope, inverses[n], centres.y[i], negatedY[j]);
      lanes.squareMinusInto(x[2 * r * i + r - 1 - j], slope, centres.x[i], offsets.x[j]);
    }
  }

  /** Returns the y of one point, tight. */
  double y(int k, int lane) {
    int i = k >> Integer.numberOfTrailingZeros(2 * r);
    int place = (k & (2 * r - 1)) - r;
    int j = place ^ (place >> 31);
    double centreY = centres.y[i][lane];
    double rise = centreY - Math.copySign(1.0, place + 0.5) * offsets.y[j][lane];
    double lambda = lanes.product(lane, rise, inverses[r * i + j][lane]);
    return lanes.tight(
        lane, lanes.product(lane, lambda, centres.x[i][lane] - x[k][lane]) - centreY);
  }
}
