package org.deuring.cmtest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.deuring.cmtest.Certificate.FrobeniusFields;
import org.deuring.cmtest.Certificate.NonIntegralJ;
import org.deuring.cmtest.Verdict.HasCm;
import org.deuring.cmtest.Verdict.NoCm;
import org.deuring.cmtest.Verdict.Probable;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.RationalPolynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CmTest {
  /** Adding this to anything leaves its reductions at all the first primes as they were. */
  private static final BigInteger PRIMORIAL =
      PrimeSieve.stream(2, 1500)
          .mapToObj(BigInteger::valueOf)
          .reduce(BigInteger.ONE, BigInteger::multiply);

  private static Verdict decideAndVerify(Curve curve) {
    Verdict verdict = Cm.decide(curve);
    assertEquals(Optional.empty(), Verifier.fault(curve, verdict));
    return verdict;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a^2-a-1 | [1,-1,a,-2*a,a] | -15 | false",
        "Q | [0,0,1,-30,63] | -27 | false",
        "a^2+1 | [-11,14] | -16 | true",
        "a^2+2 | [1-a,0] | -4 | false",
        "a^6+108 | [0,a/7] | -3 | true",
        "8a^3+4a^2-4a-1 | [-35a^2,98a^3] | -7 | false"
      })
  void provesCm(String field, String text, long discriminant, boolean overBaseField) {
    Curve curve = Curve.parse(NumberField.parse(field), text);
    HasCm verdict = assertInstanceOf(HasCm.class, decideAndVerify(curve));
    assertEquals(discriminant, verdict.discriminant());
    assertEquals(overBaseField, verdict.overBaseField());
    assertEquals(new Probable(true, discriminant), Cm.probable(curve));
    assertEquals(verdict, decideAndVerify(Curve.ofJ(curve.jInvariant())));
    assertEquals(
        curve.jInvariant(), Curve.of(Curve.ofJ(curve.jInvariant()).coefficients()).jInvariant());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Q | [1,1,1,-10,-10]", "a^4-4a^2+2 | [a/48,(a+1)/864]", "a^2+1 | [a/101,1/103]"})
  void provesNoCm(String field, String text) {
    Curve curve = Curve.parse(NumberField.parse(field), text);
    assertInstanceOf(NoCm.class, decideAndVerify(curve));
    assertInstanceOf(NoCm.class, Cm.probable(curve));
  }

  @Test
  void recognisesClassPolynomialsButNotTheirNeighbours() {
    for (long d = -3; d > -400; d -= d % 2 == 0 ? 3 : 1) {
      IntegerPolynomial h = ClassPolynomials.hilbert(d);
      Verdict verdict = decideAndVerify(Curve.ofMinimalPolynomial(h.times(BigInteger.valueOf(-2))));
      assertEquals(d, assertInstanceOf(HasCm.class, verdict).discriminant());
      assertInstanceOf(
          NoCm.class, decideAndVerify(Curve.ofMinimalPolynomial(h.plus(IntegerPolynomial.of(1)))));
    }
  }

  @Test
  void isNotFooledByAPolynomialThatIsRightModuloManyPrimes() {
    Curve impostor =
        Curve.ofMinimalPolynomial(
            ClassPolynomials.hilbert(-23).plus(IntegerPolynomial.constant(PRIMORIAL)));
    assertEquals(new Probable(true, -23), Cm.probable(impostor));
    NoCm verdict = assertInstanceOf(NoCm.class, decideAndVerify(impostor));
    assertTrue(((FrobeniusFields) verdict.certificate()).second().p() > 1500);
  }

  @Test
  void fallsBackOnIntegralityWhenEveryEarlyPrimeIsBad() {
    Curve curve = Curve.parseJ("1/" + PRIMORIAL);
    assertEquals(new NoCm(new NonIntegralJ(PRIMORIAL)), decideAndVerify(curve));
    assertInstanceOf(HasCm.class, decideAndVerify(Curve.parse("[0," + PRIMORIAL + "]")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^2", "x(x-1728)", "(x+3375)(x-8000)", "x^4+4", "(2x+1)(x+5)"})
  void refusesReducibleMinimalPolynomials(String text) {
    Curve curve = Curve.ofMinimalPolynomial(RationalPolynomial.parse(text).numerator());
    assertTrue(
        assertThrows(InvalidInputException.class, () -> Cm.decide(curve))
            .getMessage()
            .contains("reducible"));
  }

  @Test
  void refusesSingularCurves() {
    NumberField field = NumberField.parse("a^2-2");
    assertTrue(
        assertThrows(InvalidInputException.class, () -> Curve.parse(field, "[-6,4a]"))
            .getMessage()
            .contains("singular"));
  }

  @Test
  void provesWithTheGivenSettings() {
    Curve curve = Curve.ofMinimalPolynomial(ClassPolynomials.hilbert(-14_407));
    double[] progress = {0};
    CmMethod method =
        CmMethod.autoWith(ClassPolynomials.standard().withProgress(done -> progress[0] = done));
    assertEquals(Cm.decide(curve), method.decide(curve));
    assertEquals(1, progress[0]);
  }

  @Test
  void stopsWhenInterrupted() {
    Curve curve = Curve.ofMinimalPolynomial(ClassPolynomials.hilbert(-23));
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> Cm.decide(curve));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
