package org.deuring.cmtest;

import java.math.BigInteger;
import java.util.List;

/** The reason for a proven {@link Verdict}, which {@link Verifier} checks against the curve. */
public sealed interface Certificate {
  /**
   * The curve reduced by sending the field's generator to {@code root} modulo p, with its trace of
   * Frobenius. Over Q the root is 0.
   */
  record Reduction(long p, long root, long trace) {
    /** Returns trace² − 4p, which is a square times the discriminant of the Frobenius field. */
    public long discriminant() {
      return trace * trace - 4 * p;
    }
  }

  /** No CM: two ordinary reductions have different Frobenius fields, and a CM field is both. */
  record FrobeniusFields(Reduction first, Reduction second) implements Certificate {}

  /** No CM: the minimal polynomial of j has this leading coefficient, so j is not integral. */
  record NonIntegralJ(BigInteger leadingCoefficient) implements Certificate {}

  /** CM: the minimal polynomial of j is the Hilbert class polynomial of this discriminant. */
  record ClassPolynomial(long discriminant) implements Certificate {}

  /** No CM: the minimal polynomial of j is monic, but is no Hilbert class polynomial. */
  record NoClassPolynomial() implements Certificate {}

  /** No CM: these Frobenius elements fit in no solvable subgroup of GL2(F_ell). */
  record NonSolvableImage(int ell, List<Reduction> witnesses) implements Certificate {
    /** Copies the list. */
    public NonSolvableImage {
      witnesses = List.copyOf(witnesses);
    }
  }
}
