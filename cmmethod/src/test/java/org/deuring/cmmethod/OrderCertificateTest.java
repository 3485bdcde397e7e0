package org.deuring.cmmethod;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.EllipticCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderCertificateTest {
  private static final CurveInspector INSPECTOR = CurveInspector.standard();

  private static OrderCertificate with(OrderCertificate c, BigInteger order) {
    return new OrderCertificate(c.curve(), order, c.primes(), c.points());
  }

  @ParameterizedTest
  @CsvSource({"2,1", "3,1", "7,2", "53,1", "2,6", "2,7", "3,4", "11,2", "127,1", "5,3", "2,10"})
  void certifiesEveryOrderOverSmallFieldsAndNoOther(long p, int degree) {
    FiniteField field = FiniteField.of(BigInteger.valueOf(p), degree);
    SplittableRandom random = new SplittableRandom(p);
    long q = field.order().longValue();
    for (int i = 0; i < 60; i++) {
      // Zeros make supersingular curves, whose groups have the least exponents.
      EllipticCurve curve =
          EllipticCurve.ifSmooth(
                  Stream.generate(() -> random.nextBoolean() ? field.zero() : field.random(random))
                      .limit(5)
                      .toList())
              .orElse(null);
      if (curve != null) {
        OrderCertificate certificate = INSPECTOR.certify(curve, curve.order()).orElseThrow();
        for (long n = q - 2 * (long) Math.sqrt((double) q) - 2;
            n < q + 2 * Math.sqrt((double) q) + 4;
            n++) {
          assertEquals(
              n == curve.order().longValue(),
              CertificateVerifier.fault(with(certificate, BigInteger.valueOf(n))).isEmpty(),
              curve + " and " + n);
        }
        assertThrows(
            InvalidInputException.class, () -> INSPECTOR.certify(curve, curve.order().add(ONE)));
      }
    }
  }

  @Property(tries = 15, seed = "1")
  void needsEachOfItsParts(@ForAll long seed, @ForAll @IntRange(min = 66, max = 110) int bits) {
    Random random = new Random(seed);
    EllipticCurve curve =
        EllipticCurve.of(
            BigInteger.probablePrime(bits, random),
            BigInteger.valueOf(random.nextLong()),
            BigInteger.valueOf(random.nextLong()));
    Inspection inspection = INSPECTOR.inspect(curve);
    OrderCertificate c = inspection.certificate().orElseThrow();
    assertEquals(Optional.empty(), CertificateVerifier.fault(c));
    assertTrue(CertificateVerifier.fault(with(c, inspection.twistOrder())).isPresent());
    assertTrue(
        CertificateVerifier.fault(new OrderCertificate(curve, c.order(), c.primes(), List.of()))
            .orElseThrow()
            .contains("another order"));
    List<Primality.Prime> unproven =
        c.primes().stream().map(prime -> new Primality.Prime(prime.n(), List.of())).toList();
    assertTrue(
        CertificateVerifier.fault(new OrderCertificate(curve, c.order(), unproven, c.points()))
            .orElseThrow()
            .contains("not proven"));
    List<Primality.Prime> withoutP =
        c.primes().stream().filter(prime -> !prime.n().equals(curve.field().order())).toList();
    assertTrue(
        CertificateVerifier.fault(new OrderCertificate(curve, c.order(), withoutP, c.points()))
            .orElseThrow()
            .contains("characteristic"));
  }

  /** 126 kills all 108 points of this curve. */
  @Test
  void aNumberThatKillsEveryPointIsNotYetTheOrder() {
    FiniteField field = FiniteField.prime(127);
    EllipticCurve curve = EllipticCurve.of(field, 0, 1);
    List<FieldElement> points =
        IntStream.range(0, 127)
            .mapToObj(field::element)
            .filter(x -> curve.pointsAt(x).size() == 2)
            .toList();
    List<Primality.Prime> primes =
        Stream.of(127, 7, 3, 2)
            .map(l -> new Primality.Prime(BigInteger.valueOf(l), List.of()))
            .toList();
    assertTrue(
        CertificateVerifier.fault(
                new OrderCertificate(curve, BigInteger.valueOf(126), primes, points))
            .orElseThrow()
            .contains("another order"));
  }

  @Test
  void saysWhereTheOrderIsNotFactoredFarEnough() {
    EllipticCurve curve =
        EllipticCurve.of(
            TWO.pow(255).subtract(BigInteger.valueOf(19)),
            BigInteger.valueOf(3),
            BigInteger.valueOf(5));
    BigInteger order =
        new BigInteger(
            "57896044618658097711785492504343953926540591650149308728870074001824607516706");
    Finding<OrderCertificate> finding = INSPECTOR.withEffort(0).certify(curve, order);
    assertTrue(
        finding instanceof Finding.Unknown<?> gap
            && gap.reason().contains("not factored far enough"),
        finding.toString());
  }
}
