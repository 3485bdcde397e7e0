package org.deuring.schoof;

import java.math.BigInteger;

/**
 * The proven number of points of a curve over F_q, the identity included.
 *
 * @param trace the trace of Frobenius, q + 1 − order
 * @param method the method that found it, never {@link CountMethod#AUTO}
 */
public record PointCount(
    BigInteger order, BigInteger trace, boolean supersingular, CountMethod method) {
  static PointCount of(EllipticCurve curve, BigInteger trace, CountMethod method) {
    return new PointCount(
        curve.field.order().add(BigInteger.ONE).subtract(trace),
        trace,
        trace.mod(curve.field.characteristic()).signum() == 0,
        method);
  }
}
