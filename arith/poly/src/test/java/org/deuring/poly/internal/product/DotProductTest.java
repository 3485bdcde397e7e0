package org.deuring.poly.internal.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotProductTest {
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 46, 45", "9, 3000, 200", "17, 500, 20000", "40, 12000, 90000"})
  void agreesWithTheJdk(int terms, int argumentBits, int factorBits) {
    Random random = new Random(terms);
    BigInteger[] factors = new BigInteger[terms];
    Arrays.setAll(factors, k -> signed(factorBits, random));
    DotProduct product = new DotProduct(factors, argumentBits);
    for (int used : new int[] {terms, terms / 2}) {
      BigInteger[] arguments = new BigInteger[used];
      Arrays.setAll(arguments, k -> signed(argumentBits, random));
      BigInteger expected = BigInteger.ZERO;
      for (int k = 0; k < used; k++) {
        expected = expected.add(arguments[k].multiply(factors[k]));
      }
      assertEquals(expected, product.apply(arguments));
    }
  }

  private static BigInteger signed(int bits, Random random) {
    BigInteger value = new BigInteger(bits, random);
    return random.nextBoolean() ? value : value.negate();
  }
}
