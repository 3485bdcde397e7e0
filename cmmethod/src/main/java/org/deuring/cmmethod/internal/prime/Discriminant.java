package org.deuring.cmmethod.internal.prime;

/**
 * A fundamental discriminant D &lt; 0.
 *
 * @param primes its prime discriminants: −4, ±8, or an odd prime with the sign that makes it 1 mod
 *     4
 * @param degree the number of classes in a genus
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares it.
public record Discriminant(int value, int[] primes, int degree) {}
