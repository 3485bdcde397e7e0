package org.deuring.schoof.internal.check;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyRing;
import org.deuring.poly.internal.Raw;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.internal.group.GroupLaw;
import org.deuring.schoof.internal.group.NaiveCount;
import org.deuring.schoof.internal.group.Weierstrass;
import org.deuring.schoof.internal.search.Candidates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointCheckTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private Weierstrass randomCurve(FiniteField field) {
    while (true) {
      Weierstrass curve =
          Weierstrass.of(Stream.generate(() -> field.random(random)).limit(5).toList());
      if (!curve.discriminant().isZero()
          && !curve.jInvariant().isZero()
          && !curve.jInvariant().equals(field.element(1728))) {
        return field.characteristic().bitLength() > 2 ? curve.shortModel() : curve;
      }
    }
  }

  /** Tiny groups meet every exception. The traces that pass are those of one point's multiples. */
  @ParameterizedTest
  @CsvSource({"2, 2", "2, 5", "3, 2", "3, 4", "5, 2", "7, 2", "11, 2"})
  void passesTheTraceAndOneClassAroundIt(BigInteger p, int degree) {
    FiniteField field = FiniteField.of(p, degree);
    PointCheck check = new PointCheck(field);
    int bound = Candidates.hasseBound(field).intValue();
    int refused = 0;
    for (int i = 0; i < 60; i++) {
      Weierstrass curve = randomCurve(field);
      FieldElement j = curve.jInvariant();
      int trace = NaiveCount.trace(curve).intValue();
      IntPredicate admitted = t -> check.admits(curve, j, BigInteger.valueOf(t));
      int period =
          IntStream.rangeClosed(1, 2 * bound)
              .filter(
                  d ->
                      trace + d <= bound
                          ? admitted.test(trace + d)
                          : trace - d >= -bound && admitted.test(trace - d))
              .findFirst()
              .orElse(Integer.MAX_VALUE);
      for (int t = -bound; t <= bound; t++) {
        assertEquals((t - trace) % period == 0, admitted.test(t), curve::toString);
        refused += admitted.test(t) ? 0 : 1;
      }
    }
    assertTrue(refused > 60 * bound);
  }

  @ParameterizedTest
  @CsvSource({"2, 31", "2, 70", "3, 21", "3, 45", "5, 18", "13, 9", "101, 6", "65521, 2"})
  void refusesAWrongSignInEveryArithmetic(BigInteger p, int degree) {
    FiniteField field = FiniteField.of(p, degree);
    Arithmetic general = new Arithmetic.General(Raw.access().kernel(field));
    for (int i = 0; i < 6; i++) {
      Weierstrass curve = randomCurve(field);
      BigInteger trace = EllipticCurve.of(curve.coefficients()).trace();
      BigInteger order = field.order().add(BigInteger.ONE).subtract(trace);
      assertTrue(GroupLaw.multiply(curve, curve.randomPoint(random), order).isInfinity());
      for (PointCheck check : List.of(new PointCheck(field), new PointCheck(field, general))) {
        assertTrue(check.admits(curve, curve.jInvariant(), trace));
        assertFalse(check.admits(curve, curve.jInvariant(), trace.negate()));
        assertFalse(check.admits(curve, curve.jInvariant(), trace.add(p)));
      }
    }
  }

  /** Coordinates that are all p − 1 give the greatest sums. */
  @ParameterizedTest
  @CsvSource({
    "3, 2",
    "3, 7",
    "3, 31",
    "3, 32",
    "3, 33",
    "3, 64",
    "3, 65",
    "3, 97",
    "5, 6",
    "5, 31",
    "5, 32",
    "7, 28",
    "7, 97",
    "5, 120",
    "11, 40",
    "13, 67",
    "17, 8",
    "31, 20",
    "257, 7",
    "1021, 4",
    "65521, 2",
    "65521, 9"
  })
  void packedArithmeticAgreesWithTheField(int p, int degree) {
    PolyRing ring = FiniteField.prime(p).polynomials();
    Poly dense = ring.zero();
    while (!dense.isIrreducible()) {
      dense = ring.random(degree, random).plus(ring.one().shift(degree));
    }
    FiniteField field = FiniteField.extension(dense);
    FieldElement full =
        field.element(ring.of(LongStream.generate(() -> -1).limit(degree).toArray()));
    for (int i = 0; i < 20; i++) {
      Arithmetic packed = p == 3 && i % 2 == 1 ? new TernaryField(field) : new PackedField(field);
      FieldElement a = i < 2 ? full : field.random(random);
      FieldElement b = i < 4 ? full : field.random(random);
      int multiple = random.nextInt(1 - p, p);
      assertArrayEquals(packed.of(a.times(b)), packed.times(packed.of(a), packed.of(b)));
      assertArrayEquals(packed.of(a.times(b)), packed.multiplier(packed.of(a)).apply(packed.of(b)));
      // Montgomery's form has the greatest coordinates for one of these.
      FieldElement moved = full.times(field.generator().power(-degree - 1L - i / 2));
      long[] words = packed.of(moved);
      assertArrayEquals(packed.of(moved.square()), packed.square(words));
      assertArrayEquals(packed.of(moved.square()), packed.times(words, words));
      assertArrayEquals(packed.of(a.power(3)), packed.cube(packed.of(a)));
      assertArrayEquals(
          packed.of(a.plus(b.times(multiple))), packed.plus(packed.of(a), multiple, packed.of(b)));
    }
  }
}
