package org.deuring.schoof.internal.lanes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.PrimeSieve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small primes are the hard ones for the search: many lanes meet a point of small order. */
class LaneTracesTest {
  private static int characterSum(long p, long a, long b) {
    if ((4 * a * a * a + 27 * b * b) % p == 0) {
      return LaneTraces.SINGULAR;
    }
    int trace = 0;
    for (long x = 0; x < p; x++) {
      trace -= Jacobi.symbol(x * x * x + a * x + b, p);
    }
    return trace;
  }

  private static void assertTraces(long[] primes, double[] a, double[] b) {
    int[] expected = new int[primes.length];
    Arrays.setAll(expected, i -> characterSum(primes[i], (long) a[i], (long) b[i]));
    assertArrayEquals(
        expected, new LaneTraces(LaneTraces.LANES).traces(primes, a, b, primes.length));
  }

  /** The search begins between these primes. Each A from −4 to 4 meets every B. */
  @ParameterizedTest
  @ValueSource(ints = {509, 521})
  void findsTracesAndSingularCurves(int p) {
    int count = 9 * p;
    assertTraces(
        LongStream.generate(() -> p).limit(count).toArray(),
        IntStream.range(0, count).map(i -> i / p - 4).asDoubleStream().toArray(),
        IntStream.range(0, count).map(i -> i % p - p / 2).asDoubleStream().toArray());
  }

  @Test
  void takesSmallPrimesOfDifferentSizesTogether() {
    long[] primes = PrimeSieve.stream(64, 2100).flatMap(p -> LongStream.of(p, p, p, p)).toArray();
    SplittableRandom random = new SplittableRandom(1);
    assertTraces(
        primes,
        random.ints(primes.length, -33, 34).asDoubleStream().toArray(),
        random.ints(primes.length, -33, 34).asDoubleStream().toArray());
  }
}
