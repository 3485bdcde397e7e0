package org.deuring.poly;

import org.deuring.poly.internal.FieldKernel;

/** Euclid's algorithm in place on two coefficient arrays, at deg f · deg g products. */
final class Euclid {
  private final FiniteField field;
  private long[] dividend;
  private long[] divisor;
  private int dividendDegree;
  private int divisorDegree;

  private Euclid(Poly f, Poly g) {
    field = f.field();
    dividend = f.words.clone();
    divisor = g.words.clone();
    dividendDegree = f.degree();
    divisorDegree = g.degree();
  }

  static Poly gcd(Poly f, Poly g) {
    Euclid state = new Euclid(f, g);
    while (state.divisorDegree >= 0) {
      state.step();
    }
    return new Poly(f.field(), state.dividend).monic();
  }

  static FieldElement resultant(Poly f, Poly g) {
    FiniteField field = f.field();
    Euclid state = new Euclid(f, g);
    FieldElement result = field.one();
    // Res(a, b) = (−1)^(mn)·lc(b)^(m − deg r)·Res(b, r), for degrees m and n and r = a mod b.
    while (state.dividendDegree >= 0 && state.divisorDegree >= 0) {
      int m = state.dividendDegree;
      int n = state.divisorDegree;
      FieldElement leading = field.elementAt(state.divisor, n);
      if (n == 0) {
        return result.times(leading.power(m));
      }
      state.step();
      result = result.times(leading.power(m - state.divisorDegree));
      result = (m & n & 1) == 0 ? result : result.negate();
    }
    return field.zero();
  }

  /** Replaces (a, b) by (b, a mod b). */
  private void step() {
    FieldKernel kernel = field.kernel;
    long[] scalars = kernel.allocate(2);
    kernel.invertInto(scalars, 0, divisor, divisorDegree);
    for (int top = dividendDegree; top >= divisorDegree; top--) {
      kernel.multiplyInto(scalars, 1, dividend, top, scalars, 0, 1);
      kernel.subtractScaledInto(
          dividend, top - divisorDegree, divisor, 0, scalars, 1, divisorDegree + 1);
    }
    long[] remainder = dividend;
    int length = kernel.trimmedLength(remainder, Math.min(dividendDegree + 1, divisorDegree));
    dividend = divisor;
    dividendDegree = divisorDegree;
    divisor = remainder;
    divisorDegree = length - 1;
  }
}
