package org.deuring.cmtest;

import java.math.BigInteger;
import java.util.List;
import org.deuring.cmtest.internal.local.IntegerCurve;
import org.deuring.montgomery.IntegerFactors;

/**
 * The conductor of a curve, as its bad primes. Any model serves: one that is not integral or not
 * minimal, also over a field where none is minimal everywhere.
 *
 * @param primes by rising p
 */
public record Conductor(List<LocalData> primes) {
  /** Copies the list. */
  public Conductor {
    primes = List.copyOf(primes);
  }

  /** Finds it with the default effort for factoring. */
  public static Conductor of(Curve curve) {
    return of(curve, IntegerFactors.standard());
  }

  /**
   * Finds it with an effort, threads or a listener for factoring. A large number by which the model
   * is merely scaled is not factored.
   *
   * @throws org.deuring.montgomery.InvalidInputException when the effort is spent
   */
  public static Conductor of(Curve curve, IntegerFactors factoring) {
    return new Conductor(IntegerCurve.badPrimes(curve.coefficients(), factoring));
  }

  /** Returns the norm of the ideal, which over Q is the conductor itself. */
  public BigInteger norm() {
    BigInteger norm = BigInteger.ONE;
    long word = 1;
    for (LocalData local : primes) {
      BigInteger factor = local.prime().norm();
      for (int k = local.exponent(); k > 0; k--) {
        if (factor.bitLength() < Long.numberOfLeadingZeros(word)) {
          word *= factor.longValue();
        } else {
          norm = norm.multiply(factor);
        }
      }
    }
    return norm.equals(BigInteger.ONE)
        ? BigInteger.valueOf(word)
        : norm.multiply(BigInteger.valueOf(word));
  }
}
