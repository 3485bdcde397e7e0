package org.deuring.schoof.internal.check;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.internal.Raw;

/**
 * F_q for p = 3 in two planes of bits, which mark the coordinates 1 and −1. Seven logical
 * operations add a word of each. An element is limbs of 32 coordinates, each as its two planes, so
 * that a product of limbs fits a pair of words. A product, its reduction and a cube all add up
 * entries of tables, by the method of the four Russians. It is safe to share.
 */
final class TernaryField implements Arithmetic {
  private static final int LIMB = 32;
  private static final long LIMB_MASK = (1L << LIMB) - 1;

  /** The coordinates that pick an entry of a table. */
  private static final int WINDOW = 3;

  private static final int WINDOW_MASK = (1 << WINDOW) - 1;

  /** A table has the two planes of each of 3^WINDOW combinations. */
  private static final int TABLE = 2 * 27;

  private static final int WINDOWS = (LIMB + WINDOW - 1) / WINDOW;

  /** Where a table holds the entry for a window's two planes, the second in the higher bits. */
  private static final int[] PLACES = new int[1 << (2 * WINDOW)];

  static {
    for (int planes = 0; planes < PLACES.length; planes++) {
      int place = TABLE / 2 - 1;
      for (int k = 0, weight = 2; k < WINDOW; k++, weight *= 3) {
        place += weight * (((planes >> k) & 1) - ((planes >> (WINDOW + k)) & 1));
      }
      PLACES[planes] = place;
    }
  }

  private final int degree;
  private final int limbs;
  private final long[] modulus;

  /** The linear maps that multiply by x^n, and that cube. */
  private final long[][] overflow;

  private final long[][] cubing;

  TernaryField(FiniteField field) {
    degree = field.degree();
    limbs = (degree + LIMB - 1) / LIMB;
    modulus = pack(Raw.access().words(field.modulus()));
    overflow = tabulate(plus(new long[2 * limbs], -1, modulus), this::timesX);
    cubing = tabulate(of(field.one()), x -> timesX(timesX(timesX(x))));
  }

  static double bytes(int degree) {
    double limbs = (double) degree / LIMB + 1;
    return 1.5 * limbs * limbs * WINDOWS * TABLE * Long.BYTES;
  }

  /**
   * Takes the image of 1 under a linear map, and the step from that of x^k to the next. Returns,
   * for every two limbs of a result, the tables of one window after another.
   */
  private long[][] tabulate(long[] first, UnaryOperator<long[]> step) {
    long[][] map = new long[(limbs + 1) / 2][limbs * WINDOWS * TABLE];
    long[] image = first;
    for (int k = 0, size = 1; k < limbs * LIMB; k++, image = step.apply(image)) {
      size = k % LIMB % WINDOW == 0 ? 1 : 3 * size;
      int start = (k / LIMB * WINDOWS + k % LIMB / WINDOW) * TABLE;
      for (int pair = 0; pair < map.length; pair++) {
        extend(map[pair], start, size, joined(image, 4 * pair), joined(image, 4 * pair + 1));
      }
    }
    return map;
  }

  /** Returns one plane of two consecutive limbs. */
  private static long joined(long[] x, int at) {
    return x[at] | (at + 2 < x.length ? x[at + 2] << LIMB : 0);
  }

  private long[] timesX(long[] x) {
    long[] out = new long[x.length];
    int top = 2 * (limbs - 1);
    int bit = (degree - 1) % LIMB;
    for (int w = 0; w < x.length; w++) {
      long kept = w < top ? LIMB_MASK : (2L << bit) - 1;
      out[w] = ((x[w] << 1) | (w < 2 ? 0 : x[w - 2] >>> (LIMB - 1))) & kept;
    }
    return plus(out, (int) ((x[top + 1] >>> bit) - (x[top] >>> bit)), modulus);
  }

  private long[] pack(long[] coordinates) {
    long[] out = new long[2 * limbs];
    for (int k = 0; k < degree; k++) {
      out[k / LIMB * 2] |= (coordinates[k] & 1) << (k % LIMB);
      out[k / LIMB * 2 + 1] |= (coordinates[k] >> 1) << (k % LIMB);
    }
    return out;
  }

  @Override
  public long[] of(FieldElement x) {
    return pack(Raw.access().words(x));
  }

  /** Sets the two planes at out[o] to the sum of a and b. */
  private static void setSum(long[] out, int o, long aPlus, long aMinus, long bPlus, long bMinus) {
    long differ = (aPlus | bMinus) ^ (aMinus | bPlus);
    out[o] = (aMinus | bMinus) ^ differ;
    out[o + 1] = (aPlus | bPlus) ^ differ;
  }

  @Override
  public long[] plus(long[] a, int multiple, long[] b) {
    if (multiple == 0) {
      return a;
    }
    int swap = multiple == -1 || multiple == 2 ? 1 : 0;
    long[] out = new long[a.length];
    for (int w = 0; w < a.length; w += 2) {
      setSum(out, w, a[w], a[w + 1], b[w + swap], b[w + 1 - swap]);
    }
    return out;
  }

