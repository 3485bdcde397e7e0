package org.deuring.schoof.internal.lanes;

import java.util.Arrays;
import java.util.List;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.montgomery.internal.lanes.PrimeLanes;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.EllipticCurve;

/**
 * The traces of many curves y² = x³ + a·x + b, each over its own F_p with 2^6 &lt; p &lt; 2^48.
 * Lanes that fail, as they often do for curves with CM or much torsion, try again together with
 * other points. The last few are counted one by one. One thread uses an instance.
 */
public final class LaneTraces {
  /** The trace of a singular curve. */
  public static final int SINGULAR = Integer.MAX_VALUE;

  // These two are measured by benchmark crossovers.

  /** Long loops hide their set-up; the search's rows should still fit the second-level cache. */
  public static final int LANES = 256;

  /**
   * From primes of this many bits the search has thousands of rows, and half the lanes are faster.
   */
  public static final int HALF_LANES_BITS = 42;

  /**
   * Smaller primes make short batches that often fail. A JVM that compiles the search on those
   * sweeps 7% slower from then on, in whole runs to 2·10^7.
   */
  private static final int SEARCH_FROM = 512;

  private static final int MAX_ATTEMPTS = 12;

  private final PrimeLanes lanes;
  private final LaneParity parity;
  private final LaneSearch search;
  private final double[] laneA;
  private final double[] laneB;
  private final byte[] laneParities;
  private final int[] laneTraces;

  public LaneTraces(int laneCount) {
    lanes = new PrimeLanes(laneCount);
    parity = new LaneParity(lanes);
    search = new LaneSearch(lanes);
    laneA = lanes.row();
    laneB = lanes.row();
    laneParities = new byte[laneCount];
    laneTraces = new int[laneCount];
  }

  /** Takes rising primes, and tight coefficients. */
  public int[] traces(long[] primes, double[] a, double[] b, int count) {
    int[] traces = new int[count];
    byte[] parities = new byte[count];
    int[] pending = new int[count];
    int left = 0;
    for (int i = 0; i < count; i++) {
      if (primes[i] < SEARCH_FROM) {
        traces[i] = countedAlone(primes[i], a[i], b[i]);
      } else {
        pending[left++] = i;
      }
    }
    for (int attempt = 0; attempt < MAX_ATTEMPTS && left > 0; attempt++) {
      int failed = 0;
      for (int from = 0; from < left; from += lanes.count) {
        Interrupts.check();
        load(primes, pending, from, left);
        for (int lane = 0; lane < lanes.count; lane++) {
          int i = pending[from + lane];
          laneA[lane] = a[i];
          laneB[lane] = b[i];
          laneParities[lane] = parities[i];
        }
        if (attempt == 0) {
          parity.findInto(laneParities, laneA, laneB);
        }
        search.findInto(laneTraces, laneA, laneB, evenOrNot(), attempt);
        for (int lane = 0; lane < lanes.count; lane++) {
          int i = pending[from + lane];
          parities[i] = laneParities[lane];
          traces[i] = parities[i] < 0 ? SINGULAR : laneTraces[lane];
          if (traces[i] == LaneSearch.FAILED) {
            pending[failed++] = i;
          }
        }
      }
      left = failed;
    }
    for (int i : Arrays.copyOf(pending, left)) {
      traces[i] = countedAlone(primes[i], a[i], b[i]);
    }
    return traces;
  }

  private static int countedAlone(long p, double a, double b) {
    FiniteField field = FiniteField.prime(p);
    return EllipticCurve.ifSmooth(List.of(field.element((long) a), field.element((long) b)))
        .map(curve -> curve.trace().intValueExact())
        .orElse(SINGULAR);
  }

  /** A singular lane runs along as an odd one. */
  private byte[] evenOrNot() {
    byte[] even = new byte[lanes.count];
    for (int lane = 0; lane < even.length; lane++) {
      even[lane] = (byte) Math.max(0, laneParities[lane]);
    }
    return even;
  }

  private void load(long[] primes, int[] pending, int from, int end) {
    int count = Math.min(lanes.capacity, end - from);
    while (!LaneSearch.canShareBatch(primes[pending[from]], primes[pending[from + count - 1]])) {
      count--;
    }
    lanes.load(primes, pending, from, count);
  }
}
