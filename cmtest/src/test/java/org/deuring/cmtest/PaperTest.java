package org.deuring.cmtest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.deuring.cmtest.Certificate.NoClassPolynomial;
import org.deuring.cmtest.Certificate.NonSolvableImage;
import org.deuring.cmtest.GaloisImage.Solvable;
import org.deuring.cmtest.RandomizedMethod.Vote;
import org.deuring.cmtest.Verdict.HasCm;
import org.deuring.cmtest.Verdict.NoCm;
import org.deuring.cmtest.Verdict.Probable;
import org.deuring.cmtest.internal.method.IdealSampler;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.schoof.PointCounter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's methods, with a test for each place where it cannot be taken literally. */
class PaperTest {
  private static Curve withCm(long d) {
    return Curve.ofMinimalPolynomial(ClassPolynomials.hilbert(d));
  }

  private static List<String> steps(CmMethod method, Curve curve) {
    List<String> steps = new ArrayList<>();
    method.decide(curve, step -> steps.add(step.get()));
    return steps;
  }

  @Test
  void everyMethodAgreesWithTheDefaultTest() {
    for (long d = -3; d > -130; d -= d % 2 == 0 ? 3 : 1) {
      Curve miss =
          Curve.ofMinimalPolynomial(ClassPolynomials.hilbert(d).plus(IntegerPolynomial.of(1)));
      assertEquals(Cm.decide(withCm(d)), CmMethod.direct().decide(withCm(d)));
      assertEquals(Cm.decide(withCm(d)), CmMethod.galois().decide(withCm(d)));
      assertEquals(new Probable(true, d), CmMethod.frobeniusGcd().decide(withCm(d)));
      for (CmMethod method :
          List.of(CmMethod.direct(), CmMethod.galois(), CmMethod.frobeniusGcd())) {
        assertEquals(
            Optional.empty(),
            Verifier.fault(miss, assertInstanceOf(NoCm.class, method.decide(miss))));
      }
    }
  }

  @Test
  void randomizedPassesToTheFieldOfJ() {
    Curve overGaussian = Curve.parse(NumberField.parse("a^2+1"), "[1,0]");
    assertEquals(0, Sweep.of(overGaussian).census(10_202, 10_608).supersingular());
    assertEquals(new Probable(true, 0), CmMethod.randomized().decide(overGaussian));
    assertEquals(new Probable(false, 0), CmMethod.randomized().decide(Curve.parseJ("1729")));
    assertInstanceOf(NoCm.class, CmMethod.randomized().decide(Curve.parseJ("1/2")));
  }

  /**
   * This field has ideals of degree 2 and 3 in range, a ramified prime, and the index divisor 2.
   */
  @Test
  void theSamplerIsUniformOnIdeals() {
    NumberField field = NumberField.parse("a^3-a^2-2a-8");
    IdealSampler sampler =
        new IdealSampler(field, BigInteger.valueOf(510), new SplittableRandom(1));
    Map<PrimeIdeal, Integer> counts = new HashMap<>();
    for (int i = 0; i < 60_000; i++) {
      sampler.attempt().ifPresent(ideal -> counts.merge(ideal, 1, Integer::sum));
    }
    assertEquals(Sweep.of(Curve.parse(field, "[0,1]")).census(0, 510).ideals(), counts.size());
    double mean = counts.values().stream().mapToInt(n -> n).average().orElseThrow();
    double chiSquared =
        counts.values().stream().mapToDouble(n -> (n - mean) * (n - mean) / mean).sum();
    assertTrue(
        chiSquared < counts.size() + 4 * Math.sqrt(2.0 * counts.size()),
        "chi squared " + chiSquared);
  }

  @Test
  void halfOfThePrimesAreSupersingularSoTheThresholdIsAQuarter() {
    Vote vote =
        CmMethod.randomized()
            .withSamples(4000)
            .withNormBits(22)
            .vote(withCm(-71), Explanation.NONE);
    assertEquals(0.5, vote.supersingular() / 4000.0, 0.03);
    int withoutMajority = 0;
    for (long seed = 0; seed < 10; seed++) {
      Vote small = CmMethod.randomized().withSeed(seed).vote(withCm(-7), Explanation.NONE);
      assertEquals(new Probable(true, 0), small.verdict());
      withoutMajority += 2 * small.supersingular() <= small.samples() ? 1 : 0;
    }
    assertTrue(withoutMajority > 0);
  }