  /**
   * Entries stand by their value in balanced ternary, around the zero in the middle. This adds ±b
   * to the innermost so many.
   */
  private static void extend(long[] table, int start, int size, long bPlus, long bMinus) {
    int zero = start + TABLE / 2 - 1;
    for (int k = 1 - size; k < size; k += 2) {
      int sum = zero + 2 * size + k;
      setSum(table, sum, table[zero + k], table[zero + k + 1], bPlus, bMinus);
      table[2 * zero - sum] = table[sum + 1];
      table[2 * zero - sum + 1] = table[sum];
    }
  }

  /** Writes where the windows of a limb point, in tables that lie so far apart. */
  private static void placesInto(int[] out, int limb, long plus, long minus, int step) {
    for (int k = 0, at = limb * WINDOWS; k < WINDOWS; k++, at++) {
      long low = (plus >>> (WINDOW * k)) & WINDOW_MASK;
      long high = (minus >>> (WINDOW * k)) & WINDOW_MASK;
      out[at] = PLACES[(int) (low | (high << WINDOW))] + at * step;
    }
  }

  private int[] places(long[] a, int step) {
    int[] places = new int[limbs * WINDOWS];
    for (int i = 0; i < limbs; i++) {
      placesInto(places, i, a[2 * i], a[2 * i + 1], step);
    }
    return places;
  }

  @Override
  public long[] times(long[] a, long[] b) {
    int[] places = places(a, 0);
    // Sums of products of limbs, which overlap by half.
    long[] wide = new long[4 * limbs + 2];
    long[] table = new long[TABLE];
    for (int j = 0; j < limbs; j++) {
      for (int k = 0, size = 1; k < WINDOW; k++, size *= 3) {
        extend(table, 0, size, b[2 * j] << k, b[2 * j + 1] << k);
      }
      for (int i = 0; i < limbs; i++) {
        addLimbProduct(wide, 2 * (i + j), table, places, i * WINDOWS);
      }
    }
    for (int w = wide.length - 2; w >= 0; w -= 2) {
      long plus = w == 0 ? 0 : wide[w - 2] >>> LIMB;
      long minus = w == 0 ? 0 : wide[w - 1] >>> LIMB;
      setSum(wide, w, wide[w] & LIMB_MASK, wide[w + 1] & LIMB_MASK, plus, minus);
    }
    return reduce(wide, places);
  }

  private static void addLimbProduct(long[] wide, int o, long[] table, int[] places, int from) {
    long plus = wide[o];
    long minus = wide[o + 1];
    for (int k = 0; k < WINDOWS; k++) {
      int place = places[from + k];
      long bPlus = table[place] << (WINDOW * k);
      long bMinus = table[place + 1] << (WINDOW * k);
      long differ = (plus | bMinus) ^ (minus | bPlus);
      long next = (minus | bMinus) ^ differ;
      minus = (plus | bPlus) ^ differ;
      plus = next;
    }
    wide[o] = plus;
    wide[o + 1] = minus;
  }

  private long[] reduce(long[] wide, int[] places) {
    int bit = degree % LIMB;
    for (int i = 0, w = degree / LIMB * 2; i < limbs; i++, w += 2) {
      long plus = (joined(wide, w) >>> bit) & LIMB_MASK;
      placesInto(places, i, plus, (joined(wide, w + 1) >>> bit) & LIMB_MASK, TABLE);
    }
    long[] out = Arrays.copyOf(wide, 2 * limbs);
    out[out.length - 2] &= LIMB_MASK >>> (LIMB * limbs - degree);
    out[out.length - 1] &= LIMB_MASK >>> (LIMB * limbs - degree);
    return addImageInto(out, overflow, places);
  }

  /** A table of the linear map makes each product as cheap as a cube. */
  @Override
  public UnaryOperator<long[]> multiplier(long[] c) {
    long[][] map = tabulate(c, this::timesX);
    return a -> addImageInto(new long[a.length], map, places(a, TABLE));
  }

  @Override
  public long[] cube(long[] a) {
    return addImageInto(new long[a.length], cubing, places(a, TABLE));
  }

  private static long[] addImageInto(long[] out, long[][] map, int[] places) {
    for (int pair = 0; pair < map.length; pair++) {
      addEntries(out, 4 * pair, map[pair], places);
    }
    return out;
  }

  private static void addEntries(long[] out, int o, long[] tables, int[] places) {
    long plus = joined(out, o);
    long minus = joined(out, o + 1);
    for (int place : places) {
      long bPlus = tables[place];
      long bMinus = tables[place + 1];
      long differ = (plus | bMinus) ^ (minus | bPlus);
      long next = (minus | bMinus) ^ differ;
      minus = (plus | bPlus) ^ differ;
      plus = next;
    }
    for (int w = o; w < Math.min(out.length, o + 4); w += 2, plus >>>= LIMB, minus >>>= LIMB) {
      out[w] = plus & LIMB_MASK;
      out[w + 1] = minus & LIMB_MASK;
    }
  }
}
