package org.deuring.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.deuring.cmtest.Census;

/** The parts of a range that are done. Neighbours merge at once, so memory follows the gaps. */
final class Coverage {
  private final NormRange whole;
  private final NavigableMap<Long, Census> byStart = new TreeMap<>();

  Coverage(NormRange whole) {
    this.whole = whole;
  }

  /**
   * Passes over a part that sticks out of the range or overlaps another, so no norm counts twice.
   */
  void add(Census part) {
    Map.Entry<Long, Census> before = byStart.floorEntry(part.bound());
    if (part.from() < whole.from()
        || part.bound() > whole.bound()
        || (before != null && before.getValue().bound() >= part.from())) {
      return;
    }
    Census merged =
        before != null && before.getValue().bound() + 1 == part.from()
            ? before.getValue().plus(part)
            : part;
    Census after = byStart.remove(part.bound() + 1);
    byStart.put(merged.from(), after == null ? merged : merged.plus(after));
  }

  List<NormRange> gaps() {
    List<NormRange> gaps = new ArrayList<>();
    long next = whole.from();
    for (Census done : byStart.values()) {
      gaps.add(new NormRange(next, done.from() - 1));
      next = done.bound() + 1;
    }
    gaps.add(new NormRange(next, whole.bound()));
    return gaps.stream().filter(gap -> gap.from() <= gap.bound()).toList();
  }

  Census total() {
    if (!gaps().isEmpty()) {
      throw new IllegalStateException("the census lacks " + gaps());
    }
    return byStart.values().iterator().next();
  }
}
