package org.deuring.poly.internal.binary;

/** Packed polynomials over F_2: moving their coefficients. Arrays may have leading zero words. */
public final class Bits {
  private Bits() {}

  /** Returns how many words hold this many coefficients. */
  public static int words(long coefficients) {
    return Math.toIntExact((coefficients + 63) >> 6);
  }

  /** Packs x[from], …, which are 0 or 1. */
  public static long[] pack(long[] x, int from, int count) {
    long[] out = new long[words(count)];
    for (int i = 0; i < count; i++) {
      out[i >> 6] |= x[from + i] << i;
    }
    return out;
  }

  /** Returns the first coefficients, one to a word. */
  public static long[] unpack(long[] packed, int count) {
    long[] out = new long[count];
    for (int i = 0, end = (int) Math.min(count, 64L * packed.length); i < end; i++) {
      out[i] = (packed[i >> 6] >>> i) & 1;
    }
    return out;
  }

  /** Returns the degree, or −1 for zero, given that it is at most the bound. */
  public static int degree(long[] x, int bound) {
    for (int w = Math.min(bound >> 6, x.length - 1); w >= 0; w--) {
      if (x[w] != 0) {
        return 64 * w + 63 - Long.numberOfLeadingZeros(x[w]);
      }
    }
    return -1;
  }

  public static int degree(long[] x) {
    return degree(x, Integer.MAX_VALUE);
  }

  /** Returns ⌊x / t^from⌋ mod t^count. */
  public static long[] slice(long[] x, long from, long count) {
    long[] out = new long[words(count)];
    int first = (int) (from >> 6);
    int shift = (int) (from & 63);
    for (int w = 0; w < out.length && first + w < x.length; w++) {
      long next = first + w + 1 < x.length ? x[first + w + 1] : 0;
      out[w] = (x[first + w] >>> shift) | (next << 1 << (63 - shift));
    }
    if (count > 0) {
      out[out.length - 1] &= -1L >>> -count;
    }
    return out;
  }

  /** Adds t^shift times the n words from x[from]. What would pass the end of out must be zero. */
  public static void addShiftedInto(long[] out, long[] x, int from, int n, long shift) {
    int first = (int) (shift >> 6);
    int bits = (int) (shift & 63);
    long carry = 0;
    for (int w = 0; w < n; w++) {
      long word = x[from + w];
      out[first + w] ^= (word << bits) | carry;
      carry = word >>> 1 >>> (63 - bits);
    }
    if (carry != 0) {
      out[first + n] ^= carry;
    }
  }
}
