/** Arithmetic in Z[x]: products, division, and algorithms that work modulo many primes. */
package org.deuring.numberfield.internal.zx;
