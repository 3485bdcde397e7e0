package org.deuring.numberfield;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deuring.numberfield.IntegerPolynomial.Factor;
import org.deuring.numberfield.IntegerPolynomial.Factorization;
import org.deuring.numberfield.internal.IntegerEuclid;
import org.deuring.numberfield.internal.field.QuadraticSubfield;
import org.deuring.numberfield.internal.zx.IntegerProduct;
import org.deuring.numberfield.internal.zx.WordEuclid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegerPolynomialTest {
  static IntegerPolynomial random(int degree, int bits, Random random) {
    List<BigInteger> coefficients = new ArrayList<>();
    for (int i = 0; i <= degree; i++) {
      BigInteger c = new BigInteger(bits, random).add(BigInteger.valueOf(i == degree ? 1 : 0));
      coefficients.add(random.nextBoolean() ? c : c.negate());
    }
    return IntegerPolynomial.of(coefficients);
  }

  private static IntegerPolynomial parse(String text) {
    return RationalPolynomial.parse(text).numerator();
  }

  @Property(seed = "1", tries = 60)
  void productsQuotientsAndGcdsAgree(@ForAll long seed) {
    Random random = new Random(seed);
    IntegerPolynomial f = random(random.nextInt(30), random.nextInt(300), random);
    IntegerPolynomial g = random(random.nextInt(30), random.nextInt(300), random);
    IntegerPolynomial product = f.times(g);
    assertEquals(IntegerProduct.schoolbook(f, g), IntegerProduct.transform(f, g));
    assertEquals(Optional.of(f), product.exactQuotient(g));
    IntegerPolynomial coprime = product.shift(1).plus(g);
    assertEquals(g.leadingCoefficient().signum() < 0 ? g.negate() : g, product.gcd(coprime));
    assertEquals(f, parse(f.toString()));
  }

  /** Shifting f past the limit of the word algorithm keeps its resultant with 1 + x·g. */
  @Property(seed = "5", tries = 100)
  void shortAndGeneralResultantsAgree(@ForAll long seed) {
    Random random = new Random(seed);
    IntegerPolynomial f = random(random.nextInt(9), 1 + random.nextInt(3) * 20, random);
    IntegerPolynomial g = random(random.nextInt(9), 1 + random.nextInt(3) * 20, random);
    IntegerPolynomial unit = g.shift(1).plus(IntegerPolynomial.of(1));
    assertEquals(f.shift(WordEuclid.MAX_DEGREE + 2).resultant(unit), f.resultant(unit));
  }

  /** Each is a power of one factor modulo 2, so the p-adic test of irreducibility sees it. */
  @ParameterizedTest
  @CsvSource({
    "x^96+2^5*3, 1",
    "x^16+4, 2",
    "x^32-2^6, 2",
    "(x^8+2)*(x^8+2+2^300*x), 2",
    "(x^2+x+1)*((x^2+x+1)^8+2), 2",
    "((x^2+3)^4+32*x)^8+2^71*(x+1), 1"
  })
  void aPowerModuloAPrimeMayOrMayNotBeIrreducible(String text, int count) {
    assertEquals(count, parse(text).factor().factors().size());
  }

  /** Transforming monomials once slowed the search for maximal orders by a third. */
  @Test
  void aSparseFactorOnEitherSideStaysWithSchoolbook() {
    IntegerPolynomial dense = IntegerPolynomial.of(LongStream.rangeClosed(1, 40).toArray());
    IntegerPolynomial monomial = IntegerPolynomial.of(1).shift(39);
    assertTrue(IntegerProduct.transformWins(dense, dense));
    assertFalse(IntegerProduct.transformWins(dense, monomial));
    assertFalse(IntegerProduct.transformWins(monomial, dense));
    assertEquals(dense.shift(39), monomial.times(dense));
    assertEquals(dense.shift(39), dense.times(monomial));
  }

  @Property(seed = "2", tries = 60)
  void rationalDivisionAndResultantsObeyTheirLaws(@ForAll long seed) {
    Random random = new Random(seed);
    RationalPolynomial f = RationalPolynomial.of(random(7, 70, random), BigInteger.valueOf(-12));
    RationalPolynomial g = RationalPolynomial.of(random(3, 9, random), BigInteger.valueOf(10));
    RationalPolynomial h = RationalPolynomial.of(random(random.nextInt(4), 40, random));
    RationalPolynomial.Division division = f.divide(g);
    assertEquals(f, division.quotient().times(g).plus(division.remainder()));
    assertTrue(division.remainder().degree() < g.degree());
    assertEquals(f.resultant(g).times(f.resultant(h)), f.resultant(g.times(h)));
    assertEquals(g.primitivePart(), f.times(g).gcd(g).numerator());
  }

  @Test
  void knowsResultantsAndDiscriminants() {
    assertEquals(BigInteger.valueOf(-31), parse("x^3+x+1").discriminant());
    assertEquals(BigInteger.valueOf(49), parse("3x^2+5x-2").discriminant());
    assertEquals(BigInteger.valueOf(-23), parse("2x-1").resultant(parse("x^3-3")));
  }

  @Test
  void takesGcdsOfLargeIntegers() {
    Random random = new Random(1);
    for (int bits : new int[] {100, 7000, 30_000}) {
      BigInteger common = new BigInteger(bits / 3, random);
      BigInteger x = new BigInteger(bits, random).multiply(common);
      BigInteger y = new BigInteger(bits + 70, random).multiply(common).negate();
      assertEquals(x.gcd(y), IntegerEuclid.gcd(x, y));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x^259+1 | 1 6 36 216",
        "x^120-1 | 1 1 2 2 2 4 4 4 4 8 8 8 8 16 16 32",
        "-6*(2*x+1)*(1-x)^2*x^3 | 1^2 1^3 1",
        "-2*x | 1",
        "x^4+4 | 2 2",
        "x^4+1 | 4",
        "(10^40*x^2+3)*(7*x^3-10^50)*(x-10^60)^2 | 1^2 2 3",
        "(x^2-65521)*(65521*x^2-1) | 2 2"
      })
  void factorsKnownPolynomials(String text, String shape) {
    assertEquals(shape, shapeOfFactors(parse(text)));
  }

  /** Also checks that the factors multiply back. */
  private static String shapeOfFactors(IntegerPolynomial f) {
    Factorization factorization = f.factor();
    IntegerPolynomial product = IntegerPolynomial.constant(factorization.content());
    List<String> shape = new ArrayList<>();
    for (Factor factor : factorization.factors()) {
      for (int i = 0; i < factor.multiplicity(); i++) {
        product = product.times(factor.factor());
      }
      shape.add(
          factor.factor().degree()
              + (factor.multiplicity() > 1 ? "^" + factor.multiplicity() : ""));
    }
    assertEquals(f, product);
    return String.join(" ", shape);
  }

  /** The minimal polynomial of a sum of square roots has only tiny factors modulo every prime. */
  static IntegerPolynomial swinnertonDyer(int shift, int... primes) {
    IntegerPolynomial f = IntegerPolynomial.of(shift, 1);
    for (int p : primes) {
      f = QuadraticSubfield.shiftedNorm(f, BigInteger.valueOf(p));
    }
    return f;
  }

  @Test
  void recombinesInPolynomialTime() {
    assertEquals("64", shapeOfFactors(swinnertonDyer(0, 2, 3, 5, 7, 11, 13)));
    assertEquals(
        "32 32",
        shapeOfFactors(swinnertonDyer(0, 2, 3, 5, 7, 11).times(swinnertonDyer(1, 2, 3, 5, 7, 11))));
    IntegerPolynomial manyGenera = ClassPolynomials.hilbert(-5460);
    assertTrue(manyGenera.isIrreducible());
    assertFalse(manyGenera.times(ClassPolynomials.hilbert(-7392)).isIrreducible());
  }

  @Property(seed = "3", tries = 40)
  void separatesRandomFactors(@ForAll long seed) {
    Random random = new Random(seed);
    IntegerPolynomial f = random(1 + random.nextInt(12), 1 + random.nextInt(200), random);
    IntegerPolynomial g = random(1 + random.nextInt(12), 1 + random.nextInt(8), random);
    List<Factor> factors = f.times(g).factor().factors();
    for (Factor factor : f.factor().factors()) {
      assertTrue(factors.stream().anyMatch(found -> found.factor().equals(factor.factor())));
    }
    assertFalse(shapeOfFactors(f.times(g)).isEmpty());
  }
}
