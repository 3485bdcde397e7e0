/**
 * Makes and inspects elliptic curves over finite fields. A {@link
 * org.deuring.cmmethod.CurveBuilder} makes one with a chosen order or discriminant by the CM
 * method, and a {@link org.deuring.cmmethod.CurveInspector} tells the structure of any. By the same
 * method a {@link org.deuring.cmmethod.PrimeProver} proves numbers prime.
 *
 * <pre>{@code
 * BigInteger p = BigInteger.valueOf(1_000_003);
 * EllipticCurve curve = CurveBuilder.standard().ofOrder(p, BigInteger.valueOf(1_000_033)).curve();
 *
 * Inspection inspection = CurveInspector.standard().inspect(curve);
 * System.out.println(inspection.structure().orElseThrow()); // [1000033]
 * System.out.println(inspection.discriminant().orElseThrow()); // -33051
 * }</pre>
 */
package org.deuring.cmmethod;