  @Test
  void thePapersIntervalHasItsConstantsAsOptions() {
    RandomizedMethod method = CmMethod.randomized().withSamples(12).withPaperInterval(1, 1, 0.01);
    // The weight of B is 2·3375·5103² + 1, and e times that is 4.778·10^11.
    assertTrue(steps(method, withCm(-7)).get(0).contains("up to 4778"));
    assertThrows(
        InvalidInputException.class, () -> method.withPaperInterval(5, 1, 1).decide(withCm(-356)));
  }

  @Test
  void theVolcanoRemovesTheSurplusSquare() {
    List<String> steps = steps(CmMethod.frobeniusGcd(), withCm(-7));
    assertTrue(steps.get(steps.size() - 1).matches(".*square (4|16) off the gcd, and leave -7."));
    assertEquals(new Probable(true, -28), CmMethod.frobeniusGcd().decide(withCm(-28)));
  }

  /** The conductors are past the levels whose volcanoes are walked. */
  @ParameterizedTest
  @ValueSource(longs = {-3 * 101 * 101, -4 * 103 * 103})
  void aLargeConductorIsStillProbablyCm(long d) {
    assertEquals(new Probable(true, d), CmMethod.frobeniusGcd().decide(withCm(d)));
  }

  @Test
  void theRandomizedMethodTakesItsOptions() {
    RandomizedMethod method =
        CmMethod.randomized().withError(0.01).withCounter(PointCounter.auto());
    assertEquals(36, method.vote(withCm(-7), Explanation.NONE).samples());
    assertThrows(InvalidInputException.class, () -> method.withError(1));
    assertThrows(InvalidInputException.class, () -> method.withSamples(0));
    assertEquals(Cm.decide(withCm(-7)), CmMethod.auto().decide(withCm(-7)));
    assertEquals(new Probable(true, -7), CmMethod.probable().decide(withCm(-7)));
  }

  @Test
  void aGcdThatNeverReachesOneStillEndsInAProof() {
    Curve curve = Curve.parse("[1,1,1,-10,-10]");
    assertFalse(
        steps(CmMethod.frobeniusGcd(), curve).stream()
            .anyMatch(step -> step.endsWith("gcd is 1.")));
    assertInstanceOf(NoCm.class, CmMethod.frobeniusGcd().decide(curve));
  }

  @Test
  void minimalPolynomialsOfTheCoefficientsNeedNotFixTheCurve() {
    List<NumberFieldElement> model = withCm(-15).coefficients();
    List<Curve> curves =
        Curve.ofMinimalPolynomials(
            model.get(3).minimalPolynomial(), model.get(4).minimalPolynomial());
    assertEquals(2, curves.size());
    assertEquals(1, curves.stream().map(Cm::decide).filter(HasCm.class::isInstance).count());
  }

  @Test
  void theDirectMethodStops() {
    Curve curve = Curve.parseJ("10^40");
    assertEquals(new NoCm(new NoClassPolynomial()), CmMethod.direct().decide(curve));
    assertTrue(Verifier.fault(withCm(-23), new NoCm(new NoClassPolynomial())).isPresent());
  }

  @Test
  void theGaloisMethodRaisesEllPastSolvableImages() {
    Curve curve = Curve.parse("[0,-1,1,0,0]");
    NoCm verdict = assertInstanceOf(NoCm.class, CmMethod.galois().decide(curve));
    NonSolvableImage image = (NonSolvableImage) verdict.certificate();
    assertEquals(7, image.ell());
    assertTrue(
        Verifier.fault(curve, new NoCm(new NonSolvableImage(5, image.witnesses()))).isPresent());
    assertTrue(Verifier.fault(curve, new NoCm(new NonSolvableImage(7, List.of()))).isPresent());
  }

  @Test
  void theWeilHeightHasItsLogarithm() {
    assertEquals(Math.log(7), Curve.parseJ("-3/7").weilHeight(), 1e-9);
    assertEquals(0, Curve.ofJ(NumberField.parse("a^4+1").generator()).weilHeight(), 1e-9);
    assertEquals(
        Math.log((1 + Math.sqrt(5)) / 2) / 2,
        Curve.ofJ(NumberField.parse("a^2-a-1").generator()).weilHeight(),
        1e-9);
    assertEquals(Math.log(1e300) * 10, Curve.parseJ("10^3000").weilHeight(), 1e-7);
  }

  @Test
  void aLackOfWitnessesIsNotCalledSolvable() {
    assertInstanceOf(Solvable.class, GaloisImage.of(Curve.parseJ("-7*11^3"), 37));
    assertInstanceOf(Solvable.class, GaloisImage.of(withCm(-7), 37));
    assertThrows(InvalidInputException.class, () -> GaloisImage.of(withCm(-7), 9));
  }
}
