package org.deuring.cmtest.internal.sweep;

import java.math.BigInteger;
import org.deuring.cmtest.Census;
import org.deuring.cmtest.TraceConsumer;
import org.deuring.numberfield.PrimeIdeal;

/** Adds up a {@link Census}. */
public final class CensusTally implements TraceConsumer {
  private final long[] histogram = new long[Census.BINS];
  private final long[] good = new long[Census.BANDS];
  private final long[] supersingular = new long[Census.BANDS];
  private long ideals;
  private long recentSum;
  private BigInteger earlierSum = BigInteger.ZERO;

  @Override
  public void accept(long p, long root, long trace) {
    add(p, trace, trace == 0); // Here p ≥ 5, so a multiple of p within Hasse's bound is 0.
  }

  @Override
  public void accept(PrimeIdeal ideal, long trace) {
    add(ideal.norm().longValueExact(), trace, trace % ideal.p().longValueExact() == 0);
  }

  private void add(long norm, long trace, boolean isSupersingular) {
    ideals++;
    if (trace == BAD) {
      return;
    }
    int band = bandOf(norm);
    good[band]++;
    supersingular[band] += isSupersingular ? 1 : 0;
    int bin = (int) (((double) trace / Math.sqrt((double) norm) + 2) * (Census.BINS / 4.0));
    histogram[Math.min(bin, Census.BINS - 1)]++;
    recentSum += trace;
    if (Math.abs(recentSum) > 1L << 62) {
      earlierSum = earlierSum.add(BigInteger.valueOf(recentSum));
      recentSum = 0;
    }
  }

  public Census toCensus(long from, long bound) {
    BigInteger sum = earlierSum.add(BigInteger.valueOf(recentSum));
    return new Census(
        from, bound, ideals, sum, Counts.of(histogram), Counts.of(good), Counts.of(supersingular));
  }

  /** Inverts {@link Census#bandEnd}. */
  static int bandOf(long norm) {
    int octave = 63 - Long.numberOfLeadingZeros(norm);
    return 4 * octave + (int) ((norm << 2 >> octave) & 3);
  }
}
