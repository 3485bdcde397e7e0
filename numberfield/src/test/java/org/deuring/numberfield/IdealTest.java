package org.deuring.numberfield;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deuring.montgomery.IntegerFactors;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.FractionalIdeal.Factor;
import org.deuring.poly.FieldElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdealTest {
  /** Powers of 2 and 3 in the coefficients make these primes index divisors, and T non-monic. */
  private static NumberField awkwardField(Random random) {
    while (true) {
      long[] coefficients = new long[3 + random.nextInt(4)];
      for (int i = 0; i < coefficients.length; i++) {
        coefficients[i] =
            (random.nextInt(9) - 4)
                * (long) Math.pow(6, random.nextInt(coefficients.length - i + 1));
      }
      IntegerPolynomial f = IntegerPolynomial.of(coefficients);
      if (f.degree() > 1 && f.isIrreducible()) {
        return NumberField.of(f);
      }
    }
  }

  private static NumberFieldElement element(NumberField field, Random random) {
    IntegerPolynomial numerator = IntegerPolynomialTest.random(field.degree() - 1, 3, random);
    return field.element(
        RationalPolynomial.of(numerator, BigInteger.valueOf(1 + random.nextInt(12))));
  }

  @Property(seed = "1", tries = 60)
  void primesAboveAddUpToTheDegreeAndHaveTheirGenerators(@ForAll long seed) {
    NumberField field = awkwardField(new Random(seed));
    for (BigInteger p :
        List.of(
            BigInteger.TWO,
            BigInteger.valueOf(3),
            BigInteger.ONE.shiftLeft(89).subtract(BigInteger.ONE))) {
      List<PrimeIdeal> primes = field.primesAbove(p);
      assertEquals(
          field.degree(),
          primes.stream().mapToInt(q -> q.ramificationIndex() * q.residueDegree()).sum());
      assertEquals(primes, field.primesAbove(p));
      for (PrimeIdeal prime : primes) {
        assertEquals(prime.ramificationIndex(), prime.valuation(field.element(p)));
        assertEquals(
            BigInteger.ONE, prime.generators().get(1).minimalPolynomial().leadingCoefficient());
        assertEquals(
            List.of(new Factor(prime, 1)), FractionalIdeal.of(prime.generators()).factor());
        assertEquals(prime.norm(), prime.residueField().order());
      }
    }
  }

  @Property(seed = "2", tries = 60)
  void residueMapsAreHomomorphismsAlsoWhenDenominatorsMeetP(@ForAll long seed) {
    Random random = new Random(seed);
    NumberField field = awkwardField(random);
    for (PrimeIdeal prime : field.primesAbove(BigInteger.TWO)) {
      List<NumberFieldElement> integral = new ArrayList<>();
      while (integral.size() < 2) {
        NumberFieldElement x = element(field, random).dividedBy(element(field, random));
        assertEquals(prime.valuation(x) >= 0, prime.residue(x).isPresent());
        prime.residue(x).ifPresent(r -> assertEquals(prime.valuation(x) > 0, r.isZero()));
        prime.residue(x).ifPresent(r -> integral.add(x));
      }
      FieldElement r = prime.residue(integral.get(0)).orElseThrow();
      FieldElement s = prime.residue(integral.get(1)).orElseThrow();
      assertEquals(r.plus(s), prime.residue(integral.get(0).plus(integral.get(1))).orElseThrow());
      assertEquals(r.times(s), prime.residue(integral.get(0).times(integral.get(1))).orElseThrow());
    }
  }

  @Property(seed = "3", tries = 40)
  void factorsMultiplyBack(@ForAll long seed) {
    Random random = new Random(seed);
    NumberField field = awkwardField(random);
    NumberFieldElement x = element(field, random);
    NumberFieldElement y = element(field, random);
    FractionalIdeal principal = FractionalIdeal.of(List.of(x));
    RationalPolynomial norm = x.norm();
    assertEquals(
        norm.numerator().leadingCoefficient().signum() < 0 ? norm.negate() : norm,
        principal.norm());
    FractionalIdeal product = FractionalIdeal.of(List.of(field.element(1)));
    for (Factor factor : principal.factor()) {
      product =
          product.times(FractionalIdeal.of(factor.prime().generators()).power(factor.exponent()));
    }
    assertEquals(principal, product);
    assertEquals(principal.hashCode(), product.hashCode());
    assertEquals(field, product.field());
    FractionalIdeal other = FractionalIdeal.of(List.of(y));
    assertEquals(FractionalIdeal.of(List.of(x.dividedBy(y))), principal.times(other.inverse()));
    assertEquals(FractionalIdeal.of(List.of(x, y.plus(x))), principal.plus(other));
    assertTrue(principal.plus(other).contains(x.minus(y.times(7))));
    assertFalse(principal.contains(x.dividedBy(field.element(5))));
  }

  @Property(seed = "4", tries = 40)
  void generatorsGenerateASumOrProduct(@ForAll long seed) {
    Random random = new Random(seed);
    NumberField field = awkwardField(random);
    FractionalIdeal x = FractionalIdeal.of(List.of(element(field, random)));
    FractionalIdeal y = FractionalIdeal.of(List.of(element(field, random), field.element(12)));
    for (FractionalIdeal ideal : List.of(x.plus(y), x.times(y.power(-3)), y.power(0))) {
      List<NumberFieldElement> generators = ideal.generators();
      assertTrue(generators.size() <= 2);
      assertEquals(ideal, FractionalIdeal.of(generators));
    }
  }

  @Test
  void printsGeneratorsOrFactors() {
    NumberField field = NumberField.parse("a^2+5");
    FractionalIdeal ideal = FractionalIdeal.of(field.parseElements("[4, 0, 2+2a]"));
    assertEquals("(4, 2*a + 2)", ideal.toString());
    FractionalIdeal inert = FractionalIdeal.of(field.primesAbove(11).get(0));
    assertEquals("(2, a + 1)^3 * (11)^-1", ideal.times(inert.inverse()).toString());
    assertEquals("8/121", ideal.times(inert.inverse()).absoluteNorm().toString());
    assertEquals("(1)", ideal.power(0).toString());
    FractionalIdeal hard = FractionalIdeal.of(field.parseElements("(2^521-1)*(2^607-1)"));
    assertTrue(hard.inverse().toString().contains("not yet factored"));
  }

  /** Nested functions once overflowed the stack on the first, and took 2^n steps on the second. */
  @Test
  void formulasMayBeDeepAndShareTheirParts() {
    NumberField field = NumberField.parse("a^2+1");
    PrimeIdeal two = field.primesAbove(2).get(0);
    FractionalIdeal product = FractionalIdeal.of(List.of(field.one()));
    for (int k = 1; k <= 5000; k++) {
      product = product.times(FractionalIdeal.of(List.of(field.fromCoordinates(k % 500, 1))));
    }
    assertEquals(2500, product.valuation(two));
    assertEquals(new Factor(two, 2500), product.factor().get(0));

    FractionalIdeal start = FractionalIdeal.of(List.of(field.element(15)));
    FractionalIdeal sum = start;
    FractionalIdeal square = FractionalIdeal.of(two);
    for (int k = 0; k < 5000; k++) {
      sum = sum.plus(sum.times(FractionalIdeal.of(two)));
      square = square.times(square);
    }
    assertEquals(start, sum);
    assertThrows(InvalidInputException.class, square::factor);
  }

  @ParameterizedTest
  @CsvSource({
    "a^3-a^2-2a-8, 2, 1.1 1.1 1.1, -503",
    "a^4-10a^2+1, 2, 4.1, 2304",
    "a^4-18a^2+9, 3, 2.2, 2304",
    "a^2-17, 2, 1.1 1.1, 17",
    "8a^3+4a^2-4a-1, 7, 3.1, 49",
    "a^2+(2^89-1)^2, 618970019642690137449562111, 1.2, -4"
  })
  void knowsClassicFields(String polynomial, BigInteger p, String shape, BigInteger discriminant) {
    NumberField field = NumberField.parse(polynomial);
    assertEquals(
        shape,
        field.primesAbove(p).stream()
            .map(q -> q.ramificationIndex() + "." + q.residueDegree())
            .collect(Collectors.joining(" ")));
    RingOfIntegers integers = RingOfIntegers.of(field);
    assertEquals(discriminant, integers.discriminant());
    integers
        .basis()
        .forEach(x -> assertEquals(BigInteger.ONE, x.minimalPolynomial().leadingCoefficient()));
  }

  @Test
  void showsWhatWasFoundBeforeGivingUp() {
    NumberField field = NumberField.parse("a^2+1");
    BigInteger hard = Integers.parse("(2^521-1)*(2^607-1)");
    FractionalIdeal ideal =
        FractionalIdeal.of(List.of(field.element(hard).times(field.parseElement("(2+a)/3"))));
    FractionalIdeal.Partial partial = ideal.factorPartly(IntegerFactors.standard().withEffort(0));
    assertEquals(List.of(-1, 1), partial.factors().stream().map(Factor::exponent).toList());
    assertEquals(hard, partial.cofactor());
    String message = assertThrows(InvalidInputException.class, () -> ideal.factor(0)).getMessage();
    assertTrue(message.endsWith(" left after finding (3)^-1 * (5, a + 2)"), message);
  }

  @Test
  void factorsANormPastAWord() {
    NumberField field = NumberField.parse("a^2+1");
    List<Factor> factors =
        FractionalIdeal.of(field.parseElements("(10^10+19a)*(10^10+a)^2"))
            .factor(IntegerFactors.standard());
    assertEquals(
        Integers.parse("(10^20+361)*(10^20+1)^2"),
        factors.stream()
            .map(f -> f.prime().norm().pow(f.exponent()))
            .reduce(BigInteger.ONE, BigInteger::multiply));
  }

  /** Factoring this discriminant, or these norms, would not end. */
  @Test
  void factorsOnlyWhatTheQuestionNeeds() {
    NumberField field = NumberField.parse("a^2-4*(2^521-1)*(2^607-1)");
    assertEquals(2, field.primesAbove(BigInteger.TWO).size());
    assertEquals(2, FractionalIdeal.of(field.parseElements("[a/2+1, 2]")).factor(0).size());
    assertThrows(
        InvalidInputException.class, () -> FractionalIdeal.of(field.parseElements("a")).factor(0));
    assertThrows(InvalidInputException.class, () -> FractionalIdeal.of(field.parseElements("[0]")));
    assertThrows(InvalidInputException.class, () -> field.primesAbove(BigInteger.TEN));
  }
}
