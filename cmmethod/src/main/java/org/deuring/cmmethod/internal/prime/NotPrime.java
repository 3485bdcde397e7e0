package org.deuring.cmmethod.internal.prime;

import java.math.BigInteger;

/** A number that was taken for a prime has done what no prime does. */
public final class NotPrime extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final BigInteger n;

  NotPrime(BigInteger n) {
    super("a number that passed as a prime is composite");
    this.n = n;
  }
}
