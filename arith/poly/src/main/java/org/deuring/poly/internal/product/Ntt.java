package org.deuring.poly.internal.product;

import java.util.Arrays;
import org.deuring.montgomery.internal.lanes.Lanes;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * The number-theoretic transform on doubles, arranged so that all arithmetic is in long {@link
 * Lanes} loops.
 *
 * <p>A leaf is Pease's constant-geometry transform in radix 4: the data lie in four arrays, two
 * levels of butterflies combine whole arrays, and a shuffle brings the next two levels into
 * position. A larger transform halves x^n − 1 down to leaves, and twists each into a plain one, so
 * the tables stay small at any size.
 *
 * <p>Bounds, for p &lt; 2^49: {@link #forward} takes magnitudes up to 1.5p and returns them below
 * 1.92p, small enough to multiply. {@link #inverse} takes them up to 1.5p, and returns them below
 * 3p. A spectrum's order is private to this class.
 */
public final class Ntt {
  static final int LOG_LEAF = 11;
  static final int LEAF = 1 << LOG_LEAF;
  public static final int MIN_SIZE = 16;

  /** From this level, a shuffle keeps the blocks in runs, which array copies move: NttBenchmark. */
  private static final int RUN_LEVEL = 3;

  private static final ThreadLocal<Ntt> PER_THREAD = ThreadLocal.withInitial(Ntt::new);

  private final double[][] front = new double[4][LEAF / 4];
  private final double[][] back = new double[4][LEAF / 4];
  private final double[] lower = new double[LEAF];
  private final double[] upper = new double[LEAF];
  private final double[] constant = new double[LEAF];
  private final double[][] twists = new double[NttPrime.MAX_LOG_SIZE + 1][];

  private Ntt() {}

  /** Returns the least size that holds this many entries. */
  public static int sizeFor(int length) {
    return Math.max(MIN_SIZE, 1 << Words.ceilLog2(length));
  }

  /** Transforms the first {@code size} entries in place; size is a power of 2 from MIN_SIZE. */
  public static void forward(double[] data, int size, NttPrime prime) {
    assert size >= MIN_SIZE && Integer.bitCount(size) == 1;
    Ntt ntt = PER_THREAD.get();
    if (size <= LEAF) {
      ntt.forwardLeaf(data, size, prime);
    } else {
      ntt.forwardBlock(data, Integer.numberOfTrailingZeros(size), 0, ones(prime), prime);
    }
  }

  /** Undoes {@link #forward}, up to a factor of {@code size}. */
  public static void inverse(double[] data, int size, NttPrime prime) {
    assert size >= MIN_SIZE && Integer.bitCount(size) == 1;
    Ntt ntt = PER_THREAD.get();
    if (size <= LEAF) {
      ntt.inverseLeaf(data, size, prime);
    } else {
      ntt.inverseBlock(data, Integer.numberOfTrailingZeros(size), 0, ones(prime), prime);
    }
  }

  private static double[] ones(NttPrime prime) {
    return prime.forward.powersOfRoot(0);
  }

  private void forwardBlock(double[] data, int log, int block, double[] twist, NttPrime prime) {
    int start = block << log;
    if (log == LOG_LEAF) {
      System.arraycopy(data, start, lower, 0, LEAF);
      prime.lanes.multiplyInto(lower, lower, twist, LEAF);
      forwardLeaf(lower, LEAF, prime);
      System.arraycopy(lower, 0, data, start, LEAF);
      return;
    }
    combineHalves(data, start, 1 << (log - 1), prime.forward.ofBlock(block), true, prime.lanes);
    forwardBlock(data, log - 1, 2 * block, twist, prime);
    forwardBlock(data, log - 1, 2 * block + 1, upperTwist(log, twist, prime.forward, prime), prime);
  }

  private void inverseBlock(double[] data, int log, int block, double[] twist, NttPrime prime) {
    int start = block << log;
    if (log == LOG_LEAF) {
      System.arraycopy(data, start, lower, 0, LEAF);
      inverseLeaf(lower, LEAF, prime);
      prime.lanes.multiplyInto(lower, lower, twist, LEAF);
      System.arraycopy(lower, 0, data, start, LEAF);
      return;
    }
    inverseBlock(data, log - 1, 2 * block, twist, prime);
    inverseBlock(
        data, log - 1, 2 * block + 1, upperTwist(log, twist, prime.backward, prime), prime);
    combineHalves(data, start, 1 << (log - 1), prime.backward.ofBlock(block), false, prime.lanes);
  }

  /** The roots of a block's upper half are those of its lower half times a root of its order. */
  private double[] upperTwist(int log, double[] twist, Twiddles twiddles, NttPrime prime) {
    if (twists[log] == null) {
      twists[log] = new double[LEAF];
    }
    prime.lanes.multiplyTightlyInto(twists[log], twist, twiddles.powersOfRoot(log), LEAF);
    return twists[log];
  }

  private void combineHalves(
      double[] data, int start, int half, double root, boolean forward, Lanes lanes) {
    Arrays.fill(constant, root);
    for (int at = start; at < start + half; at += LEAF) {
      System.arraycopy(data, at, lower, 0, LEAF);
      System.arraycopy(data, at + half, upper, 0, LEAF);
      if (forward) {
        lanes.reducingButterflies(lower, upper, constant, LEAF);
      } else {
        lanes.reducingInverseButterflies(lower, upper, constant, LEAF);
      }
      System.arraycopy(lower, 0, data, at, LEAF);
      System.arraycopy(upper, 0, data, at + half, LEAF);
    }
  }

  /** Returns the block whose entry j lies at j·2^level + position, across the four rows. */
  static int blockAt(int level, int position) {
    int earlier = level - 2;
    return earlier < RUN_LEVEL
        ? position
        : 4 * blockAt(earlier, position & ((1 << earlier) - 1)) + (position >> earlier);
  }

  private void forwardLeaf(double[] data, int size, NttPrime prime) {
    int log = Integer.numberOfTrailingZeros(size);
    int quarter = size / 4;
    double[][] rows = front;
    double[][] spare = back;
    for (int r = 0; r < 4; r++) {
      if (log % 2 == 0) {
        System.arraycopy(data, r * quarter, rows[r], 0, quarter);
      } else {
        firstLevel(rows[r], data, r * quarter / 2, size / 2, quarter / 2);
      }
    }
    Lanes lanes = prime.lanes;
    for (int level = log % 2; ; level += 2) {
      double[][] w = prime.forward.ofPass(level);
      lanes.reducingButterflies(rows[0], rows[2], w[0], quarter);
      lanes.reducingButterflies(rows[1], rows[3], w[0], quarter);
      lanes.butterflies(rows[0], rows[1], w[1], quarter);
      lanes.butterflies(rows[2], rows[3], w[2], quarter);
      if (level + 2 == log) {
        break;
      }
      for (int r = 0; r < 4; r++) {
        if (level < RUN_LEVEL) {
          interleave(spare[r], rows, r * quarter / 4, quarter / 4);
        } else {
          interleaveRuns(spare[r], rows, r * quarter / 4, quarter / 4, 1 << level);
        }
      }
      double[][] shuffled = spare;
      spare = rows;
      rows = shuffled;
    }
    for (int r = 0; r < 4; r++) {
      System.arraycopy(rows[r], 0, data, r * quarter, quarter);
    }
  }

  private void inverseLeaf(double[] data, int size, NttPrime prime) {
    int log = Integer.numberOfTrailingZeros(size);
    int quarter = size / 4;
    double[][] rows = front;
    double[][] spare = back;
    for (int r = 0; r < 4; r++) {
      System.arraycopy(data, r * quarter, rows[r], 0, quarter);
    }
    Lanes lanes = prime.lanes;
    for (int level = log - 2; ; level -= 2) {
      double[][] w = prime.backward.ofPass(level);
      lanes.inverseButterflies(rows[0], rows[1], w[1], quarter);
      lanes.inverseButterflies(rows[2], rows[3], w[2], quarter);
      lanes.reducingInverseButterflies(rows[0], rows[2], w[0], quarter);
      lanes.reducingInverseButterflies(rows[1], rows[3], w[0], quarter);
      if (level < 2) {
        break;
      }
      for (int r = 0; r < 4; r++) {
        if (level - 2 < RUN_LEVEL) {
          deinterleave(rows[r], spare, r * quarter / 4, quarter / 4);
        } else {
          deinterleaveRuns(rows[r], spare, r * quarter / 4, quarter / 4, 1 << (level - 2));
        }
      }
      double[][] shuffled = spare;
      spare = rows;
      rows = shuffled;
    }
    for (int r = 0; r < 4; r++) {
      if (log % 2 == 0) {
        System.arraycopy(rows[r], 0, data, r * quarter, quarter);
      } else {
        undoFirstLevel(rows[r], data, r * quarter / 2, size / 2, quarter / 2);
      }
    }
  }

  /** The odd level out. Its root is 1, so it costs no more than the shuffle that it rides on. */
  private static void firstLevel(double[] row, double[] data, int from, int half, int count) {
    for (int i = 0; i < count; i++) {
      double u = data[from + i];
      double v = data[from + half + i];
      row[2 * i] = u + v;
      row[2 * i + 1] = u - v;
    }
  }

  private static void undoFirstLevel(double[] row, double[] data, int from, int half, int count) {
    for (int i = 0; i < count; i++) {
      double u = row[2 * i];
      double v = row[2 * i + 1];
      data[from + i] = u + v;
      data[from + half + i] = u - v;
    }
  }

  private static void interleave(double[] out, double[][] rows, int from, int count) {
    double[] a = rows[0];
    double[] b = rows[1];
    double[] c = rows[2];
    double[] d = rows[3];
    for (int i = 0; i < count; i++) {
      out[4 * i] = a[from + i];
      out[4 * i + 1] = b[from + i];
      out[4 * i + 2] = c[from + i];
      out[4 * i + 3] = d[from + i];
    }
  }

  private static void deinterleave(double[] in, double[][] rows, int from, int count) {
    double[] a = rows[0];
    double[] b = rows[1];
    double[] c = rows[2];
    double[] d = rows[3];
    for (int i = 0; i < count; i++) {
      a[from + i] = in[4 * i];
      b[from + i] = in[4 * i + 1];
      c[from + i] = in[4 * i + 2];
      d[from + i] = in[4 * i + 3];
    }
  }

  private static void interleaveRuns(double[] out, double[][] rows, int from, int count, int run) {
    for (int i = 0; i < count; i += run) {
      for (int r = 0; r < 4; r++) {
        System.arraycopy(rows[r], from + i, out, 4 * i + r * run, run);
      }
    }
  }

  private static void deinterleaveRuns(double[] in, double[][] rows, int from, int count, int run) {
    for (int i = 0; i < count; i += run) {
      for (int r = 0; r < 4; r++) {
        System.arraycopy(in, 4 * i + r * run, rows[r], from + i, run);
      }
    }
  }
}
