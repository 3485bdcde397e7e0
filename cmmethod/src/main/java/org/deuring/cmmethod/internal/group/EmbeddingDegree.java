package org.deuring.cmmethod.internal.group;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import org.deuring.cmmethod.Finding;
import org.deuring.cmmethod.internal.factor.Factorizer;
import org.deuring.montgomery.IntegerFactors.Partial;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.poly.FiniteField;

/** The order of q modulo the largest prime r of the group's order. It divides r − 1. */
public final class EmbeddingDegree {
  /** Degrees up to this are tried one by one, before a long r − 1 is factored. */
  private static final int TRIED = 1000;

  private EmbeddingDegree() {}

  public static Finding<BigInteger> of(FiniteField field, Partial order, Factorizer factorizer) {
    if (!Factorizer.isComplete(order)
        && (order.primes().isEmpty() || order.primes().lastKey().compareTo(order.cofactor()) < 0)) {
      return new Finding.Unknown<>(Factorizer.gaveUp("the order", order));
    }
    if (order.primes().isEmpty()) {
      return new Finding.Undefined<>("the group is trivial");
    }
    BigInteger r = order.primes().lastKey();
    if (r.equals(field.characteristic())) {
      return new Finding.Undefined<>("the largest prime factor of the order is the characteristic");
    }
    BigInteger q = field.order().mod(r);
    BigInteger power = q;
    for (int k = 1; k <= TRIED && r.bitLength() >= Long.SIZE; k++) {
      if (power.equals(ONE)) {
        return new Finding.Known<>(BigInteger.valueOf(k));
      }
      power = power.multiply(q).mod(r);
    }
    Partial factors = factorizer.factor(r.subtract(ONE));
    BigInteger degree = r.subtract(ONE).divide(factors.cofactor());
    if (!q.modPow(degree, r).equals(ONE)) {
      return new Finding.Unknown<>(
          "it is above "
              + TRIED
              + ", but "
              + Factorizer.gaveUp("r - 1 for the largest prime r of the order", factors));
    }
    for (BigInteger l : factors.primes().keySet()) {
      while (degree.mod(l).signum() == 0 && q.modPow(degree.divide(l), r).equals(ONE)) {
        Interrupts.check();
        degree = degree.divide(l);
      }
    }
    return new Finding.Known<>(degree);
  }
}
