package org.deuring.cmtest.internal.local;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.deuring.cmtest.Kodaira.Family;
import org.deuring.cmtest.internal.reduction.WeierstrassInvariants;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.numberfield.internal.ideal.LocalRing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TateTest {
  /** In the last field the residue of a is 0, though the residue degree is 2. */
  @ParameterizedTest
  @CsvSource({"Q, 5", "a^2+1, 7", "a^2-5, 5", "a^2-50, 5"})
  void theFormulasAwayFromSixAgreeWithTheAlgorithm(String polynomial, long p) {
    NumberField field = NumberField.parse(polynomial);
    PrimeIdeal prime = field.primesAbove(p).get(0);
    LocalRing ring = new LocalRing(prime);
    Random random = new Random(p);
    Set<Family> seen = EnumSet.noneOf(Family.class);
    for (int i = 0; i < 300; i++) {
      List<NumberFieldElement> a = new ArrayList<>();
      int depth = random.nextInt(14) - 1;
      for (int weight : new int[] {1, 2, 3, 4, 6}) {
        NumberFieldElement x =
            field.fromCoordinates(random.longs(field.degree(), -30, 30).toArray());
        a.add(ring.shift(x, Math.floorDiv(weight * depth + 11, 12) + random.nextInt(4) / 3));
      }
      NumberFieldElement discriminant = WeierstrassInvariants.of(a).discriminant();
      if (!discriminant.isZero()) {
        Fibre expected = Tate.run(a, ring, prime.valuation(discriminant));
        Fibre found = new LocalCurve(a).at(prime);
        assertEquals(expected.data(), found.data());
        assertEquals(expected.trace(), found.trace());
        seen.add(found.data().kodaira().family());
      }
    }
    assertEquals(EnumSet.allOf(Family.class), seen);
  }
}
