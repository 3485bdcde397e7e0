package org.deuring.montgomery.internal.factoring.sieve;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.runtime.internal.Interrupts;

/**
 * One thread's search for smooth values. Each prime adds its logarithm to the bytes of the
 * positions where it divides, and those that reach 128 are factored. The loops have no branch that
 * depends on a root: a hit that may lie outside is masked instead.
 */
final class Siever {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long TOP_BITS = 0x8080_8080_8080_8080L;
  private static final int RUN = 256;

  /** The positions whose top bits are tested at once: four words. */
  private static final int SCAN = 4 * Long.BYTES;

  /** A position in the longest sieve, divided by an odd prime, has at most this many bits. */
  private static final int QUOTIENT_BITS = 18;

  /** Sums of logarithms are scaled to stay within a byte. */
  private static final double MAX_THRESHOLD = 100;

  /** What the primes that are not sieved with may add, for each bit of their limit. */
  private static final double SMALL_SHARE = 2.6;

  private final FactorBase base;
  private final Polynomials polynomials;
  private final Relations relations;
  private final int[] primes;
  private final int length;
  private final int largeLimit;
  private final int smallAllowance;
  private final byte start;
  private final byte[] allLogs;
  private final byte[] logs;

  /** The first index of the primes sieved by blocks, over the whole length, and at most once. */
  private final int blocked;

  private final int whole;
  private final int sparse;

  /** How often each root is certain to hit its block, or the whole length. */
  private final int[] sureHits;

  private final byte[] sieve;
  private final int[] firstNext;
  private final int[] secondNext;
  private final int[] hits;
  private final int[] flags;
  private final int[] zeros;

  /**
   * The indices of a value's prime factors, of which it has fewer than its root's square has bits.
   */
  private final int[] factors;

  private int factorCount;

  Siever(FactorBase base, Parameters parameters, LeadingCoefficients supply, Relations relations) {
    this.base = base;
    this.relations = relations;
    primes = base.primes;
    length = parameters.length();
    polynomials = new Polynomials(base, supply, length);
    int size = primes.length;
    long largest = primes[size - 1];
    largeLimit = (int) (largest * Math.min(largest, parameters.largeRatio()));

    double valueBits =
        (Logarithms.log2(base.multiple) - (base.isOneModEight() ? 3 : 1)) / 2
            + Logarithms.log2(length / 2.0);
    double smallBits = SMALL_SHARE * Logarithms.log2(parameters.smallLimit());
    // Values lie below their maximum, and a longer sieve can afford to try more of them.
    double slackBits = (valueBits - 45) / 13;
    double threshold = valueBits - Logarithms.log2(largeLimit) - smallBits - slackBits;
    double scale = Math.min(2, MAX_THRESHOLD / (threshold + smallBits / 2));
    smallAllowance = (int) (smallBits * scale);
    start = (byte) (128 - Math.round(threshold * scale));
    allLogs = new byte[size];
    logs = new byte[size];

    blocked = base.indexFrom(parameters.smallLimit());
    whole = length > Parameters.BLOCK ? base.indexFrom(Parameters.BLOCK / 4.0) : blocked;
    sparse = base.indexFrom(length);
    sureHits = new int[size];
    for (int i = FactorBase.TWO; i < size; i++) {
      allLogs[i] = (byte) Math.round(Logarithms.log2(primes[i]) * scale);
      sureHits[i] = (i < whole ? Parameters.BLOCK : length) / primes[i];
    }
    // A power of 2 lets a mask stand in for the check of each index.
    sieve = new byte[Integer.highestOneBit(2 * length - 1)];
    firstNext = new int[whole];
    secondNext = new int[whole];
    hits = new int[2 * RUN];
    flags = new int[size];
    zeros = new int[size];
    factors = new int[base.multiple.bitLength() + Long.SIZE];
  }

  /** Sieves until there are enough relations. */
  void run() {
    while (!relations.suffice()) {
      polynomials.start();
      System.arraycopy(allLogs, 0, logs, 0, logs.length);
      for (int index : polynomials.leadingFactors()) {
        logs[index] = 0;
      }
      do {
        Interrupts.check();
        sievePolynomial();
      } while (!relations.suffice() && polynomials.advance());
    }
  }

  private void sievePolynomial() {
    System.arraycopy(polynomials.firstRoots, 0, firstNext, 0, whole);
    System.arraycopy(polynomials.secondRoots, 0, secondNext, 0, whole);
    for (int from = 0; from < length; from += Parameters.BLOCK) {
      Arrays.fill(sieve, from, Math.min(length, from + Parameters.BLOCK), start);
      sieveBlock(sieve, from);
    }
    sieveWhole(sieve);
    sieveSparse(sieve, polynomials.firstRoots);
    sieveSparse(sieve, polynomials.secondRoots);
    for (int from = nextCandidates(0); from < length; from = nextCandidates(from + SCAN)) {
      for (int at = from; at < from + SCAN; at += Long.BYTES) {
        for (long marks = (long) WORDS.get(sieve, at) & TOP_BITS; marks != 0; marks &= marks - 1) {
          int position = at + Long.numberOfTrailingZeros(marks) / Byte.SIZE;
          if (smallLogs(position) + (sieve[position] & 127) >= smallAllowance) {
            factor(position);
          }
        }
      }
    }
  }

