package org.deuring.schoof;

import java.math.BigInteger;

/**
 * The proven number of points of a curve over F_q, the identity included.
 *
 * @param trace the trace of Frobenius, q + 1 − order
 * @param method the method that found it, never {@link CountMethod#AUTO}
 */
public record PointCount(
    BigInteger order, BigInteger trace, boolean supersingular, CountMethod method) {}
