/**
 * Weber's class polynomial from its roots modulo many small primes. For each prime it finds one
 * curve with the right endomorphism ring, and reaches the others by isogenies. The method is that
 * of A. V. Sutherland's "Computing Hilbert class polynomials with the Chinese Remainder Theorem",
 * with the class invariants and greatest common divisors of his paper with A. Enge.
 */
package org.deuring.numberfield.internal.classpoly.crt;