  private void sieveBlock(byte[] bytes, int from) {
    int mask = bytes.length - 1;
    int end = from + Parameters.BLOCK;
    for (int i = blocked; i < whole; i++) {
      int p = primes[i];
      byte log = logs[i];
      int x = firstNext[i];
      int y = secondNext[i];
      for (int stop = x + sureHits[i] * p; x != stop; x += p, y += p) {
        bytes[x & mask] += log;
        bytes[y & mask] += log;
      }
      int xInside = (x - end) >> 31;
      int yInside = (y - end) >> 31;
      bytes[(from | (x & (Parameters.BLOCK - 1))) & mask] += (byte) (log & xInside);
      bytes[(from | (y & (Parameters.BLOCK - 1))) & mask] += (byte) (log & yInside);
      firstNext[i] = x + (p & xInside);
      secondNext[i] = y + (p & yInside);
    }
  }

  private void sieveWhole(byte[] bytes) {
    int mask = bytes.length - 1;
    int[] first = polynomials.firstRoots;
    int[] second = polynomials.secondRoots;
    for (int i = whole; i < sparse; i++) {
      int p = primes[i];
      byte log = logs[i];
      int x = first[i];
      int y = second[i];
      for (int stop = x + (sureHits[i] & -2) * p; x != stop; x += 2 * p, y += 2 * p) {
        bytes[x & mask] += log;
        bytes[y & mask] += log;
        bytes[(x + p) & mask] += log;
        bytes[(y + p) & mask] += log;
      }
      if ((sureHits[i] & 1) != 0) {
        bytes[x & mask] += log;
        bytes[y & mask] += log;
        x += p;
        y += p;
      }
      bytes[x & mask] += (byte) (log & ((x - length) >> 31));
      bytes[y & mask] += (byte) (log & ((y - length) >> 31));
    }
  }

  /** Most of these roots miss, so the hits of a run of like primes are first packed together. */
  private void sieveSparse(byte[] bytes, int[] roots) {
    for (int from = sparse; from < roots.length; from += RUN) {
      int to = Math.min(roots.length, from + RUN);
      int count = packInto(hits, roots, from, to, length);
      byte log = allLogs[(from + to) / 2];
      for (int k = 0; k < count; k++) {
        bytes[hits[k] & (bytes.length - 1)] += log;
      }
    }
  }

  private static int packInto(int[] out, int[] roots, int from, int to, int limit) {
    int count = 0;
    for (int i = from; i < to; i++) {
      int root = roots[i];
      out[count & (out.length - 1)] = root;
      count += (root - limit) >>> 31;
    }
    return count;
  }

  /**
   * Returns the start of the next scan of positions among which one has reached 128, or the length.
   */
  private int nextCandidates(int from) {
    for (int at = from; at < length; at += SCAN) {
      long any =
          (long) WORDS.get(sieve, at)
              | (long) WORDS.get(sieve, at + 8)
              | (long) WORDS.get(sieve, at + 16)
              | (long) WORDS.get(sieve, at + 24);
      if ((any & TOP_BITS) != 0) {
        return at;
      }
    }
    return length;
  }

  /** Returns the logarithms that the sieve left out, taking 2 to divide twice. */
  private int smallLogs(int position) {
    int sum = 2 * allLogs[FactorBase.TWO];
    for (int i = FactorBase.FIRST_ODD; i < blocked; i++) {
      int x = position - polynomials.firstRoots[i];
      int y = position - polynomials.secondRoots[i];
      sum += dividesEither(base.wordInverses[i], x, y) & logs[i];
    }
    return sum;
  }

  private void factor(int position) {
    BigInteger root = polynomials.rootAt(position);
    BigInteger value = root.multiply(root).subtract(base.multiple);
    factorCount = 0;
    if (value.signum() < 0) {
      factors[factorCount++] = FactorBase.SIGN;
    }
    int twos = value.getLowestSetBit();
    for (int k = 0; k < twos; k++) {
      factors[factorCount++] = FactorBase.TWO;
    }
    Cofactor rest = new Cofactor(value.abs().shiftRight(twos));
    for (int index : polynomials.leadingFactors()) {
      divideOut(rest, index);
    }
    flagDivisorsInto(flags, position, polynomials.firstRoots, polynomials.secondRoots);
    int size = flags.length;
    for (int i = FactorBase.FIRST_ODD; i < size; i++) {
      int skipped = Arrays.mismatch(flags, i, size, zeros, i, size);
      if (skipped < 0) {
        break;
      }
      i += skipped;
      divideOut(rest, i);
    }
    if (rest.isBelow(largeLimit)) {
      relations.add(
          new Relation(root.abs(), Arrays.copyOf(factors, factorCount), 1), rest.intValue());
    }
  }

  /**
   * Returns −1 if p divides x or y, and nearly always 0 if not: a multiple of p, times the inverse
   * of p modulo 2^32, is the small quotient.
   */
  private static int dividesEither(int inverse, int x, int y) {
    return ((((x * inverse) >>> QUOTIENT_BITS) - 1) | (((y * inverse) >>> QUOTIENT_BITS) - 1))
        >> 31;
  }

  /** This vectorises, and the few false flags fail the division. */
  private void flagDivisorsInto(int[] out, int position, int[] first, int[] second) {
    int[] inverses = base.wordInverses;
    for (int i = 0; i < out.length; i++) {
      out[i] = dividesEither(inverses[i], position - first[i], position - second[i]);
    }
  }

  private void divideOut(Cofactor rest, int index) {
    while (rest.divideBy(primes[index], base.wordInverses[index])) {
      factors[factorCount++] = index;
    }
  }
}
