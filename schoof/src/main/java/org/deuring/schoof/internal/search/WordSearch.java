package org.deuring.schoof.internal.search;

import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.Montgomery;
import org.deuring.runtime.internal.Interrupts;

/**
 * Baby-step giant-step over F_p for 2^10 &lt; p &lt; 2^53, on words in Montgomery form. For any x
 * and d = x³ + a·x + b, the point P = (d·x, d²) lies on the twist by d. An order is accepted only
 * if no other in the Hasse interval kills P. Any sum without a chord ends the attempt, and the next
 * takes another point. {@link MatchAndSort} is its oracle, and takes what is left undecided.
 */
public final class WordSearch {
  public static final long UNDECIDED = Long.MIN_VALUE;

  private static final int ATTEMPTS = 10;

  private final Montgomery field;

  /** The coefficient of x on the twist. */
  private final long a;

  /** The multiples 1 to m of P, then the giant steps, then their stride 2m·P. */
  private final long[] xs;

  private final long[] ys;
  private final long[] products;
  private final int m;
  private final int giants;

  private WordSearch(Montgomery field, long a, int m, int giants) {
    this.field = field;
    this.a = a;
    this.m = m;
    this.giants = giants;
    xs = new long[m + giants + 1];
    ys = new long[xs.length];
    products = new long[Math.max(m, giants) / 2 + 2];
  }

  /** Takes the values of a smooth curve. */
  public static long trace(Montgomery field, long a, long b) {
    long p = field.modulus();
    long bound = (long) Math.sqrt(4.0 * (double) p);
    long residueA = field.toResidue(a);
    long trace = UNDECIDED;
    for (int attempt = 0; attempt < ATTEMPTS && trace == UNDECIDED; attempt++) {
      long x = field.toResidue(7919L + attempt);
      long d =
          field.add(
              field.multiply(field.add(field.multiply(x, x), residueA), x), field.toResidue(b));
      long square = field.multiply(d, d);
      int m = (int) Math.sqrt((double) bound) + attempt;
      long first = (p + 1 - bound + m) / (2L * m);
      int giants = (int) ((p + bound + m) / (2L * m) - first) + 1;
      WordSearch search = new WordSearch(field, field.multiply(residueA, square), m, giants);
      if (d != 0 && search.walk(field.multiply(x, d), square, first)) {
        trace = search.onlyTrace(first);
        trace = trace == UNDECIDED ? trace : trace * Jacobi.symbol(d, p);
      }
    }
    return trace;
  }

  /** The giant steps start at a multiple of their stride. Each batch doubles a progression. */
  private boolean walk(long x, long y, long first) {
    xs[0] = x;
    ys[0] = y;
    for (int done = 1; done < m; done *= 2) {
      if (!addInto(done, 0, Math.min(done, m - done), done - 1, false)) {
        return false;
      }
    }
    int stride = m + giants;
    if (!addInto(stride, m - 1, 1, m - 1, false) || !multiplyInto(m, stride, first)) {
      return false;
    }
    for (int done = 1; done < giants; done *= 2) {
      if (!addInto(m + done, m, Math.min(done, giants - done), stride, true)) {
        return false;
      }
    }
    return true;
  }

  /** Adds one point to several with a shared inversion, and then may double it in its place. */
  private boolean addInto(int to, int from, int count, int step, boolean doubling) {
    Interrupts.check();
    long x = xs[step];
    long y = ys[step];
    int last = doubling ? count : count - 1;
    long product = field.one();
    for (int k = 0; k <= last; k++) {
      int i = k == count ? step : from + k;
      products[k] = product;
      product = field.multiply(product, i == step ? field.add(y, y) : field.subtract(xs[i], x));
    }
    if (product == 0) {
      return false;
    }
    long inverse = field.inverse(product);
    for (int k = last; k >= 0; k--) {
      int i = k == count ? step : from + k;
      long rise = i == step ? field.add(thrice(field.multiply(x, x)), a) : field.subtract(ys[i], y);
      long slope = field.multiply(rise, field.multiply(inverse, products[k]));
      inverse = field.multiply(inverse, i == step ? field.add(y, y) : field.subtract(xs[i], x));
      long sumX = field.subtract(field.multiply(slope, slope), field.add(xs[i], x));
      int out = k == count ? step : to + k;
      xs[out] = sumX;
      ys[out] = field.subtract(field.multiply(slope, field.subtract(x, sumX)), y);
    }
    return true;
  }

  private long thrice(long x) {
    return field.add(twice(x), x);
  }

  private long twice(long x) {
    return field.add(x, x);
  }

  /** Takes n ≥ 1. It works in Jacobian coordinates, where a sum without a chord leaves z = 0. */
  private boolean multiplyInto(int to, int base, long n) {
    long x = xs[base];
    long y = ys[base];
    long z = field.one();
    for (int bit = 62 - Long.numberOfLeadingZeros(n); bit >= 0; bit--) {
      long zz = field.multiply(z, z);
      long slope =
          field.add(thrice(field.multiply(x, x)), field.multiply(field.multiply(zz, zz), a));
      long yy = twice(field.multiply(y, y));
      long oldX = twice(field.multiply(x, yy));
      z = twice(field.multiply(y, z));
      x = field.subtract(field.multiply(slope, slope), twice(oldX));
      y =
          field.subtract(
              field.multiply(slope, field.subtract(oldX, x)), twice(field.multiply(yy, yy)));
      if ((n >> bit & 1) != 0) {
        zz = field.multiply(z, z);
        long run = field.subtract(field.multiply(xs[base], zz), x);
        long rise = field.subtract(field.multiply(field.multiply(ys[base], z), zz), y);
        long square = field.multiply(run, run);
        long cube = field.multiply(square, run);
        oldX = field.multiply(x, square);
        x = field.subtract(field.subtract(field.multiply(rise, rise), cube), twice(oldX));
        y = field.subtract(field.multiply(rise, field.subtract(oldX, x)), field.multiply(y, cube));
        z = field.multiply(z, run);
      }
    }
    if (z == 0) {
      return false;
    }
    long inverse = field.inverse(z);
    long square = field.multiply(inverse, inverse);
    xs[to] = field.multiply(x, square);
    ys[to] = field.multiply(y, field.multiply(square, inverse));
    return true;
  }

  /** Neighbouring giant steps share one candidate, which may therefore be found twice. */
  private long onlyTrace(long first) {
    int[] slots = new int[Integer.highestOneBit(8 * m)];
    for (int j = 0; j < m; j++) {
      int slot = slotOf(xs[j], slots);
      if (slots[slot] != 0 || ys[j] == 0) {
        return UNDECIDED;
      }
      slots[slot] = j + 1;
    }
    long p = field.modulus();
    long found = UNDECIDED;
    for (int g = 0; g < giants; g++) {
      int j = slots[slotOf(xs[m + g], slots)];
      if (j != 0) {
        long trace = p + 1 - 2L * m * (first + g) + (ys[j - 1] == ys[m + g] ? j : -j);
        if (trace * trace < 4 * p && trace != found) {
          if (found != UNDECIDED) {
            return UNDECIDED;
          }
          found = trace;
        }
      }
    }
    return found;
  }

  /** Returns the slot of the baby step with this x, or else a free one. */
  private int slotOf(long x, int[] slots) {
    int slot = (int) x & (slots.length - 1);
    while (slots[slot] != 0 && xs[slots[slot] - 1] != x) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
