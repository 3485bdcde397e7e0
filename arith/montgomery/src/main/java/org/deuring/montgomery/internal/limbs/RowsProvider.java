package org.deuring.montgomery.internal.limbs;

import java.math.BigInteger;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Faster {@link ResidueRows}, which the module {@code org.deuring.vector} has on some JVMs. */
public abstract class RowsProvider {
  /** Explicit vectors are slow until they are compiled, which pays only after so many calls. */
  private static final long FIRST_TRY = 256;

  /** A modulus from this length on is worked with for so many times as long. */
  private static final int LONG_BITS = 150;

  private static final int LONG_WEIGHT = 4;

  private static final AtomicLong CALLS = new AtomicLong();
  private static volatile @Nullable RowsProvider chosen;

  protected RowsProvider() {}

  /** Returns 0 if it would be slow here, or cannot run yet. */
  public abstract int maxBits();

  public abstract ResidueRows<?> rows(BigInteger n);

  /**
   * Returns the fastest rows for n, which depend on the machine and on earlier calls. A program may
   * load the Vector API late, so the search is repeated, ever more rarely.
   */
  public static ResidueRows<?> fastest(BigInteger n) {
    RowsProvider provider = chosen;
    if (provider == null) {
      int weight = n.bitLength() < LONG_BITS ? 1 : LONG_WEIGHT;
      long calls = CALLS.addAndGet(weight);
      if (calls >= FIRST_TRY && calls - weight < Long.highestOneBit(calls)) {
        search();
      }
    }
    return provider != null && n.bitLength() <= provider.maxBits()
        ? provider.rows(n)
        : ScalarRows.of(n);
  }

  private static void search() {
    for (RowsProvider provider :
        ServiceLoader.load(RowsProvider.class, RowsProvider.class.getClassLoader())) {
      if (provider.maxBits() > 0) {
        chosen = provider;
      }
    }
  }
}
