package org.deuring.schoof.internal;

import java.util.Arrays;
import org.deuring.montgomery.internal.LaneExponent;
import org.deuring.montgomery.internal.PrimeLanes;
import org.deuring.montgomery.internal.Words;

/**
 * Baby-step giant-step on one curve per lane, for p ≥ 2^12, with the parity of the order known.
 *
 * <p>For any x0 and d = f(x0), the point P = (d·x0, d²) lies on the twist by d, so no square root
 * is needed. The baby steps are the odd multiples of P below 2m, and the giant steps go by 4m·P
 * from a start of the other parity than the order. A lane succeeds only if exactly one number in
 * the Hasse interval kills P, and then that is the order.
 */
final class LaneSearch {
  static final long MIN_PRIME = 1 << 12;
  static final int FAILED = Integer.MIN_VALUE;

  /** Starts are rounded down to this, so that lanes share the low bits of their scalars. */
  private static final long START_GRAIN = 32;

  private static final double KEY_BIAS = 0x1.8p52;

  private final PrimeLanes lanes;
  private final LaneGroupLaw law;
  private final LaneExponent exponent;
  private final LaneChain babies;
  private final LaneChain giants;
  private final LanePoint point;
  private final LanePoint start;
  private final LanePoint step;
  private final double[][] rows;
  private final long[] starts;
  private final long[] scalars;

  /** The last baby step with each hash, and the one before it. Older lanes' entries are lower. */
  private int[] table = {};

  private int[] earlier = {};
  private int stamp;

  LaneSearch(PrimeLanes lanes) {
    this.lanes = lanes;
    law = new LaneGroupLaw(lanes);
    exponent = new LaneExponent(lanes);
    babies = new LaneChain(lanes, law);
    giants = new LaneChain(lanes, law);
    point = new LanePoint(lanes);
    start = new LanePoint(lanes);
    step = new LanePoint(lanes);
    rows = lanes.rows(4);
    starts = new long[lanes.capacity];
    scalars = new long[lanes.capacity];
  }

  private static long hasseBound(long p) {
    return (long) Math.sqrt(4.0 * (double) p);
  }

  private static long lowestStart(long p) {
    return (p + 1 - hasseBound(p)) & -START_GRAIN;
  }

  /** Lanes can share a batch when their scalars have the same length. */
  static boolean canShareBatch(long p, long q) {
    return Long.numberOfLeadingZeros(lowestStart(p)) == Long.numberOfLeadingZeros(lowestStart(q));
  }

  /** Takes lanes by rising p. Each attempt uses another point and other steps. */
  void findInto(int[] traces, double[] a, double[] b, byte[] isEven, int attempt) {
    long span = 2 * hasseBound(lanes.primes[lanes.count - 1]) + START_GRAIN;
    int m = (int) Math.sqrt(span / 4.0) + attempt;
    int giantCount = (int) ((span + 2L * m) / (4L * m)) + 1;
    double[] d = rows[0];
    double[] twistedA = rows[1];
    lanes.fillInto(point.x(), 1_000_003.0 * attempt + 7919);
    lanes.combineInto(point.x(), 1, point.x(), 0, a);
    lanes.multiplyAddInto(d, 1, point.x(), point.x(), a);
    lanes.multiplyAddInto(d, 1, d, point.x(), b);
    lanes.multiplyInto(point.x(), point.x(), d);
    lanes.multiplyInto(point.y(), d, d);
    lanes.fillInto(point.z(), 1);
    lanes.multiplyInto(twistedA, a, point.y());

    law.copyInto(step, point);
    law.twice(step, twistedA);
    double[] babyZ = babies.walk(point, step, m);
    Arrays.fill(scalars, 4L * m);
    exponent.set(scalars);
    law.multiplyInto(step, point, twistedA, exponent);
    for (int lane = 0; lane < lanes.count; lane++) {
      starts[lane] = lowestStart(lanes.primes[lane]) + isEven[lane];
    }
    exponent.set(starts);
    law.multiplyInto(start, point, twistedA, exponent);
    double[] character = invert(d, babyZ, giants.walk(start, step, giantCount));

    prepareTable(m);
    for (int lane = 0; lane < lanes.count; lane++) {
      long order = character[lane] == 0 ? 0 : onlyOrder(lane, m, giantCount);
      traces[lane] =
          order == 0 ? FAILED : (int) (lanes.primes[lane] + 1 - order) * (int) character[lane];
    }
  }

  /** Normalises both chains and returns χ(d), all from one power of w = d·(z·z′)². */
  private double[] invert(double[] d, double[] babyZ, double[] giantZ) {
    double[] cofactor = rows[1];
    double[] w = rows[2];
    double[] inverse = rows[3];
    lanes.multiplyInto(w, babyZ, giantZ);
    lanes.multiplyInto(cofactor, d, w);
    lanes.multiplyInto(w, cofactor, w);
    exponent.setFromPrimes(-3, 2);
    exponent.powerInto(inverse, w);
    double[] character = d;
    lanes.scaledProductInto(character, 1, inverse, w);
    // The sign χ stays on both inverses, and so on both y, where it cancels.
    lanes.multiplyInto(inverse, inverse, cofactor);
    lanes.multiplyInto(w, inverse, giantZ);
    babies.normalise(w);
    lanes.multiplyInto(w, inverse, babyZ);
    giants.normalise(w);
    return character;
  }

  private void prepareTable(int m) {
    int size = 1 << Math.min(Words.ceilLog2(48L * m), Math.max(13, Words.ceilLog2(8L * m)));
    if (table.length != size || stamp > 1 << 30) {
      table = new int[size];
      stamp = 1;
    }
    earlier = earlier.length < m ? new int[2 * m] : earlier;
  }

  private static int hash(double tight, int mask) {
    return (int) Double.doubleToRawLongBits(tight + KEY_BIAS) & mask;
  }

  /** Returns 0 unless exactly one order fits. */
  private long onlyOrder(int lane, int m, int giantCount) {
    int[] slots = table;
    int mask = slots.length - 1;
    int base = stamp;
    stamp += m;
    double[][] babyX = babies.x;
    for (int i = 0; i < m; i++) {
      int slot = hash(babyX[i][lane], mask);
      earlier[i] = slots[slot];
      slots[slot] = base + i;
    }
    double[][] giantX = giants.x;
    long order = 0;
    for (int k = 0; k < giantCount && order >= 0; k++) {
      double x = giantX[k][lane];
      for (int entry = slots[hash(x, mask)]; entry >= base; entry = earlier[entry - base]) {
        if (babyX[entry - base][lane] == x) {
          order = withMatch(order, lane, starts[lane] + 4L * m * k, k, entry - base);
        }
      }
    }
    return Math.max(order, 0);
  }

  /** Takes the order found so far, 0 for none and −1 for several, and adds one match. */
  private long withMatch(long known, int lane, long giant, int k, int i) {
    double y = babies.affineY(i, lane);
    long order = giant + (y == giants.affineY(k, lane) ? -2L * i - 1 : 2L * i + 1);
    long p = lanes.primes[lane];
    if (y == 0) {
      return -1;
    }
    return Math.abs(p + 1 - order) > hasseBound(p) ? known : known == 0 ? order : -1;
  }
}
