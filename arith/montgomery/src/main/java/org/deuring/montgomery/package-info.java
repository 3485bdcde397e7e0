/** Modular arithmetic on words, primes, the Chinese remainder theorem and integer factoring. */
package org.deuring.montgomery;
