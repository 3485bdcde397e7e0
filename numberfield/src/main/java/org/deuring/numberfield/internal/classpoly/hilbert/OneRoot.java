package org.deuring.numberfield.internal.classpoly.hilbert;

import java.math.BigInteger;
import java.util.List;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;

/**
 * One root of a polynomial that splits into linear factors over F_p. For k dividing p − 1, the
 * roots r with a given (r + s)^((p − 1)/k) are about one in k. So one power and one greatest common
 * divisor leave a much shorter polynomial, where finding every root would take a power on each
 * level of a tree.
 */
final class OneRoot {
  /** Each class of roots is expected to have at least so many. */
  private static final int CLASS_SIZE = 4;

  private OneRoot() {}

  /** Estimates the time, which is mostly that of the first power. */
  static double nanoseconds(int degree, int primeBits) {
    return 8.0 * degree * primeBits * Math.max(primeBits, 64);
  }

  /** Takes f of positive degree. */
  static FieldElement of(Poly f) {
    BigInteger units = f.field().order().subtract(BigInteger.ONE);
    Poly rest = f;
    for (long shift = 0; rest.degree() > 2 * CLASS_SIZE && shift < 4L * f.degree(); shift++) {
      int classes = rest.degree() / CLASS_SIZE;
      while (units.mod(BigInteger.valueOf(classes)).signum() != 0) {
        classes--;
      }
      BigInteger exponent = units.divide(BigInteger.valueOf(classes));
      Poly power =
          shift == 0
              ? f.ring().prepare(rest).powerOfX(exponent)
              : f.ring().prepare(rest).power(f.ring().of(shift, 1), exponent);
      Poly factor = rest.gcd(power.minus(f.ring().one()));
      if (factor.degree() > 0 && factor.degree() < rest.degree()) {
        rest = 2 * factor.degree() <= rest.degree() ? factor : rest.quotient(factor);
      }
    }
    List<FieldElement> roots = rest.roots();
    if (roots.isEmpty()) {
      throw new IllegalStateException("a class polynomial does not split modulo a split prime");
    }
    return roots.get(0);
  }
}
