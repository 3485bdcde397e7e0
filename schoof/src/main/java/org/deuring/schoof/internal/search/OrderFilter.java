package org.deuring.schoof.internal.search;

import java.util.List;

/** Lets a count stop as soon as a residue shows that its order is of no use. */
public interface OrderFilter {
  /** Tells whether an order with this residue, modulo a power of the prime, may be of use. */
  boolean admits(int prime, int modulus, int residue);

  /** Returns small primes that divide every order of use, so that they are tried early. */
  default List<Integer> neededPrimes() {
    return List.of();
  }
}
