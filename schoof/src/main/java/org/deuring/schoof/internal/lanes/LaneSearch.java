package org.deuring.schoof.internal.lanes;

import java.util.Arrays;
import org.deuring.montgomery.internal.lanes.LaneExponent;
import org.deuring.montgomery.internal.lanes.PrimeLanes;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * Baby-step giant-step on one curve per lane, for p &gt; 2^9, with the parity of the order known.
 *
 * <p>For any x0 and d = f(x0), the point P = (d·x0, d²) lies on the twist by d, so no square root
 * is needed. The baby steps are the odd multiples of P below 2m, and the giant steps go by 4m·P
 * from a start of the other parity than the order. A lane succeeds only if exactly one number in
 * the Hasse interval kills P, and then that is the order.
 */
final class LaneSearch {
  static final int FAILED = Integer.MIN_VALUE;

  /** Starts are rounded down to this, so that lanes share the low bits of their scalars. */
  private static final long START_GRAIN = 64;

  private static final double KEY_BIAS = 0x1.8p52;

  private final PrimeLanes lanes;
  private final LaneGroupLaw law;
  private final LaneExponent exponent;
  private final LaneGrid babies;
  private final LaneGrid giants;
  private final LanePoint point;
  private final LanePoint start;
  private final LanePoint step;
  private final LaneChain[] chains;

  /** The twisting factor d, and the twist's coefficient of x. */
  private final double[] twist;

  private final double[] twistedA;

  /** χ(d), which is 0 where a chain met the identity. */
  private final double[] character;

  /** The product of all runs, which is 0 where a sum has no chord. */
  private final double[] runs;

  private final double[] zProduct;
  private final double[] cofactor;
  private final double[] inverse;
  private final double[] chainInverse;

  /** For each chain, the product of the last z of those before it. */
  private final double[][] earlierZ;

  private final long[] scalars;

  /** The last baby step with each hash, and the one before it. Older lanes' entries are lower. */
  private int[] table = {};

  private int[] earlier = {};
  private int stamp;

  LaneSearch(PrimeLanes lanes) {
    this.lanes = lanes;
    law = new LaneGroupLaw(lanes);
    exponent = new LaneExponent(lanes);
    babies = new LaneGrid(lanes, law);
    giants = new LaneGrid(lanes, law);
    point = new LanePoint(lanes);
    start = new LanePoint(lanes);
    step = new LanePoint(lanes);
    chains = new LaneChain[] {babies.offsets, babies.centres, giants.offsets, giants.centres};
    double[][] rows = lanes.rows(8);
    twist = rows[0];
    twistedA = rows[1];
    character = rows[2];
    runs = rows[3];
    zProduct = rows[4];
    cofactor = rows[5];
    inverse = rows[6];
    chainInverse = rows[7];
    earlierZ = lanes.rows(chains.length);
    scalars = new long[lanes.capacity];
  }

  private static long hasseBound(long p) {
    return (long) Math.sqrt(4.0 * (double) p);
  }

  /** Lanes can share a batch when their scalars, which are near p, have the same length. */
  static boolean canShareBatch(long p, long q) {
    return Long.numberOfLeadingZeros(p) == Long.numberOfLeadingZeros(q);
  }

