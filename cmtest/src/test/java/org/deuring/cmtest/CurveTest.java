package org.deuring.cmtest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.deuring.cmtest.Certificate.ClassPolynomial;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.PrimeIdeal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveTest {
  private static void assertParsesBack(Curve curve) {
    Curve read = Curve.parse(curve.toString());
    assertEquals(curve, read);
    assertEquals(curve.hashCode(), read.hashCode());
    assertEquals(curve.coefficients(), read.coefficients());
    assertEquals(curve.toString(), read.toString());
    assertEquals(curve, Curve.parse(curve.field(), curve.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Q",
        "x+3375",
        "2t-1",
        "a^2-a-1",
        "i^2+1",
        "y^3-2",
        "v^2+v+1",
        "phi^2-phi-1",
        "7e^3-e+5",
        "w_1^2-3"
      })
  void textParsesBack(String polynomial) {
    NumberField field = NumberField.parse(polynomial);
    var a = field.generator();
    var fraction = a.plus(field.element(2)).dividedBy(field.element(-6));
    assertParsesBack(
        Curve.of(List.of(a, fraction, a.times(a).times(12), a.negate(), field.element(5))));
    assertParsesBack(Curve.of(field, -1, 0));
    assertParsesBack(Curve.ofJ(fraction));
    assertParsesBack(Curve.ofMinimalPolynomial(field.polynomial()));
  }

  @Test
  void textIsShort() {
    assertEquals("[0, 0, 0, 1, -2]", Curve.of(1, -2).toString());
    assertEquals(
        "[1, -1, a, -2*a, a] over a^2 - a - 1",
        Curve.parse("[1,-1,a,-2a,a] over a^2-a-1").toString());
  }

  @Test
  void equalityIsOfFieldAndModel() {
    assertEquals(Curve.parse("y^2=x^3+1"), Curve.parseJ("0"));
    assertEquals(Curve.of(0, 1).hashCode(), Curve.parseJ("0").hashCode());
    assertEquals(Curve.parse("[a,1] over a^2+1"), Curve.parse("[t,1] over 2t^2+2"));
    assertNotEquals(Curve.of(0, 1), Curve.of(0, 64));
    assertNotEquals(Curve.of(0, 1), Curve.parse("[0,1] over a^2+1"));
  }

  @Test
  void objectMethodsDoNotCheckIrreducibility() {
    Curve curve = Curve.ofMinimalPolynomial(IntegerPolynomial.of(0, 0, 1));
    assertEquals("[0, 0, 0, 5184*x, 5971968*x] over x^2", curve.toString());
    assertEquals(curve, Curve.ofMinimalPolynomial(IntegerPolynomial.of(0, 0, -2)));
  }

  @Test
  void longsAreChecked() {
    assertThrows(InvalidInputException.class, () -> Curve.of(-3, 2));
    assertThrows(InvalidInputException.class, () -> Curve.of(1, 2, 3));
    assertThrows(InvalidInputException.class, () -> Curve.of());
  }

  @Test
  void theDiscriminantIsTheModels() {
    assertEquals("-161051", Curve.of(0, -1, 1, -10, -20).discriminant().toString());
    assertEquals("-432", Curve.parseJ("0").discriminant().toString());
    assertEquals("64*a - 432", Curve.parse("[a,1] over a^2+1").discriminant().toString());
  }

  @Test
  void reducesAtEveryKindOfIdeal() {
    Curve curve = Curve.parse("[0,-1,1,0,0] over a^2+1");
    assertEquals(List.of(Optional.of(5)), orders(curve, 2));
    assertEquals(List.of(Optional.of(15)), orders(curve, 3));
    assertEquals(List.of(Optional.of(5), Optional.of(5)), orders(curve, 5));
    assertEquals(List.of(Optional.empty()), orders(curve, 11));
    // A pole at one of the two ideals above 5.
    assertEquals(
        1,
        orders(Curve.parse("[0,1/(2+a)] over a^2+1"), 5).stream()
            .flatMap(Optional::stream)
            .count());
    PrimeIdeal foreign = NumberField.rationals().primesAbove(BigInteger.TWO).get(0);
    assertThrows(InvalidInputException.class, () -> curve.reduce(foreign));
  }

  private static List<Optional<Integer>> orders(Curve curve, long p) {
    return curve.field().primesAbove(BigInteger.valueOf(p)).stream()
        .map(ideal -> curve.reduce(ideal).map(reduced -> reduced.order().intValueExact()))
        .toList();
  }

  @Test
  void onlyAProvenVerdictHasAProof() {
    assertEquals(Optional.of(new ClassPolynomial(-3)), Cm.decide(Curve.of(0, 1)).proof());
    Verdict.NoCm noCm = (Verdict.NoCm) Cm.decide(Curve.of(1, 1));
    assertEquals(Optional.of(noCm.certificate()), noCm.proof());
    assertEquals(Optional.empty(), Cm.probable(Curve.of(0, 1)).proof());
    assertEquals(Optional.empty(), new Verdict.Undecided("no reason").proof());
  }
}
