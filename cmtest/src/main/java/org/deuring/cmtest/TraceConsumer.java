package org.deuring.cmtest;

import org.deuring.numberfield.PrimeIdeal;

/** Receives the trace of Frobenius at each prime ideal of a {@link Sweep}, by rising p. */
public interface TraceConsumer {
  /** The trace at a prime where the model is not integral, or its discriminant is no unit. */
  long BAD = Long.MIN_VALUE;

  /**
   * Takes nearly all ideals, without an object: those of norm p that send the field's generator to
   * a simple root of its polynomial modulo p.
   */
  void accept(long p, long root, long trace);

  /** Takes the others: of higher degree, or above a small or special prime. */
  void accept(PrimeIdeal ideal, long trace);

  /**
   * Takes the bad ideals of a {@link Sweep#minimal} sweep, with the coefficient of the L-function:
   * 1 if the reduction is split, −1 if it is non-split, and 0 if it is additive. By default they go
   * to {@link #accept(PrimeIdeal, long)} as {@link #BAD}.
   */
  default void acceptBad(PrimeIdeal ideal, int coefficient) {
    accept(ideal, BAD);
  }
}
