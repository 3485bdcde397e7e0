package org.deuring.cmtest.internal.sweep;

import org.deuring.poly.internal.lanes.LaneRoots;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** Collects roots below 2^48 with the positions of their primes, and sorts them in linear time. */
final class SortedRoots implements LaneRoots.Sink {
  /** Entry i + 1 counts the roots at position i. */
  private final int[] starts;

  private final LongArrayList pairs;

  SortedRoots(int positions) {
    starts = new int[positions + 1];
    pairs = new LongArrayList(positions + 1);
  }

  @Override
  public void accept(int position, long root) {
    pairs.add((long) position << 48 | root);
    starts[position + 1]++;
  }

  /** Returns each root with its position above it, rising. It may be called once. */
  long[] toArray() {
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    int count = pairs.size();
    long[] sorted = new long[count];
    for (int i = 0; i < count; i++) {
      long pair = pairs.get(i);
      sorted[starts[(int) (pair >>> 48)]++] = pair;
    }
    // Only the few roots of one prime can still be out of order.
    for (int i = 1; i < count; i++) {
      long pair = sorted[i];
      int at = i;
      for (; at > 0 && sorted[at - 1] > pair; at--) {
        sorted[at] = sorted[at - 1];
      }
      sorted[at] = pair;
    }
    return sorted;
  }
}
