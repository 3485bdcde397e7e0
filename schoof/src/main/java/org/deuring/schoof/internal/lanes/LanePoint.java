package org.deuring.schoof.internal.lanes;

import org.deuring.montgomery.internal.lanes.PrimeLanes;

/** One point per lane, in Jacobian coordinates (x/z², y/z³). Here x is below 0.8p, y below 1.6p. */
@SuppressWarnings("ArrayRecordComponent") // The rows are the storage, and are never compared.
record LanePoint(double[] x, double[] y, double[] z) {
  LanePoint(PrimeLanes lanes) {
    this(lanes.row(), lanes.row(), lanes.row());
  }
}
