package org.deuring.montgomery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegerFactorsTest {
  /** Each case lists the bits of its primes, with their exponents. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2^900 9^3",
        "15^1 15^1",
        "31^1 31^1",
        "20^2 21^1",
        "32^1 32^1",
        "100^6",
        "17^1 18^3 19^1 16^2",
        "50^1 45^2 120^1"
      })
  void recoversPrimes(String shape) {
    Random random = new Random(shape.hashCode());
    Map<BigInteger, Integer> expected = new TreeMap<>();
    BigInteger n = BigInteger.ONE.negate();
    for (String part : shape.split(" ", -1)) {
      BigInteger prime =
          BigInteger.probablePrime(Integer.parseInt(part.substring(0, part.indexOf('^'))), random);
      int exponent = Integer.parseInt(part.substring(part.indexOf('^') + 1));
      expected.merge(prime, exponent, Integer::sum);
      n = n.multiply(prime.pow(exponent));
    }
    assertEquals(expected, IntegerFactors.of(n));
  }

  @Test
  void namesTheCofactorThatIsLeft() {
    Random random = new Random(1);
    BigInteger hard =
        BigInteger.probablePrime(200, random).multiply(BigInteger.probablePrime(200, random));
    String message =
        assertThrows(InvalidInputException.class, () -> IntegerFactors.of(hard.shiftLeft(3), 0))
            .getMessage();
    assertTrue(message.contains(" " + hard + " "));
    assertEquals(Map.of(), IntegerFactors.of(BigInteger.ONE));
    assertThrows(InvalidInputException.class, () -> IntegerFactors.of(BigInteger.ZERO));
  }
}
