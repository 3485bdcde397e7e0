package org.deuring.poly.internal;

/**
 * Products modulo a prepared monic polynomial of degree n ≥ 1. Operands are vectors of exactly n
 * entries, and an output may be an input. A reducer is safe to share.
 */
public interface Reducer {
  /** Returns scratch space for one thread's run of products. */
  Workspace workspace();

  /** Modular products that reuse their buffers. */
  interface Workspace {
    /** Sets out = a·b. Passing one array twice selects a squaring. */
    void multiplyInto(long[] out, long[] a, long[] b);

    /** Returns a multiplier by b, which later changes to b do not affect. */
    default Multiplier prepare(long[] b) {
      long[] copy = b.clone();
      return (out, a) -> multiplyInto(out, a, copy);
    }
  }

  /** Multiplication by a fixed residue, within its workspace. */
  @FunctionalInterface
  interface Multiplier {
    void multiplyInto(long[] out, long[] a);
  }
}
