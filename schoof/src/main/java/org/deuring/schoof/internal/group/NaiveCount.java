package org.deuring.schoof.internal.group;

import java.math.BigInteger;
import org.deuring.poly.FiniteField;

/** Counts points one x at a time: for tiny fields, and as the oracle for the other methods. */
public final class NaiveCount {
  private NaiveCount() {}

  public static BigInteger trace(Weierstrass curve) {
    FiniteField field = curve.field;
    int p = field.characteristic().intValueExact();
    long trace = 0;
    for (int code = field.order().intValueExact() - 1; code >= 0; code--) {
      long[] coordinates = new long[field.degree()];
      for (int i = 0, rest = code; i < coordinates.length; i++, rest /= p) {
        coordinates[i] = rest % p;
      }
      trace +=
          1
              - curve
                  .pointsAt(field.element(field.primeField().polynomials().of(coordinates)))
                  .size();
    }
    return BigInteger.valueOf(trace);
  }
}
