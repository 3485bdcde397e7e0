package org.deuring.schoof.internal.group;

import java.math.BigInteger;
import org.deuring.poly.FieldElement;
import org.deuring.schoof.Point;
import org.deuring.schoof.Point.Affine;
import org.deuring.schoof.Point.Infinity;

/** Chords and tangents in affine coordinates, for points that are known to lie on the curve. */
public final class GroupLaw {
  private GroupLaw() {}

  public static Point negate(Weierstrass curve, Point point) {
    return point instanceof Affine p
        ? new Affine(p.x(), p.y().plus(curve.linearTerm(p.x())).negate())
        : point;
  }

  /** A record's own equals takes tens of milliseconds to link. */
  public static boolean areEqual(Point first, Point second) {
    if (first instanceof Affine p && second instanceof Affine q) {
      return p.x().equals(q.x()) && p.y().equals(q.y());
    }
    return first instanceof Infinity && second instanceof Infinity;
  }

  public static Point add(Weierstrass curve, Point first, Point second) {
    if (!(first instanceof Affine p)) {
      return second;
    }
    if (!(second instanceof Affine q)) {
      return first;
    }
    FieldElement rise = q.y().minus(p.y());
    FieldElement run = q.x().minus(p.x());
    if (run.isZero()) {
      run = p.y().plus(q.y()).plus(curve.linearTerm(p.x()));
      if (run.isZero()) {
        return new Infinity();
      }
      rise =
          p.x()
              .times(3)
              .plus(curve.a2.times(2))
              .times(p.x())
              .plus(curve.a4)
              .minus(curve.a1.times(p.y()));
    }
    FieldElement slope = rise.dividedBy(run);
    FieldElement x = slope.times(slope.plus(curve.a1)).minus(curve.a2).minus(p.x()).minus(q.x());
    return negate(curve, new Affine(x, slope.times(x.minus(p.x())).plus(p.y())));
  }

  public static Point multiply(Weierstrass curve, Point point, BigInteger n) {
    Point base = n.signum() < 0 ? negate(curve, point) : point;
    BigInteger magnitude = n.abs();
    if (base instanceof Affine affine && curve.isShort()) {
      return JacobianLadder.multiply(curve, affine, magnitude);
    }
    Point sum = new Infinity();
    for (int bit = magnitude.bitLength() - 1; bit >= 0; bit--) {
      sum = add(curve, sum, sum);
      if (magnitude.testBit(bit)) {
        sum = add(curve, sum, base);
      }
    }
    return sum;
  }
}
