package org.deuring.montgomery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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
        "50^1 45^2 120^1",
        "33^1 33^1",
        "70^1 70^1",
        "48^1 48^1 49^1",
        "60^2 62^1"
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

  @Property(seed = "1", tries = 2000)
  void factorsEveryKindOfWord(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger n = BigInteger.ONE;
    Map<BigInteger, Integer> expected = new TreeMap<>();
    int bits = 2 + random.nextInt(31);
    for (BigInteger p = BigInteger.probablePrime(bits, random);
        n.multiply(p).bitLength() < Long.SIZE; ) {
      n = n.multiply(p);
      expected.merge(p, 1, Integer::sum);
      p = random.nextInt(4) == 0 ? p : BigInteger.probablePrime(bits, random);
    }
    assertEquals(expected, IntegerFactors.of(n, 0));
  }

  @Test
  void keepsWhatWasFoundBeforeGivingUp() {
    BigInteger hard =
        BigInteger.probablePrime(70, new Random(1))
            .multiply(BigInteger.probablePrime(70, new Random(2)));
    BigInteger n = hard.pow(2).multiply(BigInteger.valueOf(24));
    IntegerFactors lazy = IntegerFactors.standard().withEffort(0);
    assertEquals(
        "Partial[primes={2=3, 3=1}, cofactor=" + hard.pow(2) + "]",
        lazy.factorPartly(n).toString());
    String message = assertThrows(InvalidInputException.class, () -> lazy.factor(n)).getMessage();
    assertTrue(message.endsWith(" left after finding 2^3 * 3"), message);
    assertThrows(InvalidInputException.class, () -> lazy.withEffort(-1));
    assertThrows(InvalidInputException.class, () -> lazy.withExecutor(Runnable::run, 0));
  }

  @Test
  void sharesASieveAmongThreadsAndReportsItsProgress() {
    Random random = new Random(3);
    BigInteger p = BigInteger.probablePrime(85, random);
    BigInteger q = BigInteger.probablePrime(85, random);
    List<Double> shares = new ArrayList<>();
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      IntegerFactors options =
          IntegerFactors.standard().withExecutor(pool, 3).withProgress(shares::add);
      assertEquals(Map.of(p, 1, q, 1), options.factor(p.multiply(q)));
    } finally {
      pool.shutdownNow();
    }
    assertEquals(shares.stream().sorted().toList(), shares);
    assertTrue(shares.get(0) < 0.1 && shares.get(shares.size() - 1) > 0.8);
  }

  @Test
  void anInterruptEndsTheSieve() {
    Random random = new Random(4);
    BigInteger n =
        BigInteger.probablePrime(100, random).multiply(BigInteger.probablePrime(100, random));
    IntegerFactors options =
        IntegerFactors.standard()
            .withProgress(
                done -> {
                  if (done > 0.1) {
                    Thread.currentThread().interrupt();
                  }
                });
    assertThrows(CancellationException.class, () -> options.factor(n));
    assertTrue(Thread.interrupted());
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