  /** Takes lanes by rising p. Each attempt uses another point and other steps. */
  void findInto(int[] traces, double[] a, double[] b, byte[] isEven, int attempt) {
    long span = 2 * hasseBound(lanes.primes[lanes.count - 1]) + START_GRAIN + 3;
    double steps = Math.sqrt(span / 4.0);
    int r = Integer.highestOneBit((int) Math.sqrt(0.8 * steps));
    int babyCentres = (int) Math.round(steps / (2 * r)) + attempt % 3;
    int m = 2 * r * babyCentres;
    int giantCentres = (int) ((span - 1) / (8L * m * r)) + 1;

    lanes.fillInto(point.x(), 1_000_003.0 * attempt + 7919);
    lanes.combineInto(point.x(), 1, point.x(), 0, a);
    lanes.multiplyAddInto(twist, 1, point.x(), point.x(), a);
    lanes.multiplyAddInto(twist, 1, twist, point.x(), b);
    lanes.multiplyInto(point.x(), point.x(), twist);
    lanes.multiplyInto(point.y(), twist, twist);
    lanes.fillInto(point.z(), 1);
    lanes.multiplyInto(twistedA, a, point.y());

    babies.walkOffsets(start, point, r, twistedA);
    babies.walkCentres(start, babyCentres);
    Arrays.fill(scalars, 2L * m);
    exponent.set(scalars);
    law.multiplyInto(step, point, twistedA, exponent);
    giants.walkOffsets(step, step, r, twistedA);

    // The first giant step lies this far below the first centre, and covers 2m − 1 more.
    long belowCentre = (2L * r - 1) * 2 * m;
    for (int lane = 0; lane < lanes.count; lane++) {
      long p = lanes.primes[lane];
      scalars[lane] =
          ((p + 1 - hasseBound(p) + belowCentre + 2L * m - 2) & -START_GRAIN) + isEven[lane];
    }
    exponent.set(scalars);
    long leastScalar = 1L << exponent.topBit();
    law.multiplyInto(start, point, twistedA, exponent);
    giants.walkCentres(start, giantCentres);

    normaliseChains();
    findSums();
    prepareTable(m);
    for (int lane = 0; lane < lanes.count; lane++) {
      // A scalar that is shorter than the others was multiplied wrongly.
      boolean usable = character[lane] != 0 && runs[lane] != 0 && scalars[lane] >= leastScalar;
      long order =
          usable ? onlyOrder(lane, scalars[lane] - belowCentre, m, 2 * r * giantCentres) : 0;
      traces[lane] =
          order == 0 ? FAILED : (int) (lanes.primes[lane] + 1 - order) * (int) character[lane];
    }
  }

  /** Finds χ(d), from the same power of d·(∏z)² that inverts each z. */
  private void normaliseChains() {
    lanes.fillInto(zProduct, 1);
    for (int k = 0; k < chains.length; k++) {
      lanes.copyInto(earlierZ[k], zProduct);
      lanes.multiplyInto(zProduct, zProduct, chains[k].lastZ());
    }
    lanes.multiplyInto(cofactor, twist, zProduct);
    lanes.multiplyInto(zProduct, cofactor, zProduct);
    exponent.setFromPrimes(-3, 2);
    exponent.powerInto(inverse, zProduct);
    lanes.scaledProductInto(character, 1, inverse, zProduct);
    // The sign χ stays on every inverse, and so on every y, where it cancels.
    lanes.multiplyInto(inverse, inverse, cofactor);
    for (int k = chains.length - 1; k >= 0; k--) {
      lanes.multiplyInto(chainInverse, inverse, earlierZ[k]);
      chains[k].normalise(chainInverse);
      lanes.multiplyInto(inverse, inverse, chains[k].lastZ());
    }
  }

  private void findSums() {
    lanes.fillInto(runs, 1);
    babies.multiplyByRunsInto(runs);
    giants.multiplyByRunsInto(runs);
    lanes.combineInto(runs, 1, runs, 0, runs);
    exponent.setFromPrimes(-2, 1);
    exponent.powerInto(inverse, runs);
    giants.findSums(inverse);
    babies.findSums(inverse);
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
  private long onlyOrder(int lane, long firstGiant, int m, int giantCount) {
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
          order = withMatch(order, lane, firstGiant + 4L * m * k, k, entry - base);
        }
      }
    }
    return Math.max(order, 0);
  }

  /** Takes the order found so far, 0 for none and −1 for several, and adds one match. */
  private long withMatch(long known, int lane, long giant, int k, int i) {
    double y = babies.y(i, lane);
    long order = giant + (y == giants.y(k, lane) ? -2L * i - 1 : 2L * i + 1);
    long p = lanes.primes[lane];
    if (y == 0) {
      return -1;
    }
    return Math.abs(p + 1 - order) > hasseBound(p) ? known : known == 0 ? order : -1;
  }
}
