package org.deuring.cmmethod.internal.prime;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;

/**
 * The order n + 1 − t = s·q of a curve modulo n with CM by D, where s is smooth.
 *
 * @param traces those of all its twists
 */
record Order(
    ModularRoots roots, Discriminant d, List<BigInteger> traces, BigInteger t, BigInteger q) {
  BigInteger s() {
    return roots.n.add(ONE).subtract(t).divide(q);
  }

  /** Returns by how many bits q is shorter than n. */
  int gain() {
    return roots.n.bitLength() - q.bitLength();
  }
}
