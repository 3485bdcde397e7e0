package org.deuring.schoof;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.poly.FiniteField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveSearchTest {
  private static BigInteger big(long n) {
    return BigInteger.valueOf(n);
  }

  private static boolean isPrimeTimes(BigInteger order, long cofactor) {
    return order.mod(big(cofactor)).signum() == 0
        && order.divide(big(cofactor)).isProbablePrime(50);
  }

  /** Counts every curve in full. */
  private static Optional<BigInteger> byCounting(
      BigInteger p, long a, long from, long cofactor, boolean twist) {
    FiniteField field = FiniteField.prime(p);
    for (long b = from; big(b - from).compareTo(p) < 0; b++) {
      if (EllipticCurve.ifSmooth(List.of(field.element(a), field.element(b)))
          .map(EllipticCurve::order)
          .filter(n -> isPrimeTimes(n, cofactor))
          .filter(n -> !twist || isPrimeTimes(p.add(ONE).shiftLeft(1).subtract(n), cofactor))
          .isPresent()) {
        return Optional.of(big(b));
      }
    }
    return Optional.empty();
  }

  private static void check(BigInteger p, long a, long from, long cofactor, boolean twist) {
    CurveSearch search =
        CurveSearch.of(p, big(a)).withCofactor(big(cofactor)).withPrimeTwist(twist);
    String label = List.of(p, a, from, cofactor, twist).toString();
    Optional<BigInteger> expected = byCounting(p, a, from, cofactor, twist);
    if (expected.isEmpty()) {
      assertThrows(InvalidInputException.class, () -> search.firstFrom(big(from)), label);
      return;
    }
    CurveSearch.Found found = search.firstFrom(big(from));
    assertEquals(expected.get(), found.b(), label);
    assertEquals(found.curve().order(), found.order(), label);
  }

  @Test
  void tinyFieldsAgreeWithCounting() {
    for (long p : new long[] {3, 5, 7, 11, 13, 31, 61, 127}) {
      for (long a : new long[] {0, 1, -3}) {
        for (long cofactor : new long[] {1, 2, 3, 4, 6, 100}) {
          check(big(p), a, -1, cofactor, false);
          check(big(p), a, p - 2, cofactor, true);
        }
      }
    }
  }

  /** Both residues of p modulo 3 and 4, with odd and even cofactors and one past the halving. */
  @ParameterizedTest
  @ValueSource(longs = {4294967311L, 4294967357L, 4294967371L, 4294967377L, 4294967387L})
  void sievedFieldsAgreeWithCounting(long p) {
    for (long cofactor : new long[] {1, 2, 3, 4, 8, 9, 12, 35, 128}) {
      check(big(p), cofactor % 5 - 7, -2, cofactor, false);
    }
    check(big(p), -3, 0, 1, true);
    check(big(p), 1, 0, p % 4 == 3 ? 4 : 2, true);
  }

  @Test
  void aLongPrimeAgreesWithCounting() {
    check(ONE.shiftLeft(80).nextProbablePrime(), -3, 0, 1, false);
  }

  @Test
  void theThreadsDoNotChangeTheResult() {
    CurveSearch search = CurveSearch.of(ONE.shiftLeft(40).nextProbablePrime(), ONE);
    for (long from = 0; from < 600; from += 100) {
      assertEquals(
          search.firstFrom(big(from)).b(),
          search.withExecutor(task -> new Thread(task).start(), 5).firstFrom(big(from)).b());
    }
  }

  @Test
  void hopelessSearchesEndAtOnce() {
    BigInteger p = ONE.shiftLeft(255).subtract(big(19));
    CurveSearch search = CurveSearch.of(p, ONE);
    assertRefused(CurveSearch.of(p, big(0)).withCofactor(big(1001)), "six orders");
    assertRefused(search.withCofactor(p.shiftLeft(1)), "Hasse");
    assertRefused(search.withCofactor(big(4)).withPrimeTwist(true), "2p + 2");
    assertRefused(CurveSearch.of(ONE.shiftLeft(1279).subtract(ONE), ONE), "limit");
    assertThrows(InvalidInputException.class, () -> search.withCofactor(big(0)));
    assertThrows(InvalidInputException.class, () -> CurveSearch.of(big(2), ONE));
  }

  private static void assertRefused(CurveSearch search, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> search.firstFrom(ONE)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void findsTheCurveOfSecp256k1() {
    BigInteger p = ONE.shiftLeft(256).subtract(big(0x1_0000_03D1L));
    assertEquals(big(7), CurveSearch.of(p, big(0)).firstFrom(big(0)).b());
  }

  @Test
  void anInterruptLeavesAPlaceToGoOnFrom() {
    List<BigInteger> reports = new ArrayList<>();
    CurveSearch search = CurveSearch.of(big(152362522805729L), big(-3));
    CurveSearch stopping =
        search.withProgress(
            b -> {
              reports.add(b);
              if (b.intValue() > 100) {
                Thread.currentThread().interrupt();
              }
            });
    assertThrows(CancellationException.class, () -> stopping.firstFrom(ONE));
    assertTrue(Thread.interrupted());
    assertEquals(big(226), search.firstFrom(reports.get(reports.size() - 1)).b());
  }

  @Test
  void progressRisesToTheResult() {
    List<BigInteger> reports = new ArrayList<>();
    BigInteger b =
        CurveSearch.of(big(152362522805729L), big(-3))
            .withExecutor(task -> new Thread(task).start(), 3)
            .withProgress(reports::add)
            .firstFrom(ONE)
            .b();
    assertEquals(big(226), b);
    assertEquals(reports.stream().distinct().sorted().toList(), reports);
    assertEquals(b, reports.get(reports.size() - 1));
  }
}
