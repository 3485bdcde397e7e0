package org.deuring.schoof.internal.isogeny;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.schoof.internal.group.ShortForm;
import org.deuring.schoof.internal.modular.ModularPolynomials;
import org.deuring.schoof.internal.modular.ReducedModularPolynomial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElkiesIsogenyTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** The levels have every exponent s, and the last p is the least that the formulas allow. */
  @ParameterizedTest
  @CsvSource({
    "3, 1000003, 1",
    "5, 1000003, 1",
    "7, 101, 2",
    "11, 1000003, 1",
    "13, 1000003, 1",
    "29, 31, 3"
  })
  void theMapIsANormalisedIsogenyWithThatKernel(int l, BigInteger p, int degree) {
    FiniteField field = FiniteField.of(p, degree);
    ReducedModularPolynomial phi = ModularPolynomials.get(l).over(field);
    for (int found = 0; found < 6; ) {
      ShortForm curve = new ShortForm(field.random(random), field.random(random));
      Poly atJ = phi.at(curve.j(), 0);
      for (FieldElement root : atJ.roots()) {
        ElkiesIsogeny isogeny = ElkiesIsogeny.of(curve, phi, atJ, root).orElseThrow();
        Poly kernel = isogeny.kernel();
        assertEquals(l / 2, kernel.degree());
        assertTrue(DivisionPolynomials.of(curve, l).remainder(kernel).isZero());
        assertTrue(phi.at(isogeny.image().j(), 0).evaluate(isogeny.dualRoot()).isZero());
        assertObeysItsDifferentialEquation(isogeny);
        found++;
      }
    }
  }

  /** F·N′² = N³ + a′·N + b′ for N = top/kernel², cleared of denominators. */
  private static void assertObeysItsDifferentialEquation(ElkiesIsogeny isogeny) {
    Poly kernel = isogeny.kernel();
    Poly top = isogeny.xNumerator();
    Poly bottom = kernel.times(kernel);
    Poly slope = top.derivative().times(kernel).minus(top.plus(top).times(kernel.derivative()));
    Poly linear = top.times(isogeny.image().a()).plus(bottom.times(isogeny.image().b()));
    assertEquals(
        top.times(top).times(top).plus(linear.times(bottom).times(bottom)),
        isogeny.domain().cubic().times(slope).times(slope));
  }
}
