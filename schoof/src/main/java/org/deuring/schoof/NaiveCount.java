package org.deuring.schoof;

import java.math.BigInteger;

/** Counts points one x at a time: for tiny fields, and as the oracle for the other methods. */
final class NaiveCount {
  private NaiveCount() {}

  static BigInteger order(EllipticCurve curve) {
    long count = 1;
    for (int x = curve.field.order().intValueExact() - 1; x >= 0; x--) {
      count += curve.pointsAt(curve.field.element(x)).size();
    }
    return BigInteger.valueOf(count);
  }
}
