package org.deuring.schoof.internal.check;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.internal.factor.Coordinates;
import org.deuring.poly.internal.product.WordProducts;
import org.deuring.runtime.internal.Interrupts;
import org.deuring.schoof.Point.Affine;
import org.deuring.schoof.internal.group.GroupLaw;
import org.deuring.schoof.internal.group.Weierstrass;
import org.jspecify.annotations.Nullable;

/**
 * Tries a trace on one point. That has x = 0 or 1, which spares products and a square root: it lies
 * on the curve or on its twist, and a character tells which. A wrong trace passes only if the error
 * kills the point, so a wrong sign only if 2t does. It is prepared for one field, and safe to
 * share.
 */
public final class PointCheck {
  private final Arithmetic field;
  private final int p;
  private final long[] zero;
  private final long[] one;

  /** Takes a proper extension, with p &lt; 2^16. */
  public PointCheck(FiniteField field) {
    this(field, Arithmetic.fastest(field));
  }

  PointCheck(FiniteField field, Arithmetic arithmetic) {
    this.field = arithmetic;
    p = field.characteristic().intValueExact();
    zero = arithmetic.of(field.zero());
    one = arithmetic.of(field.one());
  }

  /** Returns about how much of the heap its tables hold. */
  public static double bytes(FiniteField field) {
    return Arithmetic.suitPlanes(field) ? TernaryField.bytes(field.degree()) : 0;
  }

  /** Takes a curve with its j, which is not 0 or 1728, and in short form for p &gt; 3. */
  public boolean admits(Weierstrass curve, FieldElement j, BigInteger trace) {
    BigInteger q = curve.field.order();
    if (p == 2) {
      FieldElement c = j.inverse();
      boolean onModel = Coordinates.trace(c.plus(curve.field.one())).isZero();
      BigInteger signed = onModel == (curve.twistSign() == 1) ? trace : trace.negate();
      return killsInCharacteristicTwo(q.add(BigInteger.ONE).subtract(signed), field.of(c));
    }
    FieldElement c = p == 3 ? j.inverse().negate() : curve.a6;
    boolean onCurve = (p == 3 ? c.times(curve.b2()) : c).isSquare();
    // The order less 1 must take P to −P. Coordinates that a fault made zero would not pass that.
    BigInteger multiple = onCurve ? q.subtract(trace) : q.add(trace);
    FieldElement y = c.square();
    Jacobian point =
        p == 3
            ? byTripling(multiple, field.of(c))
            : byDoubling(multiple, field.of(y), field.of(curve.a4.times(y).times((p + 1) / 2)));
    if (point != null) {
      long[] scaled = field.times(p == 3 ? one : field.of(y), field.cube(point.z));
      return !WordProducts.isZero(point.z)
          && WordProducts.isZero(point.x)
          && WordProducts.isZero(field.plus(point.y, 1, scaled));
    }
    // The point has a small order, and was about to be added to itself.
    FieldElement none = curve.field.zero();
    Weierstrass twist =
        Weierstrass.of(
            List.of(none, p == 3 ? c : none, none, p == 3 ? none : curve.a4.times(y), y.square()));
    return GroupLaw.multiply(twist, new Affine(none, y), multiple.add(BigInteger.ONE)).isInfinity();
  }

  /**
   * López and Dahab's ladder from x = 1 on y² + xy = x³ + c². That is a conjugate of the curve with
   * j = 1/c, so it has the same order.
   */
  private boolean killsInCharacteristicTwo(BigInteger order, long[] c) {
    long[][] x = {one, one};
    long[][] z = {zero, one};
    for (int bit = order.bitLength() - 1; bit >= 0; bit--) {
      Interrupts.check();
      int doubled = order.testBit(bit) ? 1 : 0;
      long[] left = field.times(x[0], z[1]);
      long[] right = field.times(x[1], z[0]);
      z[1 - doubled] = field.square(field.plus(left, 1, right));
      x[1 - doubled] = field.plus(z[1 - doubled], 1, field.times(left, right));
      long[] xx = field.square(x[doubled]);
      long[] zz = field.square(z[doubled]);
      x[doubled] = field.square(field.plus(xx, 1, field.times(c, zz)));
      z[doubled] = field.times(xx, zz);
    }
    return WordProducts.isZero(z[0]) && !WordProducts.isZero(x[0]);
  }

  /** The point (x/z², y/z³), or the identity if z = 0. */
  @SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares it.
  private record Jacobian(long[] x, long[] y, long[] z) {}

