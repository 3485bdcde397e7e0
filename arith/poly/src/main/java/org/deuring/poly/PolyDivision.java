package org.deuring.poly;

import org.deuring.poly.Poly.Division;
import org.deuring.poly.internal.field.FieldKernel;
import org.deuring.poly.internal.reduce.SchoolbookReducer;

/** Division with remainder: long division, or a few products by Newton's iteration. */
final class PolyDivision {
  private PolyDivision() {}

  static Division divide(Poly a, Poly b) {
    if (b.isZero()) {
      throw new ArithmeticException("division by the zero polynomial");
    }
    if (a.degree() < b.degree()) {
      return new Division(a.ring().zero(), a);
    }
    int shorter = Math.min(b.degree(), a.degree() - b.degree());
    return shorter < a.field().kernel.crossovers.newtonDivision() ? schoolbook(a, b) : newton(a, b);
  }

  /** Takes deg a ≥ deg b ≥ 0. */
  static Division schoolbook(Poly a, Poly b) {
    FiniteField field = a.field();
    if (!b.leadingCoefficient().equals(field.one())) {
      FieldElement inverse = b.leadingCoefficient().inverse();
      Division scaled = schoolbook(a, b.times(inverse));
      return new Division(scaled.quotient().times(inverse), scaled.remainder());
    }
    FieldKernel kernel = field.kernel;
    long[] quotient = kernel.allocate(a.degree() - b.degree() + 1);
    long[] remainder = kernel.allocate(b.degree());
    SchoolbookReducer.divideInto(
        kernel, quotient, remainder, a.words, a.degree() + 1, b.words, b.degree());
    return new Division(new Poly(field, quotient), new Poly(field, remainder));
  }

  /** Takes deg a ≥ deg b ≥ 0. */
  static Division newton(Poly a, Poly b) {
    int count = a.degree() - b.degree() + 1;
    Poly quotient = a.shift(-b.degree()).times(reciprocal(b, count)).shift(1 - count);
    return new Division(quotient, a.minus(quotient.times(b)));
  }

  /** Returns ⌊x^(deg f + count − 1) / f⌋, which has {@code count ≥ 1} coefficients. */
  static Poly reciprocal(Poly f, int count) {
    return inverseSeries(f.reversed(f.degree() + 1), count).reversed(count);
  }

  /** Returns 1/f modulo x^precision, for f(0) ≠ 0 and precision ≥ 1. */
  static Poly inverseSeries(Poly f, int precision) {
    if (precision == 1) {
      return f.ring().constant(f.coefficient(0).inverse());
    }
    int half = (precision + 1) / 2;
    Poly g = inverseSeries(f, half);
    Poly error = f.truncate(precision).times(g).truncate(precision).shift(-half);
    return g.minus(g.times(error).truncate(precision - half).shift(half));
  }
}
