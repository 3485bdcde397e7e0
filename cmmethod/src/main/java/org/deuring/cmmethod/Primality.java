package org.deuring.cmmethod;

import java.math.BigInteger;
import java.util.List;

/**
 * Whether a number is prime, with what proves it. {@link PrimeProver} finds it, and {@link
 * CertificateVerifier} checks one from elsewhere.
 */
public sealed interface Primality {
  /** Returns the number. */
  BigInteger n();

  /** Tells whether this is a {@link Prime}. */
  default boolean isPrime() {
    return this instanceof Prime;
  }

  /**
   * A prime. The first step is about n, each further one about the {@link PrimeStep#next} of the
   * one before, and the last leads below 2^64. A prime below that needs none.
   */
  record Prime(BigInteger n, List<PrimeStep> steps) implements Primality {
    /** Copies the list. */
    public Prime {
      steps = List.copyOf(steps);
    }
  }

  /** A composite, with a divisor between 1 and n. */
  record HasFactor(BigInteger n, BigInteger factor) implements Primality {}

  /** An odd composite, with a base at which it fails the strong test of Miller and Rabin. */
  record HasWitness(BigInteger n, BigInteger base) implements Primality {}
}
