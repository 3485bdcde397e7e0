package org.deuring.cmtest;

import java.math.BigInteger;
import java.util.List;
import org.deuring.cmtest.internal.sweep.CensusTally;
import org.deuring.cmtest.internal.sweep.Counts;
import org.deuring.montgomery.InvalidInputException;

/**
 * Counts over the prime ideals with from ≤ norm ≤ bound. Those of adjacent ranges merge exactly.
 *
 * @param ideals how many there are in the ring of integers
 * @param traceSum the sum of the traces at the good ones, where the model is integral and smooth
 * @param histogram the good ones by trace/(2√norm), in {@link #BINS} equal bins from −1 to 1
 * @param goodByNorm the good ones by norm, in the bands of {@link #bandEnd}
 * @param supersingularByNorm the same for the supersingular ones
 */
public record Census(
    long from,
    long bound,
    long ideals,
    BigInteger traceSum,
    List<Long> histogram,
    List<Long> goodByNorm,
    List<Long> supersingularByNorm) {
  /** Odd, so that the trace 0 lies in the middle of a bin. */
  public static final int BINS = 41;

  /** Four to each power of 2. */
  public static final int BANDS = 4 * 54;

  /** Copies the lists, which must have {@link #BINS} and {@link #BANDS} entries. */
  public Census {
    histogram = Counts.of(histogram);
    goodByNorm = Counts.of(goodByNorm);
    supersingularByNorm = Counts.of(supersingularByNorm);
    if (histogram.size() != BINS
        || goodByNorm.size() != BANDS
        || supersingularByNorm.size() != BANDS) {
      throw new InvalidInputException("a census has " + BINS + " bins and " + BANDS + " bands");
    }
  }

  /** Returns the census of no norms, which one that starts at {@code from} can follow. */
  public static Census empty(long from) {
    return new CensusTally().toCensus(from, from - 1);
  }

  /** Returns the greatest norm of a band. Band 4k + i starts at 2^k·(1 + i/4). */
  public static long bandEnd(int band) {
    return (((5L + band % 4) << (band / 4)) - 1) / 4;
  }

  /** Returns the number of ideals at which the model is integral and smooth. */
  public long good() {
    return Counts.of(goodByNorm).total();
  }

  /** Returns the number of good ideals whose characteristic divides their trace. */
  public long supersingular() {
    return Counts.of(supersingularByNorm).total();
  }

  /** Returns supersingular / good, which is NaN if no ideal is good. */
  public double ratio() {
    return (double) supersingular() / (double) good();
  }

  /** Merges with the census of the same curve over the range that comes next. */
  public Census plus(Census next) {
    if (next.from != bound + 1) {
      throw new InvalidInputException(
          "a census to " + bound + " does not adjoin one from " + next.from);
    }
    return new Census(
        from,
        next.bound,
        ideals + next.ideals,
        traceSum.add(next.traceSum),
        Counts.of(histogram).plus(next.histogram),
        Counts.of(goodByNorm).plus(next.goodByNorm),
        Counts.of(supersingularByNorm).plus(next.supersingularByNorm));
  }
}
