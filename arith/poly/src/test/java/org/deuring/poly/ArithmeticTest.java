package org.deuring.poly;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Collections;
import java.util.SplittableRandom;
import org.deuring.montgomery.internal.limbs.Limbs;
import org.deuring.poly.Poly.Bezout;
import org.deuring.poly.Poly.Division;
import org.deuring.poly.internal.factor.Euclid;
import org.deuring.poly.internal.factor.HalfGcd;
import org.deuring.poly.internal.kernel.Crossovers;
import org.deuring.poly.internal.product.PolyProduct;
import org.deuring.poly.internal.reduce.PolyDivision;
import org.deuring.poly.internal.reduce.PreparedModulus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fast algorithm against the simple one, on both sides of its crossover. */
class ArithmeticTest {
  private static final String FIELDS = "org.deuring.poly.Samples#fields";

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @MethodSource(FIELDS)
  void productsAgree(FiniteField field) {
    Crossovers at = field.kernel.crossovers;
    int[] lengths = {1, 2, 9, 17, 33, at.karatsuba() - 1, at.karatsuba(), at.transform(), 257};
    for (int m : lengths) {
      Poly f = Samples.poly(field, m - 1, random);
      assertProductsAgree(f, f);
      for (int n : lengths) {
        assertProductsAgree(f, Samples.poly(field, n - 1, random));
      }
    }
  }

  private void assertProductsAgree(Poly f, Poly g) {
    FiniteField field = f.field();
    int m = f.degree() + 1;
    int n = g.degree() + 1;
    long[] expected = PolyProduct.schoolbook(field.kernel, f.words, m, g.words.clone(), n);
    assertArrayEquals(expected, PolyProduct.karatsuba(field.kernel, f.words, m, g.words, n));
    assertArrayEquals(expected, PolyProduct.transform(field.kernel, f.words, m, g.words, n));
    assertArrayEquals(expected, f.times(g).words);
    FieldElement x = field.random(random);
    assertEquals(f.evaluate(x).times(g.evaluate(x)), f.times(g).evaluate(x));
  }

  /**
   * Equal coefficients with the greatest representation, which words centre, give the greatest
   * sums.
   */
  @ParameterizedTest
  @MethodSource(FIELDS)
  void longProductsDoNotOverflow(FiniteField field) {
    FieldElement c =
        field.kernel.width == 1
            ? new FieldElement(
                field, new long[] {field.order().shiftRight(1).max(BigInteger.ONE).longValue()})
            : field
                .element(-1)
                .dividedBy(
                    field.element(
                        BigInteger.ONE.shiftLeft(
                            field.order().testBit(0) ? Limbs.BITS * field.kernel.width : 0)));
    for (int length : new int[] {1024, 1025, 9000 / field.kernel.width}) {
      Poly f = field.polynomials().of(Collections.nCopies(length, c));
      Poly square = f.times(f);
      for (int k = 0; k < 2 * length - 1; k++) {
        assertEquals(c.square().times(Math.min(k + 1, 2 * length - 1 - k)), square.coefficient(k));
      }
    }
  }

  /** A prepared modulus may centre its values, and then those near ±p/2 give the greatest sums. */
  @ParameterizedTest
  @MethodSource(FIELDS)
  void centredSumsDoNotOverflow(FiniteField field) {
    long[] half = field.kernel.allocate(1);
    half[0] = field.kernel.width == 1 ? field.order().shiftRight(1).longValue() : 1;
    int degree = field.kernel.crossovers.preparedFast() - 1;
    Poly a = field.polynomials().of(Collections.nCopies(degree, new FieldElement(field, half)));
    Poly f = a.plus(a.ring().one().shift(degree));
    assertEquals(a.times(a.negate()).remainder(f), a.ring().prepare(f).multiply(a, a.negate()));
    Poly near = a.minus(a.ring().one());
    assertEquals(a.times(near).remainder(f), a.ring().prepare(f).multiply(a, near));
  }

