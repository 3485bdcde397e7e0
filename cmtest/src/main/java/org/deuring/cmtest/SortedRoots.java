package org.deuring.cmtest;

import java.util.Arrays;
import org.deuring.poly.internal.lanes.LaneRoots;

/** Collects roots below 2^48 with the positions of their primes, and sorts them in linear time. */
final class SortedRoots implements LaneRoots.Sink {
  /** Entry i + 1 counts the roots at position i. */
  private final int[] starts;

  private long[] pairs;
  private int count;

  SortedRoots(int positions) {
    starts = new int[positions + 1];
    pairs = new long[positions + 1];
  }

  @Override
  public void accept(int position, long root) {
    pairs = count < pairs.length ? pairs : Arrays.copyOf(pairs, 2 * count);
    pairs[count++] = (long) position << 48 | root;
    starts[position + 1]++;
  }

  /** Returns each root with its position above it, rising. It may be called once. */
  long[] toArray() {
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    long[] sorted = new long[count];
    for (int i = 0; i < count; i++) {
      sorted[starts[(int) (pairs[i] >>> 48)]++] = pairs[i];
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
