package org.deuring.cmtest;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.deuring.numberfield.PrimeIdeal;

/** Adds up a {@link Census}. */
final class CensusTally implements TraceConsumer {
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
    int band = Census.bandOf(norm);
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

  Census toCensus(long from, long bound) {
    BigInteger sum = earlierSum.add(BigInteger.valueOf(recentSum));
    return new Census(
        from, bound, ideals, sum, boxed(histogram), boxed(good), boxed(supersingular));
  }

  private static List<Long> boxed(long[] counts) {
    return Arrays.stream(counts).boxed().toList();
  }
}
