/**
 * Modular arithmetic on words, primes, the Chinese remainder theorem and integer factoring.
 *
 * <pre>{@code
 * Montgomery ring = Montgomery.of(Primes.next(1000));
 * long third = ring.inverse(ring.toResidue(3));
 * System.out.println(ring.toValue(third)); // 673
 * System.out.println(Crt.of(5, 7).combine(2, 3)); // 17
 *
 * BigInteger fermat = BigInteger.ONE.shiftLeft(64).add(BigInteger.ONE);
 * System.out.println(IntegerFactors.of(fermat)); // {274177=1, 67280421310721=1}
 * }</pre>
 */
package org.deuring.montgomery;
