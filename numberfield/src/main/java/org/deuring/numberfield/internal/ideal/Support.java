package org.deuring.numberfield.internal.ideal;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.numberfield.internal.IntegerEuclid;

/**
 * Positive integers that cover the primes of an ideal. A prime of negative valuation divides one of
 * the poles; one of positive valuation, a pole or a zero. They are never multiplied together, which
 * would make them harder to factor.
 */
record Support(Set<BigInteger> zeros, Set<BigInteger> poles) {
  static Support of(Formula formula) {
    return formula.evaluate(new Rules());
  }

  private static Set<BigInteger> union(Set<BigInteger> x, Set<BigInteger> y) {
    Set<BigInteger> larger = x.size() >= y.size() ? x : y;
    larger.addAll(x.size() >= y.size() ? y : x);
    return larger;
  }

  /** Returns a divisor of n with just those of its primes that divide one of the others. */
  private static BigInteger sharedPart(BigInteger n, Set<BigInteger> others) {
    if (others.contains(n)) {
      return n;
    }
    BigInteger product = BigInteger.ONE;
    for (BigInteger other : others) {
      product = product.multiply(other).mod(n);
    }
    return IntegerEuclid.gcd(product, n);
  }

  private static final class Rules implements Formula.Algebra<Support> {
    @Override
    public Support generated(Generators generators) {
      return copy(generators.support());
    }

    @Override
    public Support prime(PrimeIdeal prime) {
      return copy(new Support(Set.of(prime.p()), Set.of()));
    }

    @Override
    public Support sum(Support x, Support y) {
      boolean firstIsSmaller = x.zeros.size() <= y.zeros.size();
      Set<BigInteger> common = new HashSet<>();
      for (BigInteger zero : firstIsSmaller ? x.zeros : y.zeros) {
        common.add(sharedPart(zero, firstIsSmaller ? y.zeros : x.zeros));
      }
      return new Support(common, union(x.poles, y.poles));
    }

    @Override
    public Support product(Support x, Support y) {
      return new Support(union(x.zeros, y.zeros), union(x.poles, y.poles));
    }

    @Override
    public Support power(Support x, int exponent) {
      if (exponent == 0) {
        return new Support(new HashSet<>(), new HashSet<>());
      }
      return exponent > 0 ? x : new Support(new HashSet<>(), union(x.zeros, x.poles));
    }

    @Override
    public Support copy(Support x) {
      return new Support(new HashSet<>(x.zeros), new HashSet<>(x.poles));
    }
  }
}
