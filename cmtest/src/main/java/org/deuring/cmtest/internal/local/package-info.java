/** Tate's algorithm, and the search for the primes that need it. */
package org.deuring.cmtest.internal.local;
