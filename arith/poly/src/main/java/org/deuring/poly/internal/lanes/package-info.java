/** Small polynomials modulo many primes at once, one prime in each SIMD lane. */
package org.deuring.poly.internal.lanes;