  @ParameterizedTest
  @MethodSource(FIELDS)
  void divisionsAgree(FiniteField field) {
    int edge = field.kernel.crossovers.newtonDivision();
    for (int[] degrees : new int[][] {{0, 0}, {9, 0}, {9, 9}, {70, 33}, {2 * edge, edge}}) {
      Poly a = Samples.poly(field, degrees[0], random);
      Poly b = Samples.poly(field, degrees[1], random);
      Division division = a.divide(b);
      assertEquals(a, division.quotient().times(b).plus(division.remainder()));
      assertTrue(division.remainder().degree() < b.degree());
      assertEquals(PolyDivision.schoolbook(a, b), PolyDivision.newton(a, b));
    }
  }

  @ParameterizedTest
  @MethodSource(FIELDS)
  void gcdsAgree(FiniteField field) {
    int edge = field.kernel.crossovers.halfGcd();
    int largest =
        Math.min(4000, field.kernel.width == 1 ? field.kernel.crossovers.halfGcdAlone() : edge) + 5;
    for (int degree : new int[] {-1, 0, 5, edge - 9, largest}) {
      Poly common = Samples.poly(field, 7, random);
      Poly f = Samples.poly(field, degree, random).times(common);
      Poly g = Samples.poly(field, degree + random.nextInt(-1, 3), random).times(common);
      Poly expected = Euclid.gcd(f, g, 0);
      assertEquals(expected, Euclid.gcd(f, g));
      assertEquals(expected, f.gcd(g));
      assertEquals(expected, HalfGcd.gcd(f, g, 20));
      Bezout bezout = f.extendedGcd(g);
      assertEquals(expected, bezout.gcd());
      assertEquals(expected, bezout.left().times(f).plus(bezout.right().times(g)));
      assertTrue(expected.remainder(common).isZero());
    }
  }

  @ParameterizedTest
  @MethodSource(FIELDS)
  void resultantIsAProductOverRoots(FiniteField field) {
    for (int degree = 0; degree < 7; degree++) {
      Poly g = Samples.poly(field, degree, random);
      FieldElement leading = Samples.poly(field, 0, random).coefficient(0);
      Poly f = field.polynomials().constant(leading);
      FieldElement expected = leading.power(degree);
      for (int i = 0; i < 3; i++) {
        FieldElement root = field.random(random);
        f = f.times(f.ring().x().minus(f.ring().constant(root)));
        expected = expected.times(g.evaluate(root));
      }
      assertEquals(expected, f.resultant(g));
    }
  }

  @ParameterizedTest
  @MethodSource(FIELDS)
  void preparedModuliAgreeWithDivision(FiniteField field) {
    int edge = field.kernel.crossovers.preparedFast();
    PolyRing ring = field.polynomials();
    for (int degree : new int[] {1, 2, 3, edge - 1, edge, 96, 97, 127, 128, 129}) {
      Poly f = Samples.poly(field, degree, random);
      PolyModulus modulus = ring.prepare(f);
      Poly a = Samples.poly(field, degree + 2, random);
      Poly b = Samples.poly(field, degree - 1, random);
      assertEquals(a.times(b).remainder(f), modulus.multiply(a, b));
      assertEquals(a.times(a).remainder(f), modulus.multiply(a, a));
      for (int shortDegree :
          new int[] {
            new PreparedModulus(modulus.modulus()).leastPreparedFactor() - 1,
            new PreparedModulus(modulus.modulus()).leastPreparedFactor()
          }) {
        Poly c = Samples.poly(field, shortDegree, random);
        assertEquals(b.times(c).remainder(f), modulus.multiply(b, c));
      }
      assertEquals(a.gcd(f).degree() == 0, modulus.inverse(a).isPresent());
      modulus.inverse(a).ifPresent(u -> assertEquals(ring.one(), modulus.multiply(u, a)));
      for (int e : new int[] {0, 1, degree, 1001}) {
        assertEquals(ring.one().shift(e).remainder(f), modulus.powerOfX(BigInteger.valueOf(e)));
      }
      Poly horner = ring.zero();
      for (int i = 20; i >= 0; i--) {
        horner = horner.times(b).plus(ring.constant(a.coefficient(i))).remainder(f);
      }
      assertEquals(horner, modulus.compose(a.truncate(21), b));
      // Frobenius by powering is Frobenius by composition.
      BigInteger q = field.order().pow(degree == edge ? 3 : 1);
      assertEquals(modulus.power(b, q), modulus.compose(b, modulus.powerOfX(q)));
    }
  }
}
