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
record RangeTask(Map<String, String> curve, boolean minimal, boolean countPoints)
    implements Function1<Iterator<NormRange>, byte[]>, Serializable {
  private record Prepared(RangeTask task, Sweep sweep, CheckpointFormat format) {}

  /** An executor's tasks share the curve, with its field and its buffers. */
  private static @Nullable Prepared last;

  CheckpointFormat format() {
    return new CheckpointFormat(new CellReader().curve(curve), minimal);
  }

  private static synchronized Prepared prepare(RangeTask task) {
    if (last == null || !last.task.equals(task)) {
      Curve curve = new CellReader().curve(task.curve);
      Sweep sweep = task.minimal ? Sweep.of(curve).minimal() : Sweep.of(curve);
      last =
          new Prepared(
              task,
              task.countPoints ? sweep.countingPoints() : sweep,
              new CheckpointFormat(curve, task.minimal));
    }
    return last;
  }

  @Override
  public byte[] apply(Iterator<NormRange> partition) {
    NormRange range = partition.next();
    Prepared prepared = prepare(this);
    return prepared.format.write(prepared.sweep.census(range.from(), range.bound()));
  }
}
