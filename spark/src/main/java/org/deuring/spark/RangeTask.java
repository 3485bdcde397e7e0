package org.deuring.spark;

import java.io.Serializable;
import java.util.Map;
import org.deuring.cli.cells.CellReader;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Sweep;
import org.deuring.formats.CheckpointFormat;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;

/** Sweeps a partition's one range on one thread, and returns it as a checkpoint. */
record RangeTask(Map<String, String> curve)
    implements Function1<Iterator<NormRange>, byte[]>, Serializable {
  private record Prepared(Map<String, String> curve, Sweep sweep, CheckpointFormat format) {}

  /** An executor's tasks share the curve, with its field and its buffers. */
  private static @Nullable Prepared last;

  static CheckpointFormat format(Map<String, String> curve) {
    return new CheckpointFormat(new CellReader().curve(curve));
  }

  private static synchronized Prepared prepare(Map<String, String> cells) {
    if (last == null || !last.curve.equals(cells)) {
      Curve curve = new CellReader().curve(cells);
      last = new Prepared(cells, Sweep.of(curve), new CheckpointFormat(curve));
    }
    return last;
  }

  @Override
  public byte[] apply(Iterator<NormRange> partition) {
    NormRange range = partition.next();
    Prepared prepared = prepare(curve);
    return prepared.format.write(prepared.sweep.census(range.from(), range.bound()));
  }
}
