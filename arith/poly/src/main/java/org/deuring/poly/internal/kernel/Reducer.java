package org.deuring.poly.internal.kernel;

import java.util.function.Consumer;

/**
 * Products modulo a prepared monic polynomial of degree n ≥ 1. A reducer is safe to share.
 *
 * @param <R> the mutable form in which residues are held from one product to the next
 */
public interface Reducer<R> {
  /** Returns scratch space for one thread's run of products. */
  Workspace<R> workspace();

  /** Modular products that reuse their buffers. An output may be an input. */
  interface Workspace<R> {
    /** Returns a new residue from exactly n coefficients. */
    R load(long[] coefficients);

    void storeInto(long[] out, R residue);

    /** Sets out = a·b. Passing one residue twice selects a squaring. */
    void multiplyInto(R out, R a, R b);

    /**
     * Sets a = a·b, for exactly n coefficients each. Passing one array twice selects a squaring.
     */
    default void multiplyCoefficientsInto(long[] a, long[] b) {
      R residue = load(a);
      multiplyInto(residue, residue, a == b ? residue : load(b));
      storeInto(a, residue);
    }

    /** Sets out = x·a². */
    void squareTimesXInto(R out, R a);

    /** Returns a multiplier by b, which later changes to b do not affect. */
    Multiplier<R> prepare(R b);

    /** Returns what multiplies n coefficients by those of b, in place. */
    default Consumer<long[]> prepareCoefficients(long[] b) {
      Multiplier<R> multiplier = prepare(load(b));
      return a -> {
        R residue = load(a);
        multiplier.multiplyInto(residue, residue);
        storeInto(a, residue);
      };
    }
  }

  /** Multiplication by a fixed residue, within its workspace. */
  @FunctionalInterface
  interface Multiplier<R> {
    void multiplyInto(R out, R a);
  }
}
