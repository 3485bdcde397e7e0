/**
 * Finite fields and polynomials over them. Start from a {@link org.deuring.poly.FiniteField}; all
 * values are immutable and safe to share.
 *
 * <pre>{@code
 * PolyRing ring = FiniteField.prime(13).polynomials();
 * Poly f = ring.of(-1, 0, 0, 0, 0, 1); // x^5 - 1, constant first
 * System.out.println(f.factorDegrees()); // [1, 4]
 * System.out.println(ring.prepare(f).powerOfX(BigInteger.TEN.pow(30).add(BigInteger.TWO))); // x^2
 *
 * FiniteField extension = FiniteField.of(BigInteger.valueOf(13), 4);
 * System.out.println(extension.polynomials().of(-1, 0, 0, 0, 0, 1).roots().size()); // 5
 * }</pre>
 */
package org.deuring.poly;
