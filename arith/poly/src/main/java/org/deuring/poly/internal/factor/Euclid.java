package org.deuring.poly.internal.factor;

import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.binary.BinaryEuclid;
import org.deuring.poly.internal.binary.Bits;
import org.deuring.poly.internal.kernel.FieldKernel;

/** Euclid's algorithm in place on two coefficient arrays, at deg f · deg g products. */
public final class Euclid {
  private static final Raw RAW = Raw.access();

  private final FiniteField field;
  private long[] dividend;
  private long[] divisor;
  private long[] product = {};
  private int dividendDegree;
  private int divisorDegree;

  private Euclid(Poly f, Poly g) {
    field = f.field();
    dividend = RAW.words(f).clone();
    divisor = RAW.words(g).clone();
    dividendDegree = f.degree();
    divisorDegree = g.degree();
  }

  public static Poly gcd(Poly f, Poly g) {
    if (RAW.kernel(f.field()).hasTwoElements()) {
      long[] gcd =
          BinaryEuclid.gcdInPlace(
              Bits.pack(RAW.words(f), 0, f.degree() + 1),
              Bits.pack(RAW.words(g), 0, g.degree() + 1));
      return RAW.poly(f.field(), Bits.unpack(gcd, Bits.degree(gcd) + 1));
    }
    return gcd(f, g, RAW.kernel(f.field()).crossovers.invertingEuclid());
  }

  public static Poly gcd(Poly f, Poly g, int invertingDegree) {
    Euclid state = new Euclid(f, g);
    while (state.divisorDegree >= 0) {
      boolean usual = state.dividendDegree == state.divisorDegree + 1 && state.divisorDegree > 0;
      if (usual && state.divisorDegree < invertingDegree) {
        state.scaledStep();
      } else {
        state.step();
      }
    }
    return RAW.poly(f.field(), state.dividend).monic();
  }

  public static FieldElement resultant(Poly f, Poly g) {
    FiniteField field = f.field();
    Euclid state = new Euclid(f, g);
    FieldElement result = field.one();
    // Res(a, b) = (−1)^(mn)·lc(b)^(m − deg r)·Res(b, r), for degrees m and n and r = a mod b.
    while (state.dividendDegree >= 0 && state.divisorDegree >= 0) {
      int m = state.dividendDegree;
      int n = state.divisorDegree;
      FieldElement leading = RAW.element(field, state.divisor, n);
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
    FieldKernel kernel = RAW.kernel(field);
    long[] scalars = kernel.allocate(2);
    kernel.invertInto(scalars, 0, divisor, divisorDegree);
    if (dividendDegree == divisorDegree + 1 && divisorDegree > 0 && kernel.width > kernel.degree) {
      linearStep(kernel, scalars);
      return;
    }
    for (int top = dividendDegree; top >= divisorDegree; top--) {
      kernel.multiplyInto(scalars, 1, dividend, top, scalars, 0, 1);
      kernel.subtractScaledInto(
          dividend, top - divisorDegree, divisor, 0, scalars, 1, divisorDegree + 1);
    }
    swap();
  }

  /**
   * Takes both terms of a linear quotient at once, which halves the reductions of long elements.
   */
  private void linearStep(FieldKernel kernel, long[] inverse) {
    int n = divisorDegree;
    long[] quotient = kernel.allocate(2);
    kernel.multiplyInto(quotient, 1, dividend, n + 1, inverse, 0, 1);
    kernel.subtractScaledInto(dividend, n, divisor, n - 1, quotient, 1, 1);
    kernel.multiplyInto(quotient, 0, dividend, n, inverse, 0, 1);
    // Degrees only fall.
    product = product.length > 0 ? product : kernel.allocate(n);
    for (int i = 0; i < n; i++) {
      kernel.dotInto(product, i, quotient, 0, divisor, i, -1, Math.min(2, i + 1));
    }
    kernel.subtractInto(dividend, 0, dividend, 0, product, 0, n);
    kernel.clear(dividend, n, n + 2);
    swap();
  }

  /**
   * Takes a linear quotient, and scales a by the square of b's leading coefficient to invert
   * nothing.
   */
  private void scaledStep() {
    FieldKernel kernel = RAW.kernel(field);
    int n = divisorDegree;
    long[] scalars = kernel.allocate(4);
    kernel.scaleInto(scalars, 0, dividend, n, divisor, n, 2);
    kernel.scaleInto(scalars, 2, divisor, n - 1, dividend, n + 1, 1);
    kernel.subtractInto(scalars, 0, scalars, 0, scalars, 2, 1);
    kernel.multiplyInto(scalars, 3, divisor, n, divisor, n, 1);
    kernel.scaleInto(dividend, 0, dividend, 0, scalars, 3, n);
    kernel.subtractScaledInto(dividend, 0, divisor, 0, scalars, 0, n);
    kernel.subtractScaledInto(dividend, 1, divisor, 0, scalars, 1, n - 1);
    kernel.clear(dividend, n, n + 2);
    swap();
  }

  private void swap() {
    FieldKernel kernel = RAW.kernel(field);
    long[] remainder = dividend;
    int length = kernel.trimmedLength(remainder, Math.min(dividendDegree + 1, divisorDegree));
    dividend = divisor;
    dividendDegree = divisorDegree;
    divisor = remainder;
    divisorDegree = length - 1;
  }
}
