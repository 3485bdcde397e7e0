package org.deuring.poly.internal.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoordinatesTest {
  /** The last two fields multiply by transforms. */
  @ParameterizedTest
  @CsvSource({"7, 1", "2, 12", "2, 130", "3, 6", "1000003, 4", "3, 90", "1048583, 100"})
  void tracesNormsAndMinimalPolynomialsComeFromTheConjugates(BigInteger p, int n) {
    FiniteField field = FiniteField.of(p, n);
    SplittableRandom random = new SplittableRandom(1);
    for (int k : IntStream.of(1, 2, 3, n / 2, n).filter(d -> d > 0 && n % d == 0).toArray()) {
      BigInteger toSubfield =
          field.order().subtract(BigInteger.ONE).divide(p.pow(k).subtract(BigInteger.ONE));
      FieldElement x = field.random(random).power(toSubfield);
      List<FieldElement> conjugates = Stream.iterate(x, y -> y.power(p)).limit(n).toList();
      int degree = Set.copyOf(conjugates).size();
      assertEquals(degree, Coordinates.degree(x));
      assertEquals(
          conjugates.stream().reduce(field.zero(), FieldElement::plus).toBigInteger(),
          Coordinates.trace(x).toBigInteger());
      assertEquals(
          conjugates.stream().reduce(field.one(), FieldElement::times).toBigInteger(),
          Coordinates.norm(x).toBigInteger());
      Poly minimal = Coordinates.minimalPolynomial(x, degree);
      assertEquals(degree, minimal.degree());
      List<BigInteger> coefficients =
          minimal.coefficients().stream().map(FieldElement::toBigInteger).toList();
      assertTrue(field.polynomials().ofIntegers(coefficients).evaluate(x).isZero());
      assertTrue(x.isZero() || x.inverse().times(x).equals(field.one()));
    }
  }
}