  /**
   * Multiplies (0, y0) on y² = x³ + A·x + y0², by the non-adjacent form. It keeps w = A·z⁴/2, and
   * is given A/2. Returns null where a chord would be a tangent.
   */
  private @Nullable Jacobian byDoubling(BigInteger multiple, long[] y0, long[] halfA) {
    BigInteger thrice = multiple.add(multiple.shiftLeft(1));
    Jacobian point = new Jacobian(zero, y0, one);
    long[] w = halfA;
    for (int bit = thrice.bitLength() - 2; bit > 0; bit--) {
      Interrupts.check();
      long[] yy = field.square(point.y);
      long[] s = field.times(point.x, yy);
      long[] slope = field.plus(w, (p + 3) / 2, field.square(point.x));
      long[] x = field.plus(field.square(slope), -2, s);
      long[] fourth = field.square(yy);
      long[] y = field.plus(field.times(slope, field.plus(s, -1, x)), -1, fourth);
      point = new Jacobian(x, y, field.times(point.y, point.z));
      w = field.times(w, fourth);
      int digit = (thrice.testBit(bit) ? 1 : 0) - (multiple.testBit(bit) ? 1 : 0);
      if (digit != 0 && WordProducts.isZero(point.z)) {
        point = new Jacobian(zero, field.plus(zero, digit, y0), one);
        w = halfA;
      } else if (digit != 0) {
        long[] rise = field.plus(y, -digit, field.times(y0, field.cube(point.z)));
        if (WordProducts.isZero(rise) && WordProducts.isZero(x)) {
          return null;
        }
        long[] xx = field.square(x);
        long[] xxx = field.times(xx, x);
        point = chord(point, rise, xxx, field.square(rise), field.times(x, point.z));
        w = field.times(w, field.square(xx));
      }
    }
    return point;
  }

  /** Returns the sum with a point at x = 0, for the slope rise/z and x = head/z² − x1. */
  private Jacobian chord(Jacobian point, long[] rise, long[] xxx, long[] head, long[] z) {
    long[] x = field.plus(head, -1, xxx);
    long[] y = field.times(rise, field.plus(xxx, -1, x));
    return new Jacobian(x, field.plus(y, -1, field.times(point.y, xxx)), z);
  }

  /**
   * Multiplies (0, 1) on c·y² = x³ + x² + c, by balanced ternary digits, of which the upper half
   * are zero. Tripling is Frobenius and then its dual, x ↦ u − c·x/u² for u = x + c. That
   * multiplies y by its derivative. Returns null where a chord would be a tangent.
   */
  private @Nullable Jacobian byTripling(BigInteger multiple, long[] c) {
    Jacobian point = new Jacobian(zero, one, one);
    int[] digits = balancedTernary(multiple);
    UnaryOperator<long[]> timesC = field.multiplier(c);
    for (int k = digits.length - 2; k >= 0; k--) {
      Interrupts.check();
      long[] x = field.cube(point.x);
      long[] z = field.cube(point.z);
      long[] zz = field.square(z);
      long[] czz = timesC.apply(zz);
      long[] u = field.plus(x, 1, czz);
      long[] w = field.times(czz, zz);
      long[] nextX = field.plus(field.cube(u), -1, field.times(w, x));
      long[] derivative = field.plus(nextX, -1, field.times(w, u));
      long[] y = field.times(timesC.apply(field.cube(point.y)), derivative);
      point = new Jacobian(nextX, y, field.times(u, z));
      if (digits[k] != 0 && WordProducts.isZero(point.z)) {
        point = new Jacobian(zero, field.plus(zero, digits[k], one), one);
      } else if (digits[k] != 0) {
        long[] rise = field.plus(y, -digits[k], field.cube(point.z));
        if (WordProducts.isZero(rise) && WordProducts.isZero(nextX)) {
          return null;
        }
        long[] nextZ = field.times(nextX, point.z);
        long[] head = field.plus(timesC.apply(field.square(rise)), -1, field.square(nextZ));
        point = chord(point, rise, field.cube(nextX), head, nextZ);
      }
    }
    return point;
  }

  /** Returns the digits of a positive number, the least first. The last is 1. */
  private static int[] balancedTernary(BigInteger n) {
    String plain = n.toString(3);
    int[] digits = new int[plain.length() + 1];
    int carry = 0;
    for (int k = 0; k < plain.length(); k++) {
      int sum = plain.charAt(plain.length() - 1 - k) - '0' + carry;
      carry = sum > 1 ? 1 : 0;
      digits[k] = sum - 3 * carry;
    }
    digits[plain.length()] = carry;
    return Arrays.copyOf(digits, plain.length() + carry);
  }
}
