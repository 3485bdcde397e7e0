package org.deuring.cmmethod;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.montgomery.SizeLimitException;
import org.deuring.numberfield.Integers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimeProverTest {
  private static final PrimeProver PROVER = PrimeProver.standard();

  private static Primality checked(BigInteger n) {
    Primality answer = PROVER.decide(n);
    assertEquals(n, answer.n());
    assertEquals(Optional.empty(), CertificateVerifier.fault(answer));
    return answer;
  }

  @Property(tries = 60, seed = "1")
  void provesPrimesAndTheirNeighbours(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 330) int bits) {
    BigInteger p = BigInteger.probablePrime(bits, new Random(seed));
    assertTrue(Chains.isProof((Primality.Prime) checked(p)));
    for (BigInteger n = p.add(ONE); !n.isProbablePrime(40); n = n.add(ONE)) {
      assertFalse(checked(n).isPrime());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2", "2^64-59", "2^64+13", "2^255-19", "2^521-1", "3*2^408+1", "2^224-2^96+1"})
  void provesPrimesOfSpecialShape(String text) {
    assertTrue(checked(Integers.parse(text)).isPrime());
  }

  /**
   * All pass the strong test to the base 2, and the last two to every prime base up to 37 and 41.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1093^2",
        "3511^2",
        "2^67-1",
        "2^128+1",
        "2^257-1",
        "(4^101+1)/5",
        "318665857834031151167461",
        "3317044064679887385961981"
      })
  void findsWitnessesOfPseudoprimes(String text) {
    assertFalse(checked(Integers.parse(text)).isPrime());
  }

  @Test
  void provesAPrimeInWhichNoSmallDiscriminantSplits() {
    // It is 3 mod 8, and inert at every odd prime discriminant below 100.
    BigInteger n = BigInteger.valueOf(3);
    BigInteger step = BigInteger.valueOf(8);
    for (long l : PrimeSieve.toArray(3, 100)) {
      while (Jacobi.symbol(n, BigInteger.valueOf(l)) != -1) {
        n = n.add(step);
      }
      step = step.multiply(BigInteger.valueOf(l));
    }
    while (!n.isProbablePrime(40)) {
      n = n.add(step);
    }
    assertTrue(checked(n).isPrime());
  }

  @Test
  void givesOneProofOnAnyThreadsAndReportsProgress() {
    BigInteger p = ONE.shiftLeft(400).nextProbablePrime();
    ExecutorService pool = Executors.newFixedThreadPool(3);
    List<Double> shares = new ArrayList<>();
    try {
      assertEquals(
          PROVER.decide(p), PROVER.withExecutor(pool, 4).withProgress(shares::add).decide(p));
    } finally {
      pool.shutdownNow();
    }
    assertEquals(shares.stream().sorted().toList(), shares);
    assertEquals(1, shares.get(shares.size() - 1), 1e-9);
  }

  @Test
  void stopsAtAnInterrupt() {
    BigInteger p = ONE.shiftLeft(521).subtract(ONE);
    PrimeProver interrupting = PROVER.withProgress(done -> Thread.currentThread().interrupt());
    assertThrows(CancellationException.class, () -> interrupting.decide(p));
    assertTrue(Thread.interrupted());
  }

  @Test
  void tellsItsLimitsFromAnAnswer() {
    assertThrows(InvalidInputException.class, () -> PROVER.decide(ONE));
    assertThrows(InvalidInputException.class, () -> PROVER.decide(BigInteger.valueOf(-7)));
    BigInteger mersenne = ONE.shiftLeft(3217).subtract(ONE);
    assertEquals(new Primality.HasWitness(mersenne.pow(2), TWO), checked(mersenne.pow(2)));
    assertEquals(
        new Primality.HasFactor(BigInteger.valueOf(997).pow(9000), BigInteger.valueOf(997)),
        checked(BigInteger.valueOf(997).pow(9000)));
    assertThrows(SizeLimitException.class, () -> PROVER.decide(mersenne.pow(6)));
    assertTrue(
        assertThrows(
                SizeLimitException.class, () -> PROVER.decide(ONE.shiftLeft(9689).subtract(ONE)))
            .getMessage()
            .contains("probably prime"));
  }
}
