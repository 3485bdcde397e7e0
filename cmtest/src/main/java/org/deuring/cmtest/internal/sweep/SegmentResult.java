package org.deuring.cmtest.internal.sweep;

import java.util.List;
import org.deuring.cmtest.TraceConsumer;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.schoof.internal.lanes.LaneTraces;

/** The traces of one segment: those from lanes in flat arrays, and the others. Both rise by p. */
record SegmentResult(LaneIdeals lanes, List<AtIdeal> others) {
  /** With {@code badFibre}, the trace is that of a minimal model's singular reduction. */
  record AtIdeal(PrimeIdeal ideal, long trace, boolean badFibre) {}

  /** Ideals of degree one, in the first {@code count} entries. Over Q there are no roots. */
  static final class LaneIdeals {
    final long[] primes;
    final long[] roots;
    int[] traces = {};
    int count;

    LaneIdeals(long[] primes, long[] roots) {
      this.primes = primes;
      this.roots = roots;
      count = primes.length;
    }

    long root(int i) {
      return roots.length == 0 ? 0 : roots[i];
    }
  }

  void deliver(TraceConsumer consumer) {
    int next = 0;
    for (AtIdeal other : others) {
      int end = next;
      while (end < lanes.count && lanes.primes[end] < other.ideal.p().longValue()) {
        end++;
      }
      deliverLanes(next, end, consumer);
      next = end;
      if (other.badFibre) {
        consumer.acceptBad(other.ideal, (int) other.trace);
      } else {
        consumer.accept(other.ideal, other.trace);
      }
    }
    deliverLanes(next, lanes.count, consumer);
  }

  private void deliverLanes(int from, int to, TraceConsumer consumer) {
    if (consumer instanceof CensusTally tally) {
      tally.acceptAll(lanes.primes, lanes.traces, from, to);
      return;
    }
    for (int i = from; i < to; i++) {
      int trace = lanes.traces[i];
      consumer.accept(
          lanes.primes[i], lanes.root(i), trace == LaneTraces.SINGULAR ? TraceConsumer.BAD : trace);
    }
  }
}
