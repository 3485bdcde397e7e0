package org.deuring.numberfield.internal.ideal;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.deuring.montgomery.IntegerFactors;
import org.deuring.numberfield.internal.BigIntegers;

/** The prime divisors of some integers, as far as an effort finds them. */
final class Cover {
  final SortedSet<BigInteger> primes = new TreeSet<>();

  /** The primes of each integer that is factored in full. */
  final Map<BigInteger, Set<BigInteger>> divisors = new HashMap<>();

  private final Set<BigInteger> left = new TreeSet<>();

  /** The primes of the smaller numbers may spare the search for those of a large one. */
  Cover(Collection<BigInteger> numbers, IntegerFactors options) {
    for (BigInteger number : new TreeSet<>(numbers)) {
      Set<BigInteger> found = new HashSet<>();
      BigInteger rest = number.bitLength() < Long.SIZE ? number : withoutKnown(number, found);
      BigInteger untried = rest;
      for (BigInteger hard : left) {
        untried = untried.divide(hard.pow(BigIntegers.valuation(untried, hard)));
      }
      IntegerFactors.Partial partial = options.factorPartly(untried);
      found.addAll(partial.primes().keySet());
      primes.addAll(found);
      if (!partial.cofactor().equals(BigInteger.ONE)) {
        left.add(partial.cofactor());
      } else if (untried.equals(rest)) {
        divisors.put(number, found);
      }
    }
  }

  private BigInteger withoutKnown(BigInteger number, Set<BigInteger> found) {
    BigInteger rest = number;
    for (BigInteger p : primes) {
      int exponent = BigIntegers.valuation(rest, p);
      if (exponent > 0) {
        found.add(p);
        rest = rest.divide(p.pow(exponent));
      }
    }
    return rest;
  }

  /** Returns the product of what was not factored, or 1. */
  BigInteger cofactor() {
    BigInteger product = BigInteger.ONE;
    for (BigInteger part : left) {
      product = product.multiply(withoutKnown(part, new HashSet<>()));
    }
    return product;
  }
}
