package org.deuring.poly.internal.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KroneckerProductTest {
  @Property(seed = "1", tries = 500)
  void agreesWithSchoolbook(
      @ForAll @IntRange(min = 1, max = 20) int length,
      @ForAll @IntRange(max = 700) int bits,
      @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger[] a = coefficients(length, bits, random);
    BigInteger[] b = coefficients(1 + random.nextInt(20), random.nextInt(700), random);
    assertArrayEquals(schoolbook(a, b), KroneckerProduct.multiply(a, b));
    assertArrayEquals(schoolbook(a, a), KroneckerProduct.multiply(a, a));
  }

  /** A value whose digits all have the greatest magnitude, for each width they may have. */
  @Test
  void survivesTheLargestDigitSums() {
    for (int width = 40; width <= 46; width++) {
      BigInteger value = BigInteger.ZERO;
      for (int digit = 0; digit < 1 << (98 - 2 * width) && digit < 4096; digit++) {
        value = value.shiftLeft(width).subtract(BigInteger.ONE.shiftLeft(width - 1));
      }
      BigInteger[] a = {value.shiftRight(width)};
      assertArrayEquals(schoolbook(a, a), KroneckerProduct.multiply(a, a));
    }
  }

  private static BigInteger[] coefficients(int length, int bits, Random random) {
    BigInteger[] values = new BigInteger[length];
    for (int i = 0; i < length; i++) {
      BigInteger magnitude =
          switch (random.nextInt(4)) {
            case 0 -> BigInteger.ZERO;
            case 1 ->
                BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)));
            default -> new BigInteger(bits, random);
          };
      values[i] = random.nextBoolean() ? magnitude : magnitude.negate();
    }
    return values;
  }

  private static BigInteger[] schoolbook(BigInteger[] a, BigInteger[] b) {
    BigInteger[] out = new BigInteger[a.length + b.length - 1];
    Arrays.fill(out, BigInteger.ZERO);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        out[i + j] = out[i + j].add(a[i].multiply(b[j]));
      }
    }
    return out;
  }
}
