package org.deuring.montgomery.internal.limbs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every limb count, unrolled and looped, in step with {@link BigInteger}. */
class LimbsTest {
  private static final int VALUES = 300;

  /** The top limb is full, just large, just small, or a single bit. */
  static IntStream sizes() {
    return IntStream.rangeClosed(2, 15)
        .flatMap(
            count ->
                IntStream.of(0, 13, 14, Limbs.BITS - 1).map(spare -> Limbs.BITS * count - spare));
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void agreesWithBigInteger(int bits) {
    Random random = new Random(bits);
    BigInteger full = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    for (BigInteger n : List.of(full, new BigInteger(bits, random).setBit(bits - 1).setBit(0))) {
      check(Limbs.of(n), random);
      check(new LoopedLimbs(n), random);
    }
  }

  /**
   * On both sides of the length from which a product's columns must be carried, and the longest.
   */
  @ParameterizedTest
  @ValueSource(ints = {127 * Limbs.BITS, 128 * Limbs.BITS, 303 * Limbs.BITS, 1 << 14})
  void theLongestColumnsHold(int bits) {
    Random random = new Random(bits);
    // Its reductions take the greatest multipliers.
    BigInteger n = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    Limbs ring = Limbs.of(n);
    BigInteger radixInverse = BigInteger.ONE.shiftLeft(Limbs.BITS * ring.count).modInverse(n);
    BigInteger greatest = n.subtract(BigInteger.ONE);
    for (BigInteger y : List.of(greatest, BigInteger.ONE, new BigInteger(bits - 1, random))) {
      long[] out = Limbs.split(greatest, ring.count);
      ring.multiplyInto(out, 0, out, 0, Limbs.split(y, ring.count), 0);
      assertArrayEquals(
          Limbs.split(greatest.multiply(y).multiply(radixInverse).mod(n), ring.count), out);
    }
  }

  @Test
  void aThousandFullWeightsAddUp() {
    BigInteger n = BigInteger.ONE.shiftLeft(3 * Limbs.BITS).subtract(BigInteger.ONE);
    Limbs ring = Limbs.of(n);
    WeightedSum sum = new WeightedSum(ring, Collections.nCopies(1000, n.subtract(BigInteger.ONE)));
    for (long word : new long[] {1, -1, 1L << 49, -(1L << 49)}) {
      long[] words = new long[1000];
      Arrays.fill(words, word);
      long[] out = new long[ring.count];
      sum.sumInto(out, 0, words, 0, words.length, sum.newColumns());
      // The radix is 1 modulo n.
      assertArrayEquals(Limbs.split(BigInteger.valueOf(-1000 * word).mod(n), ring.count), out);
    }
  }

  private static void check(Limbs ring, Random random) {
    BigInteger n = ring.modulus;
    int w = ring.count;
    BigInteger[] values = new BigInteger[VALUES];
    long[] x = new long[VALUES * w];
    for (int i = 0; i < VALUES; i++) {
      // The second half have the greatest representations, which give the greatest sums.
      BigInteger form =
          i < 3
              ? BigInteger.valueOf(i)
              : i < VALUES / 2
                  ? new BigInteger(n.bitLength(), random).mod(n)
                  : n.subtract(BigInteger.valueOf(1 + i % 2));
      System.arraycopy(Limbs.split(form, w), 0, x, i * w, w);
      values[i] = ring.get(x, i * w);
      assertEquals(form, values[i].shiftLeft(Limbs.BITS * w).mod(n));
    }
    long[] out = new long[w];
    for (int i = 0; i < VALUES; i += i < 3 ? 1 : 13) {
      int j = random.nextInt(VALUES);
      ring.addInto(out, 0, x, i * w, x, j * w);
      assertHolds(ring, out, values[i].add(values[j]));
      ring.subtractInto(out, 0, x, i * w, x, j * w);
      assertHolds(ring, out, values[i].subtract(values[j]));
      ring.multiplyInto(out, 0, x, i * w, x, j * w);
      assertHolds(ring, out, values[i].multiply(values[j]));
      if (values[i].gcd(n).equals(BigInteger.ONE)) {
        ring.invertInto(out, 0, x, i * w);
        assertHolds(ring, out, values[i].modInverse(n));
      }
      BigInteger sum = BigInteger.ZERO;
      for (int t = 0; i + t < VALUES; t++) {
        sum = sum.add(values[i + t].multiply(values[VALUES - 1 - t]));
      }
      ring.dotInto(out, 0, x, i * w, x, (VALUES - 1) * w, -w, VALUES - i);
      assertHolds(ring, out, sum);
    }
    for (long small : new long[] {0, -1, Long.MAX_VALUE, Long.MIN_VALUE}) {
      ring.setInto(out, 0, small);
      assertHolds(ring, out, BigInteger.valueOf(small));
    }
  }

  private static void assertHolds(Limbs ring, long[] actual, BigInteger value) {
    BigInteger form = value.shiftLeft(Limbs.BITS * ring.count).mod(ring.modulus);
    assertArrayEquals(Limbs.split(form, ring.count), actual);
  }
}
