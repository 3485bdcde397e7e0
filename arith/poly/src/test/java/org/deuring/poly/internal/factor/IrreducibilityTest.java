package org.deuring.poly.internal.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyRing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrreducibilityTest {
  /** Products of factors of one degree pass the first half of Rabin's test. */
  @ParameterizedTest
  @CsvSource({"2, 1, 2", "2, 1, 6", "2, 1, 120", "3, 1, 4", "3, 1, 60", "2, 3, 6", "101, 2, 4"})
  void agreesWithFactoring(BigInteger p, int fieldDegree, int n) {
    PolyRing ring = FiniteField.of(p, fieldDegree).polynomials();
    SplittableRandom random = new SplittableRandom(1);
    for (int found = 0; found < 3; ) {
      Poly f = ring.random(n, random).plus(ring.one().shift(n));
      assertEquals(f.factorDegrees().size() == 1, f.isIrreducible());
      if (f.isIrreducible()) {
        found++;
        Poly shifted = ring.prepare(ring.one().shift(n + 1)).compose(f, ring.of(1, 1));
        assertFalse(f.times(shifted).isIrreducible());
        assertFalse(f.times(f).isIrreducible());
      }
    }
  }
}
