package org.deuring.numberfield.internal.ideal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.NumberFieldPolynomial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiftedRootsTest {
  /** No prime is inert in the third field, and the fourth root lies outside Z[a]. */
  @ParameterizedTest
  @CsvSource({
    "Q, 10^40/7, 7",
    "6a^3-5a+1009, a^2/1013-10^30, 36468",
    "a^8+1, 3^90*a^7-a/2, 2",
    "a^2-5*10^40, (1+a/10^20)/2, 1"
  })
  void findsExactlyTheRootsInTheField(String polynomial, String text, BigInteger denominator) {
    NumberField field = NumberField.parse(polynomial);
    NumberFieldElement root = field.parseElement(text);
    NumberFieldPolynomial rootless =
        NumberFieldPolynomial.of(field, IntegerPolynomial.of(-1, -1, 0, 0, 0, 1));
    NumberFieldPolynomial f = rootless.times(linear(root)).times(linear(field.element(-3)));
    assertEquals(
        Set.of(root, field.element(-3)), Set.copyOf(LiftedRoots.of(f, denominator).orElseThrow()));
    assertEquals(Optional.of(List.of()), LiftedRoots.of(rootless, BigInteger.ONE));
    assertEquals(Optional.empty(), LiftedRoots.of(f.times(linear(root)), denominator));
  }

  private static NumberFieldPolynomial linear(NumberFieldElement root) {
    return NumberFieldPolynomial.of(root.field(), List.of(root.negate(), root.field().one()));
  }
}
