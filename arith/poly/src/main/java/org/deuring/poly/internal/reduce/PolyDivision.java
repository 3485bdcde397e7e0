package org.deuring.poly.internal.reduce;

import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.Poly.Division;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.binary.BinaryEuclid;
import org.deuring.poly.internal.binary.Bits;
import org.deuring.poly.internal.kernel.FieldKernel;

/** Division with remainder: long division, or a few products by Newton's iteration. */
public final class PolyDivision {
  private static final Raw RAW = Raw.access();

  private PolyDivision() {}

  public static Division divide(Poly a, Poly b) {
    if (b.isZero()) {
      throw new ArithmeticException("division by the zero polynomial");
    }
    if (a.degree() < b.degree()) {
      return new Division(a.ring().zero(), a);
    }
    int shorter = Math.min(b.degree(), a.degree() - b.degree());
    return shorter < RAW.kernel(a.field()).crossovers.newtonDivision()
        ? schoolbook(a, b)
        : newton(a, b);
  }

  /** Takes deg a ≥ deg b ≥ 0. */
  public static Division schoolbook(Poly a, Poly b) {
    FiniteField field = a.field();
    if (RAW.kernel(field).hasTwoElements()) {
      long[] remainder = Bits.pack(RAW.words(a), 0, a.degree() + 1);
      long[] quotient =
          BinaryEuclid.divideInPlace(remainder, Bits.pack(RAW.words(b), 0, b.degree() + 1));
      return new Division(
          RAW.poly(field, Bits.unpack(quotient, a.degree() - b.degree() + 1)),
          RAW.poly(field, Bits.unpack(remainder, b.degree())));
    }
    if (!b.leadingCoefficient().equals(field.one())) {
      FieldElement inverse = b.leadingCoefficient().inverse();
      Division scaled = schoolbook(a, b.times(inverse));
      return new Division(scaled.quotient().times(inverse), scaled.remainder());
    }
    FieldKernel kernel = RAW.kernel(field);
    long[] quotient = kernel.allocate(a.degree() - b.degree() + 1);
    long[] remainder = kernel.allocate(b.degree());
    SchoolbookReducer.divideInto(
        kernel, quotient, remainder, RAW.words(a), a.degree() + 1, RAW.words(b), b.degree());
    return new Division(RAW.poly(field, quotient), RAW.poly(field, remainder));
  }

  /** Takes deg a ≥ deg b ≥ 0. */
  public static Division newton(Poly a, Poly b) {
    int count = a.degree() - b.degree() + 1;
    Poly quotient = a.shift(-b.degree()).times(reciprocal(b, count)).shift(1 - count);
    return new Division(quotient, a.minus(quotient.times(b)));
  }

  /** Returns ⌊x^(deg f + count − 1) / f⌋, which has {@code count ≥ 1} coefficients. */
  public static Poly reciprocal(Poly f, int count) {
    return reversed(inverseSeries(reversed(f, f.degree() + 1), count), count);
  }

  /** Returns 1/f modulo x^precision, for f(0) ≠ 0 and precision ≥ 1. */
  public static Poly inverseSeries(Poly f, int precision) {
    if (precision == 1) {
      return f.ring().constant(f.coefficient(0).inverse());
    }
    int half = (precision + 1) / 2;
    Poly g = inverseSeries(f, half);
    Poly error = f.truncate(precision).times(g).truncate(precision).shift(-half);
    return g.minus(g.times(error).truncate(precision - half).shift(half));
  }

  /** Returns x^(count − 1)·f(1/x), for count above the degree. */
  static Poly reversed(Poly f, int count) {
    FieldKernel kernel = RAW.kernel(f.field());
    long[] out = kernel.allocate(count);
    for (int i = 0; i <= f.degree(); i++) {
      kernel.copyInto(out, count - 1 - i, RAW.words(f), i, 1);
    }
    return RAW.poly(f.field(), out);
  }
}
