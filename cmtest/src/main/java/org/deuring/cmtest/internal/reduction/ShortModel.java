package org.deuring.cmtest.internal.reduction;

import org.deuring.poly.FiniteField;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.internal.lanes.WordCounts;

/** A reduced curve y² = x³ + a·x + b over F_p, with p ≥ 5. It may be singular. */
public record ShortModel(DegreeOnePrime prime, long a, long b) {
  /** Returns y² = x³ − 27·c4·x − 54·c6, which is isomorphic to [a1, a2, a3, a4, a6]. */
  static ShortModel ofGeneral(DegreeOnePrime prime, long[] a) {
    long b2 = prime.mod(a[0] * a[0] + 4 * a[1]);
    long b4 = prime.mod(a[0] * a[2] + 2 * a[3]);
    long b6 = prime.mod(a[2] * a[2] + 4 * a[4]);
    long c4 = prime.mod(b2 * b2 - 24 * b4);
    long c6 = prime.mod(b2 * prime.mod(12 * b4 - c4) - 216 * b6);
    return new ShortModel(prime, prime.mod(-27 * c4), prime.mod(-54 * c6));
  }

  public boolean isSingular() {
    return prime.mod(4 * a * prime.mod(a * a) + 27 * prime.mod(b * b)) == 0;
  }

  /** Returns the trace of a curve that is not singular. */
  public long trace() {
    return WordCounts.trace(prime.p, a, b);
  }

  public EllipticCurve toCurve() {
    return EllipticCurve.of(FiniteField.prime(prime.p), a, b);
  }
}
