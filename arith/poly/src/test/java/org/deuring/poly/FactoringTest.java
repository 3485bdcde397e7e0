package org.deuring.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.poly.Poly.Factor;
import org.deuring.poly.Poly.Factorization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FactoringTest {
  @ParameterizedTest
  @MethodSource("org.deuring.poly.Samples#fields")
  void factorsMultiplyBackAndAreIrreducible(FiniteField field) {
    SplittableRandom random = new SplittableRandom(1);
    for (int degree : new int[] {0, 1, 2, 5, 12, field.kernel.width == 1 ? 70 : 17}) {
      Poly repeated = Samples.poly(field, degree % 4, random);
      Poly f = Samples.poly(field, degree, random).times(repeated).times(repeated).times(repeated);
      Factorization factorization = f.factor();
      Poly product = f.ring().constant(factorization.unit());
      List<Integer> degrees = new ArrayList<>();
      for (Factor factor : factorization.factors()) {
        assertPassesRabinsTest(factor.factor());
        for (int i = 0; i < factor.multiplicity(); i++) {
          product = product.times(factor.factor());
          degrees.add(factor.factor().degree());
        }
      }
      assertEquals(f, product);
      assertEquals(degrees, f.factorDegrees());
      assertEquals(
          factorization.factors().stream().filter(g -> g.factor().degree() == 1).count(),
          f.roots().size());
      f.roots().forEach(root -> assertTrue(f.evaluate(root).isZero()));
    }
  }

  private static void assertPassesRabinsTest(Poly f) {
    PolyModulus modulus = f.ring().prepare(f);
    Poly frobenius = modulus.powerOfX(f.field().order());
    Poly power = frobenius;
    for (int k = 1; 2 * k <= f.degree(); k++) {
      assertEquals(0, f.gcd(power.minus(f.ring().x())).degree());
      power = modulus.compose(power, frobenius);
    }
  }

  /** Gauss's count of the monic irreducible polynomials of a degree. */
  @ParameterizedTest
  @CsvSource({"2, 9, 56", "3, 6, 116", "5, 4, 150"})
  void countsIrreducibles(int p, int degree, int expected) {
    PolyRing ring = FiniteField.prime(p).polynomials();
    int count = 0;
    for (int code = 0; code < Math.pow(p, degree); code++) {
      long[] coefficients = new long[degree + 1];
      for (int i = 0, rest = code; i < degree; i++, rest /= p) {
        coefficients[i] = rest % p;
      }
      coefficients[degree] = 1;
      count += ring.of(coefficients).isIrreducible() ? 1 : 0;
    }
    assertEquals(expected, count);
  }

  @Test
  void splitsManyFactorsOfOneDegreeInCharacteristicTwo() {
    PolyRing ring = FiniteField.prime(2).polynomials();
    List<Integer> expected = new ArrayList<>(List.of(1));
    expected.addAll(Collections.nCopies(18, 7));
    assertEquals(expected, degrees(ring.one().shift(127).plus(ring.one())));
    assertEquals(List.of(1, 8, 8), degrees(ring.one().shift(17).plus(ring.one())));
  }

  private static List<Integer> degrees(Poly f) {
    return f.factor().factors().stream().map(factor -> factor.factor().degree()).toList();
  }

  @Test
  void factorsOverExtensionsOfSmallCharacteristic() {
    PolyRing binary = FiniteField.prime(2).polynomials();
    PolyRing overFour = FiniteField.extension(binary.of(1, 1, 1)).polynomials();
    assertEquals(
        List.of(1, 1, 1, 1, 2, 2, 2, 2, 2, 2),
        degrees(overFour.one().shift(16).plus(overFour.x())));

    FiniteField large = FiniteField.extension(binary.one().shift(63).plus(binary.of(1, 1)));
    Poly product = large.polynomials().one();
    for (int e : new int[] {1, 5, 40}) {
      product =
          product.times(large.polynomials().of(List.of(large.generator().power(e), large.one())));
    }
    assertEquals(3, product.roots().size());

    FiniteField nine = FiniteField.extension(FiniteField.prime(3).polynomials().of(1, 0, 1));
    PolyRing ring = nine.polynomials();
    Poly cube =
        ring.one().shift(9).plus(ring.of(1, 0, 0, 1).times(nine.generator())).plus(ring.one());
    assertEquals(
        List.of(3, 3, 3), cube.factor().factors().stream().map(Factor::multiplicity).toList());
    assertThrows(
        InvalidInputException.class,
        () -> FiniteField.extension(FiniteField.prime(5).polynomials().of(1, 0, 1)));
  }

  @Test
  void findsMultiplicitiesThatTheCharacteristicDivides() {
    PolyRing ring = FiniteField.prime(2).polynomials();
    Poly f = ring.of(0, 0, 1).times(ring.of(1, 1, 1, 1)).times(ring.of(1, 0, 0, 0, 1, 0, 0, 0, 1));
    assertEquals(
        List.of(
            new Factor(ring.x(), 2), new Factor(ring.of(1, 1), 3), new Factor(ring.of(1, 1, 1), 4)),
        f.factor().factors());
    assertThrows(InvalidInputException.class, () -> ring.zero().factor());
  }
}
