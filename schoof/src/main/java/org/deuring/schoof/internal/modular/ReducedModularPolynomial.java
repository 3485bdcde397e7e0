package org.deuring.schoof.internal.modular;

import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.FieldKernel;

/** A {@link ModularPolynomial} with its coefficients in a finite field. */
public final class ReducedModularPolynomial {
  private final int level;
  final FiniteField field;
  private final long[] coefficients;

  ReducedModularPolynomial(int level, FiniteField field, long[] coefficients) {
    this.level = level;
    this.field = field;
    this.coefficients = coefficients;
  }

  public int level() {
    return level;
  }

  /** Returns a derivative of Φ with respect to J, of any order from 0, at J = j. */
  public Poly at(FieldElement j, int order) {
    Raw raw = Raw.access();
    FieldKernel kernel = raw.kernel(field);
    int v = ModularPolynomial.degreeInJ(level);
    long[] weights = kernel.allocate(v + 1);
    FieldElement power = field.one();
    for (int m = order; m <= v; m++) {
      long falling = 1;
      for (int i = 0; i < order; i++) {
        falling *= m - i;
      }
      kernel.copyInto(weights, m, raw.words(order == 0 ? power : power.times(falling)), 0, 1);
      power = power.times(j);
    }
    long[] out = kernel.allocate(level + 2);
    for (int k = 0, start = 0; k <= level + 1; k++) {
      int length = k * v / level + 1;
      kernel.dotInto(out, level + 1 - k, coefficients, start, weights, 0, 1, length);
      start += length;
    }
    return raw.poly(field, out);
  }
}
