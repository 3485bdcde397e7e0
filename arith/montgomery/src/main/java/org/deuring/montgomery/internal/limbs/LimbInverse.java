package org.deuring.montgomery.internal.limbs;

import static org.deuring.montgomery.internal.limbs.Limbs.BITS;
import static org.deuring.montgomery.internal.limbs.Limbs.HALF_SPARE;
import static org.deuring.montgomery.internal.limbs.Limbs.MASK;
import static org.deuring.montgomery.internal.limbs.Limbs.SPARE;

import java.util.Arrays;

/**
 * Modular inversion by Bernstein and Yang's division steps. Each round finds 54 steps from the low
 * limbs alone, and applies them to the full numbers as one matrix. Top limbs are signed.
 */
final class LimbInverse {
  private final Limbs ring;
  private int delta = 1;

  // One round maps (f, g) to (u·f + v·g, q·f + r·g) / 2^54.
  private long u;
  private long v;
  private long q;
  private long r;

  private LimbInverse(Limbs ring) {
    this.ring = ring;
  }

  /** Returns the plain inverse of the plain integer at x[i]. */
  static long[] of(Limbs ring, long[] x, int i) {
    return new LimbInverse(ring).invert(Arrays.copyOfRange(x, i, i + ring.count));
  }

  private long[] invert(long[] g) {
    // Invariant: d·x ≡ f and e·x ≡ g modulo n, with d and e in [0, n).
    long[] f = ring.modulusLimbs.clone();
    long[] d = new long[ring.count];
    long[] e = new long[ring.count];
    e[0] = 1;
    while (!isZero(g)) {
      findSteps(f[0], g[0]);
      apply(f, g, 0, 0);
      apply(d, e, cancelling(u * d[0] + v * e[0]), cancelling(q * d[0] + r * e[0]));
      bringIntoRange(d);
      bringIntoRange(e);
    }
    if (f[ring.count - 1] < 0) {
      ring.subtractInto(d, 0, g, 0, d, 0);
    }
    return d;
  }

  /** Returns the multiple of n, at most 2^53 in magnitude, that clears a low limb. */
  private long cancelling(long low) {
    return (low * ring.minusInverse) << SPARE >> SPARE;
  }

  private void findSteps(long lowF, long lowG) {
    long f = lowF;
    long g = lowG;
    long fromF = 1;
    long fromG = 0;
    long toF = 0;
    long toG = 1;
    int balance = delta;
    for (int left = BITS; ; ) {
      int zeros = Long.numberOfTrailingZeros(g | (1L << left));
      g >>= zeros;
      fromF <<= zeros;
      fromG <<= zeros;
      balance += zeros;
      left -= zeros;
      if (left == 0) {
        break;
      }
      if (balance > 0) {
        balance = -balance;
        long swapped = f;
        f = g;
        g = -swapped;
        swapped = fromF;
        fromF = toF;
        toF = -swapped;
        swapped = fromG;
        fromG = toG;
        toG = -swapped;
      }
      // No swap can come within 1 − balance steps, so up to 6 bits of g are cleared at once.
      long multiple =
          (g * f * (f * f - 2)) & ((1L << Math.min(Math.min(1 - balance, left), 6)) - 1);
      g += multiple * f;
      toF += multiple * fromF;
      toG += multiple * fromG;
    }
    delta = balance;
    u = fromF;
    v = fromG;
    q = toF;
    r = toG;
  }

  private void apply(long[] a, long[] b, long firstMultiple, long secondMultiple) {
    long first = 0;
    long second = 0;
    for (int k = 0; k < a.length; k++) {
      long x = a[k];
      long y = b[k];
      long n = ring.modulusLimbs[k];
      first += low(u, x) + low(v, y) + low(firstMultiple, n);
      second += low(q, x) + low(r, y) + low(secondMultiple, n);
      if (k > 0) {
        a[k - 1] = first & MASK;
        b[k - 1] = second & MASK;
      }
      first = (first >> BITS) + high(u, x) + high(v, y) + high(firstMultiple, n);
      second = (second >> BITS) + high(q, x) + high(r, y) + high(secondMultiple, n);
    }
    a[a.length - 1] = first;
    b[b.length - 1] = second;
  }

  private static long low(long x, long y) {
    return (x * y) & MASK;
  }

  private static long high(long x, long y) {
    return Math.multiplyHigh(x << HALF_SPARE, y << HALF_SPARE);
  }

  /** Takes a value in (−1.5n, 1.5n). */
  private void bringIntoRange(long[] a) {
    int top = a.length - 1;
    if (a[top] >= 0) {
      addModulus(a, -1);
    }
    while (a[top] < 0) {
      addModulus(a, 1);
    }
  }

  private void addModulus(long[] a, int sign) {
    long carry = 0;
    for (int k = 0; k < a.length; k++) {
      carry = a[k] + sign * ring.modulusLimbs[k] + (carry >> BITS);
      a[k] = carry & MASK;
    }
    a[a.length - 1] = carry;
  }

  private static boolean isZero(long[] a) {
    long bits = 0;
    for (long limb : a) {
      bits |= limb;
    }
    return bits == 0;
  }
}
