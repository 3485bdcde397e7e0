package org.deuring.poly.internal.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyModulus;
import org.deuring.poly.PolyRing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormRingTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** Small characteristics go on squaring, and large ones compose. */
  @ParameterizedTest
  @CsvSource({"17, 2, 30", "101, 7, 3", "2147483647, 5, 6", "618970019642690137449562111, 2, 9"})
  void powersAndConstantsProjectOntoThoseOverTheExtension(BigInteger p, int d, int n) {
    FiniteField field = FiniteField.of(p, d);
    PolyRing ring = field.polynomials();
    Poly h = ring.random(n, random).plus(ring.one().shift(n));
    PolyModulus plain = ring.prepare(h);
    NormRing norm = new NormRing(h);
    assertEquals(plain.power(ring.x(), field.order()), norm.project(norm.powerOfX(field.order())));
    Poly g = field.primeField().polynomials().random(n * d, random);
    assertEquals(
        plain.power(norm.project(g), field.order().shiftRight(1)), norm.project(norm.character(g)));
    FieldElement c = field.random(random);
    assertEquals(ring.constant(c), norm.project(norm.constants().orElseThrow().apply(c)));
    assertTrue(new NormRing(h.times(ring.of(1, 1))).constants().isEmpty());
  }
}
