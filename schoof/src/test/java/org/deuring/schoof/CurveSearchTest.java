package org.deuring.schoof;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.poly.FiniteField;
import org.junit.jupiter.api.Test;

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
