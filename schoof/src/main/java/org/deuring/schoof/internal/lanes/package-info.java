/** Traces of Frobenius at many word-size primes at once, one prime in each SIMD lane. */
package org.deuring.schoof.internal.lanes;
