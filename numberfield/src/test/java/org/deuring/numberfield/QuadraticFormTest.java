package org.deuring.numberfield;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.numberfield.internal.classpoly.ReducedForms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadraticFormTest {
  @Test
  void listsWhatBruteForceFinds() {
    for (long d = -3; d > -4000; d -= d % 2 == 0 ? 3 : 1) {
      Set<QuadraticForm> expected = new HashSet<>();
      for (long a = 1; 3 * a * a <= -d; a++) {
        for (long b = -a; b <= a; b++) {
          long c = (b * b - d) / (4 * a);
          if (b * b - 4 * a * c == d && Words.gcd(Words.gcd(a, b), c) == 1) {
            expected.add(new QuadraticForm(a, b, c).reduce());
          }
        }
      }
      assertEquals(expected, Set.copyOf(QuadraticForm.reducedForms(d)));
      assertEquals(expected.size(), QuadraticForm.classNumber(d));
      assertTrue(QuadraticForm.hasClassNumber(d, expected.size()));
      assertFalse(QuadraticForm.hasClassNumber(d, expected.size() - 1));
      for (boolean byTable : new boolean[] {false, true}) {
        Set<QuadraticForm> visited = new HashSet<>();
        ReducedForms.Sink sink = (a, b, c) -> visited.add(new QuadraticForm(a, b, c));
        assertEquals(expected.size(), ReducedForms.visit(d, 1000, sink, byTable));
        assertEquals(expected, visited);
      }
    }
    assertEquals(1000, QuadraticForm.classNumber(-23519868));
  }

  @ParameterizedTest
  @ValueSource(longs = {-3, -47, -420, -1152, -3299})
  void classesFormAGroup(long d) {
    List<QuadraticForm> forms = QuadraticForm.reducedForms(d);
    for (QuadraticForm f : forms) {
      assertEquals(QuadraticForm.principal(d), f.compose(f.inverse()));
      assertEquals(Set.copyOf(forms), Set.copyOf(forms.stream().map(f::compose).toList()));
      for (QuadraticForm g : forms) {
        QuadraticForm h = forms.get(forms.size() / 2);
        assertEquals(f.compose(g).compose(h), f.compose(h.compose(g)));
      }
    }
  }

  @Test
  void refusesOtherForms() {
    assertThrows(InvalidInputException.class, () -> new QuadraticForm(2, 2, 2));
    assertThrows(InvalidInputException.class, () -> new QuadraticForm(1, 3, 1));
    assertThrows(InvalidInputException.class, () -> new QuadraticForm(1, Long.MIN_VALUE, 1));
    assertThrows(InvalidInputException.class, () -> QuadraticForm.classNumber(-5));
  }
}
