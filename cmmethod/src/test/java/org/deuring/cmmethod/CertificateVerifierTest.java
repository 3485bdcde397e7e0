package org.deuring.cmmethod;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.deuring.cmmethod.Primality.Prime;
import org.deuring.cmmethod.PrimeStep.Elliptic;
import org.deuring.cmmethod.internal.verify.PrimeCheck;
import org.deuring.montgomery.SizeLimitException;
import org.junit.jupiter.api.Test;

class CertificateVerifierTest {
  private static final Prime PROOF =
      (Prime) PrimeProver.standard().decide(ONE.shiftLeft(160).nextProbablePrime());

  private static void assertFault(String expected, Primality claim) {
    String fault = CertificateVerifier.fault(claim).orElse("none");
    assertTrue(fault.contains(expected), fault);
  }

  private static Prime alone(PrimeStep step) {
    return new Prime(step.n(), List.of(step));
  }

  @Test
  void aDamagedCertificateIsRejectedOrIsStillAProof() {
    Random random = new Random(1);
    int stillProofs = 0;
    for (int i = 0; i < 1000; i++) {
      Prime damaged = damage(random);
      boolean valid = CertificateVerifier.fault(damaged).isEmpty();
      assertEquals(Chains.isProof(damaged), valid, damaged.toString());
      stillProofs += valid ? 1 : 0;
    }
    assertTrue(stillProofs > 20 && stillProofs < 300, stillProofs + " are still proofs");
  }

  private static Prime damage(Random random) {
    List<PrimeStep> steps = new ArrayList<>(PROOF.steps());
    int index = random.nextInt(steps.size());
    Elliptic step = (Elliptic) steps.get(index);
    BigInteger[] v = {step.n(), step.t(), step.s(), step.a(), step.x(), step.y()};
    int k = random.nextInt(v.length);
    switch (random.nextInt(9)) {
      case 0 -> v[k] = v[k].negate();
      case 1 -> v[k] = BigInteger.valueOf(random.nextInt(3));
      case 2 -> v[k] = v[k].add(step.n());
      case 3 -> v[k] = v[k].shiftLeft(1);
      case 4 -> v[k] = v[random.nextInt(v.length)];
      case 5 -> Collections.swap(steps, index, random.nextInt(steps.size()));
      case 6 -> steps.remove(index);
      default -> v[k] = v[k].flipBit(random.nextInt(v[k].bitLength() + 1));
    }
    steps.replaceAll(
        old -> old.equals(step) ? new Elliptic(v[0], v[1], v[2], v[3], v[4], v[5]) : old);
    return new Prime(index == 0 ? v[0] : PROOF.n(), steps);
  }

  /** Each curve has the right numbers, so that only its points can give the composite away. */
  @Test
  void noPointProvesACompositeWhereTheFormulasBreakDown() {
    BigInteger q = ONE.shiftLeft(62).nextProbablePrime();
    BigInteger first = ONE.shiftLeft(63).nextProbablePrime();
    BigInteger n = first.multiply(first.nextProbablePrime()).shiftRight(8).setBit(0);
    while (n.isProbablePrime(20)
        || !n.gcd(BigInteger.valueOf(30_030)).equals(ONE)
        || n.add(ONE).mod(q.shiftLeft(1)).bitLength() > 59) {
      n = n.add(q.shiftRight(4).shiftLeft(1));
    }
    BigInteger t = n.add(ONE).mod(q.shiftLeft(1));
    BigInteger s = n.add(ONE).subtract(t).divide(q);
    assertFault("does not have the order", alone(new Elliptic(n, t, s, ONE, ZERO, ZERO)));
    assertFault(
        "does not have the order", alone(new Elliptic(n, t, s, ZERO, TWO, BigInteger.valueOf(3))));
    assertFault("singular", alone(new Elliptic(n, t, s, ZERO, ONE, ONE)));
  }

  @Test
  void theBoundOnQIsExact() {
    // (n^(1/4) + 1)² is q exactly at n = (√q − 1)⁴.
    BigInteger root = BigInteger.valueOf(131_101 + 1);
    BigInteger q = root.pow(2);
    for (int offset : new int[] {-2, 0, 4}) {
      BigInteger n = root.subtract(ONE).pow(4).add(BigInteger.valueOf(3L * offset));
      BigInteger t = n.add(ONE).add(q.shiftRight(1)).mod(q).subtract(q.shiftRight(1));
      String fault =
          PrimeCheck.fault(new Elliptic(n, t, n.add(ONE).subtract(t).divide(q), ONE, ONE, TWO))
              .orElseThrow();
      assertEquals(offset >= 0, fault.contains("q is not above"), fault);
    }
  }

  @Test
  void takesTheStepsOfPocklingtonAndLucas() {
    BigInteger q = ONE.shiftLeft(60).nextProbablePrime();
    for (BigInteger sign : List.of(ONE, ONE.negate())) {
      int proofs = 0;
      for (long k = 500; k < 800; k++) {
        BigInteger s = BigInteger.valueOf(2 * k);
        BigInteger n = s.multiply(q).add(sign);
        boolean proven =
            IntStream.range(2, 40)
                .mapToObj(BigInteger::valueOf)
                .map(
                    c ->
                        sign.signum() > 0
                            ? new PrimeStep.MinusOne(n, s, c)
                            : new PrimeStep.PlusOne(n, s, ONE, c))
                .anyMatch(step -> CertificateVerifier.fault(alone(step)).isEmpty());
        assertEquals(n.isProbablePrime(40), proven, n.toString());
        proofs += proven ? 1 : 0;
      }
      assertTrue(proofs > 3);
    }
    BigInteger mersenne = ONE.shiftLeft(89).subtract(ONE);
    assertFault(
        "square root",
        alone(
            new PrimeStep.MinusOne(
                mersenne,
                mersenne.subtract(ONE).divide(BigInteger.valueOf(2113)),
                BigInteger.valueOf(3))));
    assertFault(
        "odd q",
        alone(new PrimeStep.PlusOne(mersenne, ONE.shiftLeft(88), ONE, BigInteger.valueOf(3))));
  }

  @Test
  void rejectsFalseWitnessesAndOpenChains() {
    assertFault("not proven", new Prime(PROOF.n(), PROOF.steps().subList(0, 1)));
    assertFault("91 is not prime", new Prime(BigInteger.valueOf(91), List.of()));
    assertFault("below 2", new Prime(BigInteger.valueOf(-7), List.of()));
    for (long factor : new long[] {0, 1, -7, 5, 91}) {
      assertFault(
          "no proper divisor",
          new Primality.HasFactor(BigInteger.valueOf(91), BigInteger.valueOf(factor)));
    }
    for (long base : new long[] {0, 2, 97, -1}) {
      assertFault(
          "passes", new Primality.HasWitness(BigInteger.valueOf(97), BigInteger.valueOf(base)));
    }
    assertFault("passes", new Primality.HasWitness(TWO, BigInteger.valueOf(3)));
    assertThrows(
        SizeLimitException.class,
        () -> CertificateVerifier.fault(new Prime(ONE.shiftLeft(20_000), List.of())));
  }
}
