package org.deuring.cmmethod;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;

/**
 * One link of a proof: n is prime if a smaller number q is. A group modulo n would have the order
 * s·q, and has an element whose order is q, which is too large for any prime below √n.
 */
public sealed interface PrimeStep {
  /** Returns the number that this step proves. */
  BigInteger n();

  /** Returns the cofactor. */
  BigInteger s();

  /** Returns the order s·q of the group. */
  BigInteger groupOrder();

  /**
   * Returns q, rounded toward 0 if the step is false.
   *
   * @throws ArithmeticException if s is 0
   */
  default BigInteger next() {
    return groupOrder().divide(s());
  }

  /** On y² = x³ + a·x + b modulo n, the point s·(x, y) has the order q = (n + 1 − t)/s. */
  record Elliptic(
      BigInteger n, BigInteger t, BigInteger s, BigInteger a, BigInteger x, BigInteger y)
      implements PrimeStep {
    @Override
    public BigInteger groupOrder() {
      return n.add(ONE).subtract(t);
    }
  }

  /** Pocklington's step, which Primo's certificates have: base^s has the order q = (n − 1)/s. */
  record MinusOne(BigInteger n, BigInteger s, BigInteger base) implements PrimeStep {
    @Override
    public BigInteger groupOrder() {
      return n.subtract(ONE);
    }
  }

  /**
   * Lucas's step, which Primo's certificates have. For the ratio γ of the roots of X² − trace·X +
   * norm, −γ^(s/2) has the order q = (n + 1)/s.
   */
  record PlusOne(BigInteger n, BigInteger s, BigInteger trace, BigInteger norm)
      implements PrimeStep {
    @Override
    public BigInteger groupOrder() {
      return n.add(ONE);
    }
  }
}
