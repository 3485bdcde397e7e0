package org.deuring.schoof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.Primes;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.schoof.internal.count.Shortcuts;
import org.deuring.schoof.internal.group.NaiveCount;
import org.deuring.schoof.internal.group.ShortForm;
import org.deuring.schoof.internal.group.Weierstrass;
import org.deuring.schoof.internal.isogeny.ElkiesIsogeny;
import org.deuring.schoof.internal.isogeny.Supersingularity;
import org.deuring.schoof.internal.modular.ModularPolynomials;
import org.deuring.schoof.internal.modular.ReducedModularPolynomial;
import org.deuring.schoof.internal.padic.PadicCount;
import org.deuring.schoof.internal.sea.Costs;
import org.deuring.schoof.internal.sea.HasseInvariant;
import org.deuring.schoof.internal.sea.ModularStep;
import org.deuring.schoof.internal.sea.TraceTask;
import org.deuring.schoof.internal.search.CountContext;
import org.deuring.schoof.internal.search.TraceResidues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointCounterTest {
  private static final List<CountMethod> METHODS =
      List.of(CountMethod.AUTO, CountMethod.BSGS, CountMethod.SCHOOF, CountMethod.SEA);

  private final SplittableRandom random = new SplittableRandom(1);

  static List<FieldElement> elements(FiniteField field) {
    List<FieldElement> elements = new ArrayList<>(List.of(field.zero()));
    for (int i = 0; i < field.degree(); i++) {
      List<FieldElement> lower = List.copyOf(elements);
      for (int c = 1; c < field.characteristic().intValue(); c++) {
        FieldElement term = field.generator().power(i).times(c);
        lower.forEach(x -> elements.add(x.plus(term)));
      }
    }
    return elements;
  }

  private static BigInteger trace(EllipticCurve curve, CountMethod method) {
    return PointCounter.auto().withMethod(method).count(curve).trace();
  }

  /**
   * 49 is the last field where points cannot tell orders apart, and 53 the first where they can.
   */
  @ParameterizedTest
  @CsvSource({"5, 1", "7, 1", "13, 1", "5, 2", "7, 2", "53, 1"})
  void everyCurveGetsTheNaiveCountByEveryMethod(BigInteger p, int degree) {
    FiniteField field = FiniteField.of(p, degree);
    for (FieldElement a : elements(field)) {
      for (FieldElement b : elements(field)) {
        if (!a.power(3).times(4).plus(b.square().times(27)).isZero()) {
          EllipticCurve curve = EllipticCurve.of(List.of(a, b));
          BigInteger expected = NaiveCount.trace(curve.model);
          for (CountMethod method : METHODS) {
            assertEquals(expected, trace(curve, method), method + " " + curve);
          }
        }
      }
    }
  }

  /** Every j: those in subfields, the supersingular ones, and 0 and 1728 among them. */
  @ParameterizedTest
  @CsvSource({"2, 6", "2, 7", "3, 4", "5, 3", "11, 2", "103, 1"})
  void shortcutsAndTheSupersingularityTestAgreeWithTheNaiveCount(BigInteger p, int degree) {
    for (FieldElement j : elements(FiniteField.of(p, degree))) {
      EllipticCurve curve = EllipticCurve.withJInvariant(j);
      assertEquals(j, curve.jInvariant());
      BigInteger expected = NaiveCount.trace(curve.model);
      assertEquals(expected, curve.trace());
      assertEquals(expected.negate(), curve.quadraticTwist().trace());
      Shortcuts.count(
              p.intValue() > 3 ? curve.model.shortModel() : curve.model, CountContext.plain())
          .ifPresent(count -> assertEquals(expected, count.trace()));
      assertEquals(expected.mod(p).signum() == 0, curve.isSupersingular());
    }
  }

  @ParameterizedTest
  @CsvSource({"42, 1", "43, 1", "44, 1", "22, 2", "15, 3"})
  void cmShortcutsAgreeWithTheSearchOnAllTwists(int bits, int degree) {
    FiniteField field = FiniteField.of(BigInteger.probablePrime(bits, new Random(bits)), degree);
    List<EllipticCurve> curves = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      curves.add(EllipticCurve.of(List.of(field.zero(), field.random(random))));
      curves.add(EllipticCurve.of(List.of(field.random(random), field.zero())));
    }
    for (long cubeRoot : new long[] {-15, 20, -32, 66, -96, 255, -960, -5280, -640320}) {
      curves.add(EllipticCurve.withJInvariant(field.element(cubeRoot).power(3)));
    }
    curves.add(EllipticCurve.withJInvariant(field.element(54000)));
    curves.add(EllipticCurve.withJInvariant(field.element(-12288000)));
    for (EllipticCurve curve : curves) {
      PointCount count = PointCounter.auto().count(curve);
      assertEquals(
          count.supersingular() ? CountMethod.SUPERSINGULAR : CountMethod.CM, count.method());
      assertEquals(trace(curve, CountMethod.BSGS), count.trace());
      assertEquals(trace(curve, CountMethod.SEA), count.trace());
    }
  }

  @ParameterizedTest
  @CsvSource({"31, 1", "32, 1", "64, 1", "66, 1", "27, 2", "10, 6", "3, 17"})
  void methodsAgreeOnRandomCurves(int bits, int degree) {
    FiniteField field = FiniteField.of(BigInteger.probablePrime(bits, new Random(bits)), degree);
    for (int i = 0; i < 3; i++) {
      EllipticCurve curve = EllipticCurveTest.randomCurve(field, random);
      BigInteger expected = trace(curve, CountMethod.BSGS);
      assertEquals(expected, curve.trace());
      assertEquals(expected, trace(curve, CountMethod.SEA));
      if (i == 0 && degree == 1) {
        assertEquals(expected, trace(curve, CountMethod.SCHOOF));
      }
    }
  }

  /** Each p mod 12 has its own first and last term, and A or B may be zero. */
  @ParameterizedTest
  @CsvSource({
    "59, 1",
    "61, 1",
    "67, 1",
    "3989, 1",
    "11, 2",
    "13, 2",
    "5, 3",
    "7, 3",
    "19997, 2",
    "101, 4"
  })
  void theHasseInvariantAgreesWithTheSearch(BigInteger p, int degree) {
    FiniteField field = FiniteField.of(p, degree);
    for (int i = 0; i < 60; i++) {
      FieldElement a = i % 5 == 0 ? field.zero() : field.random(random);
      FieldElement b = i % 5 == 1 ? field.zero() : field.random(random);
      for (EllipticCurve curve : EllipticCurve.ifSmooth(List.of(a, b)).stream().toList()) {
        PointCount count = PointCounter.auto().count(curve);
        assertEquals(degree > 1 && !PadicCount.lifts(field), count.method() == CountMethod.HASSE);
        assertEquals(trace(curve, CountMethod.BSGS), count.trace(), curve.toString());
        assertEquals(count.trace(), HasseInvariant.trace(curve.model, CountContext.plain()));
      }
    }
  }

  @Test
  void theHasseInvariantDoesNotOverflowAtItsLimit() {
    EllipticCurve curve = EllipticCurve.of(FiniteField.prime((1 << 20) - 3), 5, 7);
    assertEquals(curve.trace(), HasseInvariant.trace(curve.model, CountContext.plain()));
  }

  /** Each prime has an ordinary volcano of about the greatest height that the bound allows. */
  @ParameterizedTest
  @ValueSource(ints = {67, 257, 263, 1031, 4099})
  void theWalkOverAPrimeFieldIsLongEnough(int p) {
    FiniteField field = FiniteField.prime(p);
    for (FieldElement j : elements(field)) {
      assertEquals(
          EllipticCurve.withJInvariant(j).trace().signum() == 0,
          Supersingularity.holdsInPrimeField(j.toBigInteger(), field.order()),
          j.toString());
    }
  }

  /** Proving supersingularity first once made such counts thirty times slower than SEA. */
  @Test
  void supersingularCurvesTakeTheShortcutOnlyOverLongPrimes() {
    for (int bits :
        new int[] {54, Shortcuts.SUPERSINGULAR_BITS - 1, Shortcuts.SUPERSINGULAR_BITS}) {
      List<FieldElement> roots = List.of();
      for (BigInteger p = BigInteger.ONE.shiftLeft(bits - 1); roots.size() != 1; ) {
        p = p.nextProbablePrime();
        // The class polynomial of −23 has one root exactly where p is inert.
        roots =
            FiniteField.prime(p)
                .polynomials()
                .of(12771880859375L, -5151296875L, 3491750, 1)
                .roots();
      }
      PointCount count = PointCounter.auto().count(withLargeDiscriminant(roots.get(0)));
      assertEquals(BigInteger.ZERO, count.trace());
      assertEquals(
          bits < Shortcuts.SUPERSINGULAR_BITS ? CountMethod.SEA : CountMethod.SUPERSINGULAR,
          count.method());
    }
  }

  /** Runs every follow-up: signs, cycles, Atkin orders and Schoof's steps. */
  @ParameterizedTest
  @ValueSource(ints = {3, 5, 7, 11, 13, 17, 23, 37})
  void everyTaskKeepsTheTrueResidue(int l) {
    int cycles = 0;
    for (FiniteField field : List.of(FiniteField.prime(101), FiniteField.prime(1_000_003))) {
      for (int i = 0; i < 25; i++) {
        EllipticCurve given = EllipticCurveTest.randomCurve(field, random);
        Weierstrass curve = given.model.shortModel();
        long t = given.trace().longValue();
        List<TraceTask> tasks = new ArrayList<>();
        tasks.add(new ModularStep(new ShortForm(curve.a4, curve.a6), new Costs(field), l).task());
        while (!tasks.isEmpty()) {
          TraceTask.Outcome outcome = tasks.remove(0).work().get();
          for (TraceResidues residues : outcome.residues()) {
            int expected = Math.floorMod(t, residues.modulus());
            assertTrue(Arrays.stream(residues.values()).anyMatch(value -> value == expected));
            cycles += residues.modulus() > l ? 1 : 0;
          }
          outcome.followUps().stream()
              .filter(next -> l < 20 || next.cost() < 2e6)
              .forEach(tasks::add);
        }
      }
    }
    assertTrue(l > 20 || cycles > 0);
  }

  @Test
  void countsCurve25519OnTwoThreadsWithProgress() {
    FiniteField field =
        FiniteField.prime(BigInteger.ONE.shiftLeft(255).subtract(BigInteger.valueOf(19)));
    ExecutorService executor = Executors.newSingleThreadExecutor();
    List<Double> shares = new ArrayList<>();
    try {
      PointCount count =
          PointCounter.auto()
              .withExecutor(executor, 2)
              .withProgress(shares::add)
              .count(EllipticCurve.of(field, 0, 486662, 0, 1, 0));
      assertEquals(new BigInteger("-221938542218978828286815502327069187962"), count.trace());
    } finally {
      executor.shutdown();
    }
    assertEquals(shares.stream().sorted().toList(), shares);
    assertTrue(shares.size() > 10 && shares.get(shares.size() - 1) == 1);
  }

  @Test
  void abortsExactlyWhenASmallPrimeDivides() {
    FiniteField field = FiniteField.prime((1L << 61) - 1);
    int early = 0;
    for (int b = 1; b < 60; b++) {
      EllipticCurve curve = EllipticCurve.of(field, 1, b);
      BigInteger order = curve.order();
      boolean wanted = true;
      for (int n = 3; n < 100; n += 2) {
        wanted &= order.mod(BigInteger.valueOf(n)).signum() != 0;
      }
      List<Double> shares = new ArrayList<>();
      assertEquals(
          wanted ? Optional.of(order) : Optional.empty(),
          PointCounter.auto()
              .withProgress(shares::add)
              .countUnlessDivisible(curve, BigInteger.valueOf(4))
              .map(PointCount::order));
      early += shares.size() <= 3 ? 1 : 0;
    }
    assertTrue(early > 10);
  }

  @Test
  void stopsWhenInterrupted() {
    EllipticCurve curve =
        EllipticCurve.of(
            FiniteField.prime(BigInteger.ONE.shiftLeft(521).subtract(BigInteger.ONE)), 1, 2);
    PointCounter counter =
        PointCounter.auto().withProgress(share -> Thread.currentThread().interrupt());
    assertThrows(CancellationException.class, () -> counter.count(curve));
    assertTrue(Thread.interrupted());
  }

  @Test
  void countsSubfieldCurvesOfAnySize() {
    FiniteField field = FiniteField.of(BigInteger.TWO, 163);
    PointCount koblitz = PointCounter.auto().count(EllipticCurve.of(field, 1, 1, 0, 0, 1));
    assertEquals(CountMethod.SUBFIELD, koblitz.method());
    assertFalse(koblitz.supersingular());
    assertTrue(koblitz.order().shiftRight(1).isProbablePrime(50));
  }

  /** Small fields have prime orders below 100, which are no reason to stop. */
  @ParameterizedTest
  @CsvSource({
    "5, 1",
    "53, 1",
    "89, 1",
    "211, 4",
    "211, 6",
    "2305843009213693951, 1",
    "2305843009213693951, 4"
  })
  void searchesKeepExactlyThePrimeOrders(long p, BigInteger cofactor) {
    int found = 0;
    for (int i = 0; i < 300; i++) {
      EllipticCurve curve = EllipticCurveTest.randomCurve(FiniteField.prime(p), random);
      BigInteger[] division = curve.order().divideAndRemainder(cofactor);
      boolean wanted = division[1].signum() == 0 && division[0].isProbablePrime(50);
      for (CountMethod method : List.of(CountMethod.AUTO, CountMethod.SEA)) {
        PointCounter counter = PointCounter.auto().withMethod(method);
        assertEquals(wanted, counter.countIfPrimeOrder(curve, cofactor).isPresent());
        assertTrue(!wanted || counter.countUnlessDivisible(curve, cofactor).isPresent());
      }
      found += wanted ? 1 : 0;
    }
    assertTrue(found > 0);
  }

  @Test
  void aBinaryFieldHasAsManyBitsAsItsDegree() {
    EllipticCurve curve =
        EllipticCurve.withJInvariant(FiniteField.of(BigInteger.TWO, 97).generator());
    PointCounter search = PointCounter.auto().withMethod(CountMethod.BSGS);
    String message =
        assertThrows(InvalidInputException.class, () -> search.count(curve)).getMessage();
    assertTrue(message.startsWith("a field of 97 bits"), message);
  }

  /** Follows an isogeny whose degree takes the discriminant out of the table of small ones. */
  private static EllipticCurve withLargeDiscriminant(FieldElement j) {
    Weierstrass model = Weierstrass.withJInvariant(j).shortModel();
    for (long l = 37; ; l = Primes.next(l)) {
      ReducedModularPolynomial phi = ModularPolynomials.get((int) l).over(j.field());
      Poly atJ = phi.at(j, 0);
      List<FieldElement> roots = atJ.roots();
      if (!roots.isEmpty()) {
        ShortForm image =
            ElkiesIsogeny.of(new ShortForm(model.a4, model.a6), phi, atJ, roots.get(0))
                .orElseThrow()
                .image();
        return EllipticCurve.of(List.of(image.a(), image.b()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SEA, 1101, 1, limit of 1100 bits for SEA",
    "AUTO, 340, 2, limit of 660 bits for SEA in an extension",
    "SEA, 8, 70, so small a characteristic",
    "SEA, 8, 62, limit of 440 bits",
    "AUTO, 10, 200, bits for characteristic"
  })
  void refusesFieldsPastTheLimitsAtOnce(CountMethod method, int bits, int degree, String cause) {
    FiniteField field =
        FiniteField.of(
            BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(100)).nextProbablePrime(),
            degree);
    EllipticCurve curve = EllipticCurveTest.randomCurve(field, random);
    String message =
        assertThrows(InvalidInputException.class, () -> trace(curve, method)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({"11, 6", "29, 6", "61, 4"})
  void aShortFieldOfATinyCharacteristicIsDeformed(BigInteger p, int degree) {
    FiniteField field = FiniteField.of(p, degree);
    int deformed = 0;
    for (int i = 0; i < 60; i++) {
      FieldElement a = i % 5 == 0 ? field.zero() : i % 5 == 2 ? field.one() : field.random(random);
      FieldElement b =
          i % 5 == 1 ? field.zero() : i % 5 == 2 ? field.element(i) : field.random(random);
      for (EllipticCurve curve : EllipticCurve.ifSmooth(List.of(a, b)).stream().toList()) {
        PointCount count = PointCounter.auto().count(curve);
        deformed += count.method() == CountMethod.PADIC ? 1 : 0;
        assertEquals(trace(curve, CountMethod.BSGS), count.trace(), curve.toString());
      }
    }
    assertTrue(deformed >= 20, deformed + " were deformed");
  }
}
