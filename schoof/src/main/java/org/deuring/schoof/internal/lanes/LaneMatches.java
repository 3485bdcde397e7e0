package org.deuring.schoof.internal.lanes;

import java.util.Arrays;
import org.deuring.montgomery.internal.limbs.Words;

/** Lists the baby steps and giant steps of each lane that have the same key. */
final class LaneMatches {
  static final int NONE = -1;

  /** A lane with more matches has a point of small order. */
  private static final int MOST_PER_LANE = 6;

  private static final int KEY_MASK = (1 << LaneGrid.KEY_BITS) - 1;

  /** Entry n holds the two steps of match n in each lane, or {@link #NONE}. */
  final int[][] baby;

  final int[][] giant;

  /** The most matches that a lane has. One that has too many is given none. */
  int depth;

  private final LaneGrid babies;
  private final LaneGrid giants;

  /** The last baby step with each hash, and the one before it, plus the lane's stamp. */
  private char[] slots = {};

  private char[] earlier = {};

  /** Entries below it are those of other lanes. */
  private int stamp;

  private int found;

  LaneMatches(int lanes, LaneGrid babies, LaneGrid giants) {
    this.babies = babies;
    this.giants = giants;
    baby = new int[MOST_PER_LANE][lanes];
    giant = new int[MOST_PER_LANE][lanes];
    depth = MOST_PER_LANE;
  }

  /** Takes the lanes where {@code usable} is not 0. */
  void find(double[] usable, int lanes) {
    int m = 2 * babies.pairs();
    int bits = Math.min(Words.ceilLog2(128L * m), Math.max(13, Words.ceilLog2(16L * m)));
    slots = slots.length == 1 << bits ? slots : new char[1 << bits];
    earlier = earlier.length < m ? new char[2 * m] : earlier;
    for (; depth > 0; depth--) {
      Arrays.fill(baby[depth - 1], NONE);
      Arrays.fill(giant[depth - 1], NONE);
    }
    for (int lane = 0; lane < lanes; lane++) {
      if (usable[lane] != 0) {
        findInLane(lane, m);
      }
    }
  }

  private void findInLane(int lane, int m) {
    if (stamp == 0 || stamp + m > Character.MAX_VALUE) {
      Arrays.fill(slots, (char) 0);
      stamp = 1;
    }
    found = 0;
    insert(babies.keys, lane, babies.stride, m);
    probe(giants.keys, lane, giants.stride, 2 * giants.pairs());
    stamp += m;
    if (found <= MOST_PER_LANE) {
      depth = Math.max(depth, found);
      return;
    }
    for (int n = 0; n < MOST_PER_LANE; n++) {
      baby[n][lane] = NONE;
      giant[n][lane] = NONE;
    }
  }

  private void insert(double[] keys, int lane, int stride, int steps) {
    char[] table = slots;
    char[] chain = earlier;
    int base = stamp;
    for (int k = 0, at = lane; k < steps; k += 2, at += stride) {
      long pair = Double.doubleToRawLongBits(keys[at]);
      int slot = (int) pair & (table.length - 1);
      int other = (int) (pair >> LaneGrid.KEY_BITS) & (table.length - 1);
      chain[k] = table[slot];
      table[slot] = (char) (base + k);
      chain[k + 1] = table[other];
      table[other] = (char) (base + k + 1);
    }
  }

  private void probe(double[] keys, int lane, int stride, int steps) {
    char[] table = slots;
    int base = stamp;
    for (int k = 0, at = lane; k < steps; k += 2, at += stride) {
      long pair = Double.doubleToRawLongBits(keys[at]);
      int entry = table[(int) pair & (table.length - 1)];
      int other = table[(int) (pair >> LaneGrid.KEY_BITS) & (table.length - 1)];
      if (entry >= base) {
        follow(entry, (int) pair, k, lane);
      }
      if (other >= base) {
        follow(other, (int) (pair >> LaneGrid.KEY_BITS), k + 1, lane);
      }
    }
  }

  private void follow(int entry, int key, int step, int lane) {
    for (int k = entry - stamp; k >= 0; k = earlier[k] - stamp) {
      long pair = Double.doubleToRawLongBits(babies.keys[(k >> 1) * babies.stride + lane]);
      if ((((int) (pair >> ((k & 1) * LaneGrid.KEY_BITS)) ^ key) & KEY_MASK) == 0) {
        if (found < MOST_PER_LANE) {
          baby[found][lane] = k;
          giant[found][lane] = step;
        }
        found++;
      }
    }
  }
}
