package org.deuring.cmtest.internal.sweep;

import java.math.BigInteger;
import org.deuring.cmtest.Census;
import org.deuring.cmtest.TraceConsumer;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.schoof.internal.lanes.LaneTraces;

/** Adds up a {@link Census}. */
public final class CensusTally implements TraceConsumer {
  private final long[] histogram = new long[Census.BINS];
  private final long[] good = new long[Census.BANDS];
  private final long[] supersingular = new long[Census.BANDS];
  private final int[] bins = new int[LaneTraces.LANES];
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
    histogram[binOf(norm, trace)]++;
    addToSum(trace);
  }

  /**
   * Takes ideals from lanes, by rising p. One by one they would cost three times as much, since
   * each count would wait for the square root before it.
   */
  void acceptAll(long[] primes, int[] traces, int from, int to) {
    for (int start = from, end; start < to; start = end) {
      end = Math.min(to, start + bins.length);
      int band = bandOf(primes[start]);
      while (bandOf(primes[end - 1]) != band) {
        end--;
      }
      findBins(primes, traces, start, end - start);
      count(traces, start, end - start, band);
    }
  }

  private void findBins(long[] primes, int[] traces, int from, int length) {
    for (int i = 0; i < length; i++) {
      bins[i] = binOf(primes[from + i], traces[from + i]);
    }
  }

  private void count(int[] traces, int from, int length, int band) {
    long sum = 0;
    int smooth = 0;
    int zeros = 0;
    for (int i = 0; i < length; i++) {
      int trace = traces[from + i];
      if (trace != LaneTraces.SINGULAR) {
        histogram[bins[i]]++;
        sum += trace;
        smooth++;
        zeros += Integer.numberOfLeadingZeros(trace) >> 5;
      }
    }
    ideals += length;
    good[band] += smooth;
    supersingular[band] += zeros;
    addToSum(sum);
  }

  private static int binOf(long norm, long trace) {
    int bin = (int) (((double) trace / Math.sqrt((double) norm) + 2) * (Census.BINS / 4.0));
    return Math.min(bin, Census.BINS - 1);
  }

  private void addToSum(long traces) {
    recentSum += traces;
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
