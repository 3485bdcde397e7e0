package org.deuring.cmtest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counting points is the oracle of the sweep that uses CM. */
class CmSweepTest {
  private static List<String> traces(Sweep sweep, long from, long bound) {
    List<String> traces = new ArrayList<>();
    sweep.forEachGood(from, bound, (p, norm, trace) -> traces.add(norm + ":" + trace));
    return traces;
  }

  /** The first range lists the norm form's values, and the others use Cornacchia's algorithm. */
  private static void assertAgreesWithCounting(Curve curve) {
    assertInstanceOf(Verdict.HasCm.class, Cm.decide(curve));
    Sweep sweep = Sweep.of(curve);
    for (long[] range :
        new long[][] {
          {0, 8000}, {(1L << 33) - 900, (1L << 33) + 900}, {(1L << 48) - 900, (1L << 48) - 1}
        }) {
      List<String> counted = traces(sweep.countingPoints(), range[0], range[1]);
      assertTrue(counted.size() > 5);
      assertEquals(counted, traces(sweep, range[0], range[1]));
    }
  }

  /** The twist is bad at primes in lanes, and so is the prime 523 of the last discriminant. */
  @ParameterizedTest
  @ValueSource(
      longs = {-7, -8, -11, -12, -16, -19, -27, -28, -43, -67, -163, -15, -20, -23, -75, -523})
  void twistsOfEveryKindOfDiscriminant(long discriminant) {
    Curve curve = Curve.ofMinimalPolynomial(ClassPolynomials.hilbert(discriminant));
    NumberFieldElement d = curve.field().generator().plus(curve.field().element(2)).times(-1009);
    List<NumberFieldElement> a = curve.coefficients();
    assertAgreesWithCounting(
        Curve.of(List.of(a.get(3).times(d.square()), a.get(4).times(d.power(3)))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Q; [0,-10]",
        "Q; [1013/3,0]",
        "a^2+a+1; [0,a+5]",
        "a^2+1; [2*a+1,0]",
        "2*a^3-5; [0,0,a,0,0]"
      })
  void sexticAndQuarticTwists(String field, String ainvs) {
    assertAgreesWithCounting(Curve.parse(NumberField.parse(field), ainvs));
  }

  @Test
  void largePrimesComeInLongSegments() {
    Sweep sweep = Sweep.of(Curve.parse("[0,a+5] over a^2-2"));
    long from = 1L << 36;
    long bound = from + 1_250_000;
    assertEquals(sweep.countingPoints().census(from, bound), sweep.census(from, bound));
  }
}
