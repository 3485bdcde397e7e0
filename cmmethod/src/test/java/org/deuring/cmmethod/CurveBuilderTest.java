package org.deuring.cmmethod;

import static org.deuring.cmmethod.SmallCurves.big;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ForkJoinPool;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.Primes;
import org.deuring.schoof.EllipticCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveBuilderTest {
  private static final CurveBuilder BUILDER = CurveBuilder.standard();

  @ParameterizedTest
  @ValueSource(longs = {2, 3, 5, 7, 11, 13, 37, 47, 53, 73, 127, 193, 1009})
  void makesEveryOrderInHassesInterval(long p) {
    long bound = (long) Math.sqrt(4.0 * p);
    for (long n = p + 1 - bound; n <= p + 1 + bound; n++) {
      BuiltCurve built = BUILDER.ofOrder(big(p), big(n));
      assertEquals(big(n), built.curve().order());
      assertEquals(built.curve().isSupersingular(), built.supersingular());
    }
    assertRefused("Hasse", () -> BUILDER.ofOrder(big(p), big(p + 2 + bound)));
    assertRefused("Hasse", () -> BUILDER.ofOrder(big(p), big(p - bound)));
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 3, 5, 7, 13, 61, 109})
  void makesExactlyTheOrdinaryCurvesThatExist(long p) {
    Map<Long, SortedSet<BigInteger>> orders = new TreeMap<>();
    for (long t = 1; t * t < 4 * p; t++) {
      for (long v = 1; v * v <= 4 * p && t % p != 0; v++) {
        if ((t * t - 4 * p) % (v * v) == 0) {
          orders
              .computeIfAbsent((t * t - 4 * p) / (v * v), d -> new TreeSet<>())
              .addAll(List.of(big(p + 1 - t), big(p + 1 + t)));
        }
      }
    }
    for (long d = -3; d > -4 * p - 9; d -= d % 4 == 0 ? 3 : 1) {
      List<BigInteger> expected = List.copyOf(orders.getOrDefault(d, new TreeSet<>()));
      assertEquals(expected, CurveBuilder.possibleOrders(big(p), d), "D = " + d);
      for (BigInteger order : expected) {
        EllipticCurve curve = BUILDER.of(big(p), d, order).curve();
        assertEquals(order, curve.order());
        assertEquals(big(d), SmallCurves.discriminant(curve));
      }
    }
  }

  @Test
  void prefersAPrimeOrderAndTheLeastCoefficient() {
    BigInteger p = BigInteger.TWO.pow(256).subtract(big((1L << 32) + 977));
    BuiltCurve built = BUILDER.ofDiscriminant(p, -3);
    assertEquals(EllipticCurve.of(p, big(0), big(7)), built.curve());
    assertTrue(Primes.isProbablePrime(built.order()));
  }

  @Test
  void avoidsTheAnomalousOrder() {
    assertEquals(big(43), BUILDER.ofDiscriminant(big(41), -163).order());
    assertEquals(big(55), BUILDER.ofDiscriminant(big(53), -211).order());
  }

  /** Trial division ends before this prime. */
  @Test
  void findsADiscriminantWithALargePrime() {
    long d = -100_003;
    BigInteger v = BigInteger.TWO.pow(70).nextProbablePrime();
    BigInteger t = BigInteger.TWO.pow(80).add(BigInteger.ONE);
    while (!Primes.isProbablePrime(norm(t, v, d))) {
      t = t.add(BigInteger.TWO);
    }
    BigInteger p = norm(t, v, d);
    BigInteger order = p.add(BigInteger.ONE).subtract(t);
    BuiltCurve built = BUILDER.ofOrder(p, order);
    assertEquals(d, built.discriminant());
    assertEquals(order, built.curve().order());
    assertEquals(
        built,
        BUILDER
            .withExecutor(ForkJoinPool.commonPool(), 2)
            .withProgress(done -> {})
            .of(p, d, order));
  }

  /** The discriminants are large enough for trying curves, at every level of their volcanoes. */
  @Test
  void overAShortPrimeItTriesCurves() {
    long p = 4_000_037;
    CurveBuilder shared = BUILDER.withExecutor(ForkJoinPool.commonPool(), 2);
    for (long t = 1; t < 40; t++) {
      long frobenius = t * t - 4 * p;
      for (long v = 1; v <= 6; v++) {
        long d = frobenius / (v * v);
        if (frobenius % (v * v) == 0 && (d & 3) <= 1) {
          BuiltCurve built = BUILDER.of(big(p), d, big(p + 1 - t));
          assertEquals(big(t), built.curve().trace());
          assertEquals(big(d), built.curve().endomorphismDiscriminant());
          assertEquals(built, shared.of(big(p), d, built.order()));
        }
      }
    }
  }

  private static BigInteger norm(BigInteger t, BigInteger v, long d) {
    return t.pow(2).subtract(v.pow(2).multiply(big(d))).shiftRight(2);
  }

  @Test
  void makesSupersingularCurvesFromAnInertOrRamifiedDiscriminant() {
    assertEquals(big(1020), BUILDER.of(big(1019), -4, big(1020)).curve().order());
    assertEquals(big(1020), BUILDER.of(big(1019), -1019, big(1020)).curve().order());
    assertRefused("over F_{p^2}", () -> BUILDER.of(big(37), -15, big(38)));
    assertRefused("ordinary", () -> BUILDER.of(big(13), -23, big(14)));
    assertRefused("ordinary", () -> BUILDER.of(big(5), -100, big(6)));
  }

  @Test
  void saysWhyARequestIsImpossible() {
    assertRefused("inert", () -> BUILDER.ofDiscriminant(big(5), -23));
    assertRefused("no solution", () -> BUILDER.ofDiscriminant(big(13), -23));
    assertRefused("divides", () -> BUILDER.ofDiscriminant(big(23), -23));
    assertRefused("[48, 72]", () -> BUILDER.of(big(59), -23, big(50)));
    assertRefused("no discriminant", () -> BUILDER.ofDiscriminant(big(59), -5));
    assertRefused("limit", () -> BUILDER.ofDiscriminant(big(59), Long.MIN_VALUE));
    assertRefused("prime", () -> BUILDER.ofOrder(big(15), big(16)));
    assertRefused("thread", () -> BUILDER.withExecutor(Runnable::run, 0));
    for (int bits : new int[] {61, 255}) {
      BigInteger p = BigInteger.TWO.pow(bits).nextProbablePrime();
      assertRefused("out of reach", () -> BUILDER.ofOrder(p, p.subtract(big(1000))));
    }
  }

  private static void assertRefused(String words, Executable request) {
    String message =
        String.valueOf(assertThrows(InvalidInputException.class, request).getMessage());
    assertTrue(message.contains(words), message);
  }
}
