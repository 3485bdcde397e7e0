package org.deuring.montgomery;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;

/**
 * The primes of a range, in rising order, by a segmented sieve of Eratosthenes on the odd numbers.
 * Memory is bounded: the sieving primes stop at 2^24, and survivors above 2^48 are tested.
 */
public final class PrimeSieve implements PrimitiveIterator.OfLong {
  private static final long MAX_BOUND = 1L << 62;
  private static final long MAX_SIEVING_PRIME = 1 << 24;
  private static final int MIN_SEGMENT = 1 << 18;
  private static final int MAX_SEGMENT = 1 << 23;

  /** The odd primes up to a limit, which all sieves share. It only grows, to 4 MB. */
  private static final class SmallPrimes {
    static volatile SmallPrimes known = new SmallPrimes(8, new int[] {3, 5, 7});

    final long limit;
    final int[] primes;

    SmallPrimes(long limit, int[] primes) {
      this.limit = limit;
      this.primes = primes;
    }
  }

  private final long last;
  private final int[] sievingPrimes;
  private final long sievingLimit;
  private final long certainBelow;

  /** Bit i is set while segmentStart + 2i may be prime. */
  private final long[] segment;

  private long segmentStart;
  private int word;
  private long upcoming;

  private PrimeSieve(long from, long to) {
    last = to;
    // A short range is not worth many sieving primes.
    long root = (long) Math.sqrt((double) to) + 1;
    long span = Math.max(to - from, 0);
    long limit = Math.min(root, 64 * Math.min(span + 1, MAX_SIEVING_PRIME / 64));
    sievingPrimes = limit < 3 || to < 9 ? new int[0] : oddPrimesThrough(limit);
    sievingLimit = limit;
    certainBelow = (limit + 1) * (limit + 1);
    long bits = Math.min(span / 2 + 1, Math.max(MIN_SEGMENT, Math.min(limit, MAX_SEGMENT)));
    segment = new long[(int) ((bits + 63) / 64)];
    segmentStart = Math.max(from, 3) | 1;
    sieveSegment();
    upcoming = from <= 2 && to >= 2 ? 2 : findNext();
  }

  /** May return more. */
  private static int[] oddPrimesThrough(long limit) {
    SmallPrimes small = SmallPrimes.known;
    if (small.limit < limit) {
      long more = Math.min(2 * limit, MAX_SIEVING_PRIME);
      small =
          new SmallPrimes(
              more, Arrays.stream(toArray(3, more)).mapToInt(Math::toIntExact).toArray());
      SmallPrimes.known = small;
    }
    return small.primes;
  }

  /** Returns the primes of {@link #between}. */
  public static long[] toArray(long from, long to) {
    // Every short run comes here, and a collection library would slow its start.
    long[] primes = new long[64];
    int count = 0;
    for (PrimeSieve sieve = between(from, to); sieve.hasNext(); ) {
      primes = count < primes.length ? primes : Arrays.copyOf(primes, 2 * count);
      primes[count++] = sieve.nextLong();
    }
    return Arrays.copyOf(primes, count);
  }

  /** Returns an iterator over the primes p with from ≤ p ≤ to, where 0 ≤ from, to ≤ 2^62. */
  public static PrimeSieve between(long from, long to) {
    if (from < 0 || to < 0 || from > MAX_BOUND || to > MAX_BOUND) {
      throw new InvalidInputException(
          "the range " + from + " to " + to + " is outside the sieve's limits, 0 to 2^62");
    }
    return new PrimeSieve(from, to);
  }

  /** Returns the primes of {@link #between} as a stream. */
  public static LongStream stream(long from, long to) {
    return StreamSupport.longStream(
        Spliterators.spliteratorUnknownSize(between(from, to), Spliterator.ORDERED), false);
  }

  @Override
  public boolean hasNext() {
    return upcoming != 0;
  }

  @Override
  public long nextLong() {
    if (upcoming == 0) {
      throw new NoSuchElementException();
    }
    long prime = upcoming;
    upcoming = findNext();
    return prime;
  }

  /** Returns 0 at the end of the range. */
  private long findNext() {
    while (segmentStart <= last) {
      for (; word < segment.length; word++) {
        while (segment[word] != 0) {
          long n = segmentStart + 2 * (64L * word + Long.numberOfTrailingZeros(segment[word]));
          segment[word] &= segment[word] - 1;
          if (n > last) {
            return 0;
          }
          if (n < certainBelow || Primes.isPrime(n)) {
            return n;
          }
        }
      }
      segmentStart += 128L * segment.length;
      if (segmentStart <= last) {
        sieveSegment();
      }
    }
    return 0;
  }

  private void sieveSegment() {
    Arrays.fill(segment, -1L);
    word = 0;
    int bits = 64 * segment.length;
    for (int p : sievingPrimes) {
      if (p > sievingLimit) {
        break;
      }
      long first = Math.max((long) p * p, (((segmentStart + p - 1) / p) | 1) * p);
      for (long i = (first - segmentStart) / 2; i < bits; i += p) {
        segment[(int) (i >> 6)] &= ~(1L << i);
      }
    }
  }
}
