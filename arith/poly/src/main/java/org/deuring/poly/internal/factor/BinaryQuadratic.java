package org.deuring.poly.internal.factor;

import java.util.List;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;

/** The roots of a quadratic over F_{2^m}, at m products. Finding a point on a curve needs them. */
final class BinaryQuadratic {
  private BinaryQuadratic() {}

  /**
   * Takes x² + b·x + c with b ≠ 0, which x = b·z turns into z² + z = d. That has roots exactly when
   * d has trace 0. Then, for any τ of trace 1, one is the sum of d^(2^j)·τ^(2^i) over 0 ≤ i &lt; j
   * &lt; m.
   */
  static List<FieldElement> roots(Poly f) {
    FiniteField field = f.field();
    FieldElement b = f.coefficient(1);
    FieldElement d = f.coefficient(0).dividedBy(b.square());
    if (!Coordinates.trace(d).isZero()) {
      return List.of();
    }
    int m = field.degree();
    FieldElement tau = field.generator().power(m - 1 - Coordinates.traces(field.one(), m).degree());
    FieldElement z = field.zero();
    FieldElement partialTrace = d;
    for (int i = 1; i < m; i++) {
      partialTrace = partialTrace.square();
      z = z.square().plus(partialTrace.times(tau));
      partialTrace = partialTrace.plus(d);
    }
    return List.of(z.times(b), z.times(b).plus(b));
  }
}
