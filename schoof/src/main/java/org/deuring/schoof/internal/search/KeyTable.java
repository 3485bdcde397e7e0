package org.deuring.schoof.internal.search;

import java.util.Optional;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * Maps well-mixed keys to their positions in an array, repeated keys too. A slot holds the top 40
 * bits of a key and the position, so a rare match is false, and none is missed.
 */
public final class KeyTable {
  /** More matches or equal keys than this mean that the point has a small order. */
  static final int MAX_MATCHES = 1024;

  private static final long POSITION = (1 << 24) - 1;

  public interface Match {
    void found(int queryIndex, int position);
  }

  private final long[] slots;
  private final int shift;

  private KeyTable(int count) {
    int bits = Words.ceilLog2(Math.min(4L * count, count + (1L << 22)));
    slots = new long[1 << bits];
    shift = Long.SIZE - bits;
  }

  /** Takes fewer than 2^23 keys. Returns nothing if they repeat too often. */
  public static Optional<KeyTable> of(long[] keys) {
    KeyTable table = new KeyTable(keys.length);
    for (int i = 0; i < keys.length; i++) {
      int slot = table.home(keys[i]);
      for (int probes = 0; table.slots[slot] != 0; slot = (slot + 1) & (table.slots.length - 1)) {
        if (++probes > MAX_MATCHES) {
          return Optional.empty();
        }
      }
      table.slots[slot] = (keys[i] & ~POSITION) | (i + 1);
    }
    return Optional.of(table);
  }

  /** The slot comes from other bits than those that are compared. */
  private int home(long key) {
    return (int) ((key * 0xD6E8_FEB8_6659_FD93L) >>> shift);
  }

  public void forEachMatch(long[] queries, Match match) {
    int mask = slots.length - 1;
    for (int i = 0; i < queries.length; i++) {
      for (int slot = home(queries[i]); slots[slot] != 0; slot = (slot + 1) & mask) {
        if (((slots[slot] ^ queries[i]) & ~POSITION) == 0) {
          match.found(i, (int) (slots[slot] & POSITION) - 1);
        }
      }
    }
  }
}
