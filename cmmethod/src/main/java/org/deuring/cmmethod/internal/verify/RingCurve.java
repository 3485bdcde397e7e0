package org.deuring.cmmethod.internal.verify;

import java.math.BigInteger;
import java.util.Arrays;
import org.deuring.montgomery.internal.limbs.Limbs;
import org.deuring.runtime.internal.Interrupts;

/**
 * Multiples of a point on y² = x³ + a·x + b modulo an odd n &gt; 2^64 that may be composite, in
 * Jacobian coordinates. It serves one thread.
 *
 * <p>The formulas have no cases. Modulo a prime of n they are right until they meet the identity,
 * or add two points with the same x. That makes Z zero, and each later Z is a multiple of it. So a
 * result whose Z is a unit is right modulo every prime of n.
 */
final class RingCurve {
  /** From this many bits of the scalar, each wider window saves more sums than its table takes. */
  private static final int[] WINDOW_FROM = {0, 24, 80, 200, 600, 1800};

  @SuppressWarnings("ArrayRecordComponent") // Nothing compares it.
  record Point(long[] x, long[] y, long[] z) {}

  private final Limbs ring;
  private final long[] a;
  private final long[] s;
  private final long[] t;
  private final long[] u;
  private final long[] v;
  private final long[] zero;

  /** a·Z⁴ for the point that is being doubled. */
  private final long[] w;

  RingCurve(BigInteger n, BigInteger a) {
    ring = Limbs.amongMany(n);
    this.a = residue(a);
    s = residue();
    t = residue();
    u = residue();
    v = residue();
    w = residue();
    zero = residue();
  }

  private long[] residue() {
    return new long[ring.count];
  }

  private long[] residue(BigInteger value) {
    long[] out = residue();
    ring.setInto(out, 0, value);
    return out;
  }

  Point point(BigInteger x, BigInteger y) {
    return new Point(residue(x), residue(y), residue(BigInteger.ONE));
  }

  BigInteger z(Point point) {
    return ring.get(point.z, 0);
  }

  /** Takes points whose Z are units. */
  boolean areOpposite(Point p, Point q) {
    Point left = copy(p);
    Point right = copy(q);
    rescale(left, q.z);
    rescale(right, p.z);
    ring.addInto(s, 0, left.y, 0, right.y, 0);
    return Arrays.equals(left.x, right.x) && Arrays.equals(s, zero);
  }

  /** Takes k ≥ 1. It adds odd multiples from a table, by sliding windows. */
  Point multiply(Point point, BigInteger k) {
    int window = 1;
    while (window < WINDOW_FROM.length && k.bitLength() >= WINDOW_FROM[window]) {
      window++;
    }
    Point[] odd = oddMultiples(point, 1 << (window - 1));
    int[] digits = signedDigits(k, window);
    int top = digits.length - 1;
    while (digits[top] == 0) {
      top--;
    }
    Point sum = copy(odd[digits[top] / 2]);
    findW(sum);
    for (int bit = top - 1; bit >= 0; bit--) {
      Interrupts.check();
      twice(sum);
      if (digits[bit] != 0) {
        add(sum, odd[Math.abs(digits[bit]) / 2], digits[bit] < 0);
        findW(sum);
      }
    }
    return sum;
  }

  private Point[] oddMultiples(Point point, int count) {
    Point[] odd = new Point[count];
    odd[0] = point;
    Point step = copy(point);
    findW(step);
    twice(step);
    for (int i = 1; i < count; i++) {
      odd[i] = copy(odd[i - 1]);
      add(odd[i], step, false);
    }
    return odd;
  }

  /** Returns digits that are 0, or odd and below 2^window in magnitude, the least first. */
  private static int[] signedDigits(BigInteger k, int window) {
    int[] digits = new int[k.bitLength() + window + 2];
    for (int bit = 0, carry = 0; bit <= k.bitLength(); bit++) {
      if (k.testBit(bit) != (carry == 1)) {
        int value = carry;
        for (int i = 0; i <= window; i++) {
          value += k.testBit(bit + i) ? 1 << i : 0;
        }
        carry = value >> window;
        digits[bit] = value - (carry << (window + 1));
        bit += window;
      }
    }
    return digits;
  }

  private static Point copy(Point p) {
    return new Point(p.x.clone(), p.y.clone(), p.z.clone());
  }

  private void findW(Point p) {
    times(w, p.z, p.z);
    times(w, w, w);
    times(w, w, a);
  }

  /** Gives X and Y for a Z that is this factor greater. */
  private void rescale(Point p, long[] factor) {
    times(s, factor, factor);
    times(p.x, p.x, s);
    times(s, s, factor);
    times(p.y, p.y, s);
  }

  private void twice(Point p) {
    times(t, p.x, p.x);
    plus(s, t, w);
    plus(t, t, t);
    plus(s, s, t); // The slope's numerator, 3X² + a·Z⁴.
    plus(t, p.y, p.y);
    times(p.z, p.z, t);
    times(u, t, p.y);
    plus(t, u, u);
    times(v, p.x, t); // 4X·Y²
    times(u, u, t); // 8Y⁴
    times(w, w, u);
    plus(w, w, w);
    times(p.x, s, s);
    minus(p.x, p.x, v);
    minus(p.x, p.x, v);
    minus(v, v, p.x);
    times(p.y, s, v);
    minus(p.y, p.y, u);
  }

  private void add(Point p, Point q, boolean negated) {
    rescale(p, q.z);
    times(t, p.z, p.z);
    times(s, t, p.z);
    times(t, t, q.x);
    times(s, s, q.y);
    if (negated) {
      minus(s, zero, s);
    }
    minus(t, t, p.x); // The run.
    minus(s, s, p.y); // The rise.
    times(p.z, p.z, q.z);
    times(p.z, p.z, t);
    times(u, t, t);
    times(v, u, p.x);
    times(u, u, t);
    times(p.x, s, s);
    minus(p.x, p.x, u);
    minus(p.x, p.x, v);
    minus(p.x, p.x, v);
    minus(v, v, p.x);
    times(u, u, p.y);
    times(p.y, s, v);
    minus(p.y, p.y, u);
  }

  private void times(long[] out, long[] x, long[] y) {
    ring.multiplyInto(out, 0, x, 0, y, 0);
  }

  private void plus(long[] out, long[] x, long[] y) {
    ring.addInto(out, 0, x, 0, y, 0);
  }

  private void minus(long[] out, long[] x, long[] y) {
    ring.subtractInto(out, 0, x, 0, y, 0);
  }
}
