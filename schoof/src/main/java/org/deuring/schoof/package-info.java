/**
 * Elliptic curves over finite fields, and point counting. Start from an {@link
 * org.deuring.schoof.EllipticCurve}; a {@link org.deuring.schoof.PointCounter} adds options.
 *
 * <pre>{@code
 * EllipticCurve curve = EllipticCurve.of(FiniteField.prime(97), 2, 3);
 * System.out.println(curve.order()); // 100
 * System.out.println(curve.multiply(curve.point(3, 6), 5).isInfinity()); // true
 *
 * Optional<PointCount> count = PointCounter.auto().countIfPrimeOrder(curve, BigInteger.ONE);
 * System.out.println(count.isPresent()); // false
 * }</pre>
 */
package org.deuring.schoof;
