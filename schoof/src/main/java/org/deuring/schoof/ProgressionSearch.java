package org.deuring.schoof;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.montgomery.internal.Words;
import org.deuring.schoof.Point.Infinity;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * Solves start + k·step = 0 for 0 ≤ k &lt; count, in about √(2·count) point additions. A baby step
 * i·step stands for ±i, so each giant step covers 2m + 1 values of k. Matches are on a hash of x,
 * and are confirmed on the points.
 */
final class ProgressionSearch {
  private static final int MAX_BATCH = 256;

  /** Bounds the table to about 200 MB; longer ranges take more giant steps instead. */
  private static final int MAX_BABY_STEPS = 1 << 23;

  private final EllipticCurve curve;
  private final Point start;
  private final Point step;
  private final long count;

  private ProgressionSearch(EllipticCurve curve, Point start, Point step, long count) {
    this.curve = curve;
    this.start = start;
    this.step = step;
    this.count = count;
  }

  /** Returns the least two solutions in rising order, or all if there are fewer. */
  static List<Long> firstTwo(EllipticCurve curve, Point start, Point step, long count) {
    return new ProgressionSearch(curve, start, step, count).run();
  }

  private List<Long> run() {
    int wanted = (int) Math.min(MAX_BABY_STEPS, (long) Math.sqrt(count / 2.0) + 1);
    int batchSize = Math.min(MAX_BATCH, 1 << Words.ceilLog2(wanted / 4 + 1));
    LongIntHashMap babies = new LongIntHashMap(wanted);
    int reach = fill(babies, wanted, batchSize);

    long width = 2L * reach + 1;
    PointBatch giants =
        new PointBatch(curve, GroupLaw.add(curve, start, times(reach)), times(width), batchSize);
    Point leap = times(width * batchSize);
    Set<Long> solutions = new TreeSet<>();
    for (long centre = reach; ; giants.addToAll(leap)) {
      Interrupts.check();
      for (int i = 0; i < batchSize; i++, centre += width) {
        if (centre - reach >= count || solutions.size() >= 2) {
          return solutions.stream().limit(2).toList();
        }
        int offset = giants.isInfinite(i) ? 0 : babies.getIfAbsent(giants.key(i), -1);
        if (offset >= 0) {
          confirm(solutions, centre - offset);
          confirm(solutions, centre + offset);
        }
      }
    }
  }

  /**
   * Enters 1·step … m·step, and returns m. It stops early at the identity or at a repeated key, so
   * that a key always names one pair ±i. If step has small order, solutions are dense, and the
   * shorter reach costs nothing.
   */
  private int fill(LongIntHashMap babies, int wanted, int batchSize) {
    PointBatch batch = new PointBatch(curve, step, step, batchSize);
    Point leap = times(batchSize);
    for (int reach = 0; ; batch.addToAll(leap)) {
      Interrupts.check();
      for (int i = 0; i < batchSize; i++, reach++) {
        if (reach == wanted
            || batch.isInfinite(i)
            || babies.getIfAbsentPut(batch.key(i), reach + 1) != reach + 1) {
          return reach;
        }
      }
    }
  }

  private void confirm(Set<Long> solutions, long k) {
    if (k < count && GroupLaw.add(curve, start, times(k)) instanceof Infinity) {
      solutions.add(k);
    }
  }

  private Point times(long n) {
    return GroupLaw.multiply(curve, step, BigInteger.valueOf(n));
  }
}
