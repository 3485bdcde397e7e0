package org.deuring.cmmethod;

import java.math.BigInteger;
import org.deuring.schoof.EllipticCurve;

/**
 * A curve over F_p that a {@link CurveBuilder} has made. For p &gt; 3 it is y² = x³ + A·x + B.
 *
 * @param order its number of points, which is proven
 * @param discriminant the D of whose class polynomial j is a root. For an ordinary curve, it is
 *     that of the endomorphism ring
 */
public record BuiltCurve(
    EllipticCurve curve, BigInteger order, long discriminant, boolean supersingular) {}
