package org.deuring.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.deuring.cli.census.SweepCost;

/** The norms from one to another, both inclusive. */
record NormRange(long from, long bound) implements Serializable {
  double seconds() {
    return SweepCost.secondsBelow(bound + 1) - SweepCost.secondsBelow(from);
  }

  /** Cuts it into at most this many ranges of about equal cost, none of them empty. */
  List<NormRange> split(int parts) {
    List<NormRange> ranges = new ArrayList<>();
    long next = from;
    for (int i = 1; i <= parts; i++) {
      long end =
          i == parts
              ? bound
              : Math.min(
                  bound,
                  SweepCost.normAfter(SweepCost.secondsBelow(from) + seconds() * i / parts) - 1);
      if (end >= next) {
        ranges.add(new NormRange(next, end));
        next = end + 1;
      }
    }
    return ranges;
  }
}
