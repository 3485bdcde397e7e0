package org.deuring.numberfield;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deuring.numberfield.internal.order.MonicModel;
import org.deuring.numberfield.internal.order.Order;
import org.deuring.numberfield.internal.zx.Coefficients;
import org.deuring.numberfield.oracle.OrderPrime;
import org.deuring.numberfield.oracle.RoundTwo;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecompositionTest {
  private static IntegerPolynomial small(int length, Random random) {
    return IntegerPolynomial.of(random.longs(length, -3, 4).toArray());
  }

  /**
   * Nested powers, mostly p-th ones, with ever smaller perturbations. They make p wildly ramified,
   * and give types of several orders. A third are reversed, and so are not monic.
   */
  private static NumberField wildField(BigInteger p, int maxDegree, Random random) {
    while (true) {
      int first = 1 + random.nextInt(2);
      IntegerPolynomial f = small(first, random).plus(IntegerPolynomial.of(1).shift(first));
      for (int depth = 0, k = p.intValue(); k * f.degree() <= maxDegree; ) {
        IntegerPolynomial power = f;
        for (int i = 1; i < k; i++) {
          power = power.times(f);
        }
        depth = depth * k + 1 + random.nextInt(3);
        f = power.plus(small(1 + random.nextInt(power.degree()), random).times(p.pow(depth)));
        k = random.nextInt(3) == 0 ? 2 + random.nextInt(2) : p.intValue();
      }
      if (random.nextInt(3) == 0) {
        f = f.shift(1).plus(small(2, random).times(p.pow(random.nextInt(9))));
        f = Coefficients.reversed(f, f.degree() + 1);
      }
      if (f.degree() > 1 && f.isIrreducible()) {
        return NumberField.of(f);
      }
    }
  }

  @Property(seed = "1", tries = 60)
  void agreesWithRoundTwoOnWildFields(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger p = BigInteger.valueOf(2 + random.nextInt(2));
    NumberField field = wildField(p, 8, random);
    MonicModel model = MonicModel.of(field);
    List<RationalPolynomial> probes =
        List.of(
            RationalPolynomial.of(model.polynomial().derivative()),
            RationalPolynomial.of(
                small(field.degree() - 1, random).shift(1).plus(IntegerPolynomial.of(4)), p));
    List<PrimeIdeal> primes = new ArrayList<>(field.primesAbove(p));
    for (OrderPrime expected : RoundTwo.primesAbove(model.polynomial(), FiniteField.prime(p))) {
      NumberFieldElement generator = model.toField(expected.generator());
      List<PrimeIdeal> same = primes.stream().filter(q -> q.valuation(generator) > 0).toList();
      assertEquals(1, same.size());
      PrimeIdeal prime = same.get(0);
      primes.remove(prime);
      assertEquals(expected.ramification(), prime.ramificationIndex());
      assertEquals(expected.residueModulus().degree(), prime.residueDegree());
      for (RationalPolynomial probe : probes) {
        assertEquals(expected.valuation(probe), prime.valuation(model.toField(probe)));
      }
      assertEquals(ONE, prime.generators().get(1).minimalPolynomial().leadingCoefficient());
    }
    assertEquals(List.of(), primes);
    Order order = Order.maximalAt(model.polynomial(), p);
    assertEquals(
        RoundTwo.maximalOrder(model.polynomial(), FiniteField.prime(p)).denominators(),
        order.denominators());
    NumberFieldElement member = model.toField(order.element(random.nextInt(field.degree())));
    assertEquals(ONE, member.minimalPolynomial().leadingCoefficient());
  }

  @Property(seed = "2", tries = 100)
  void degreesAddUpAndEachPairGeneratesItsOwnIdeal(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger p = BigInteger.valueOf(new int[] {2, 2, 3, 5}[random.nextInt(4)]);
    check(wildField(p, 4 + random.nextInt(30), random), p);
  }

  private static void check(NumberField field, BigInteger p) {
    List<PrimeIdeal> primes = field.primesAbove(p);
    assertEquals(
        field.degree(),
        primes.stream().mapToInt(q -> q.ramificationIndex() * q.residueDegree()).sum());
    for (PrimeIdeal prime : primes) {
      FractionalIdeal pair = FractionalIdeal.of(prime.generators());
      for (PrimeIdeal other : primes) {
        assertEquals(other.equals(prime) ? 1 : 0, pair.valuation(other));
      }
    }
  }

  /** The keys of the types are where the residues outside F_p[a] come from. */
  @Property(seed = "3", tries = 60)
  void residueMapsAreHomomorphismsOnUnitsWithDenominators(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger p = BigInteger.valueOf(2 + random.nextInt(2));
    NumberField field = wildField(p, 12, random);
    NumberFieldElement derivative =
        field.element(RationalPolynomial.of(field.polynomial().derivative()));
    for (PrimeIdeal prime : field.primesAbove(p)) {
      NumberFieldElement x = unit(prime, derivative);
      NumberFieldElement y = unit(prime, prime.generators().get(1).plus(field.element(p.pow(2))));
      FieldElement r = prime.residue(x).orElseThrow();
      FieldElement s = prime.residue(y).orElseThrow();
      assertFalse(r.isZero());
      assertEquals(r.plus(s), prime.residue(x.plus(y)).orElseThrow());
      assertEquals(r.times(s), prime.residue(x.times(y)).orElseThrow());
      assertEquals(prime.norm(), prime.residueField().order());
    }
  }

  private static NumberFieldElement unit(PrimeIdeal prime, NumberFieldElement x) {
    return x.power(prime.ramificationIndex())
        .times(x.field().element(prime.p()).power(-prime.valuation(x)));
  }

  @ParameterizedTest
  @CsvSource({
    "a^100-12, 2, 100.1",
    "10^150*a^30+a+1, 2, 1.1 29.1",
    "((a^2+a+1)^2+2*a*(a^2+a+1)+4)^2+2^9*a, 2, 2.4",
    "((a^2+1)^2+9*(a+1))^2+3^8*(a^2+a+2), 3, 1.4 1.4",
    "(a-3^5000)^2-2^20001, 2, 2.1",
    "(a^2+a+5^3000)^3+7^9001*a, 7, 3.1 3.1",
    "2*a-1, 2, 1.1"
  })
  void decomposesDeepLargeAndNonMonicFields(String polynomial, BigInteger p, String shape) {
    NumberField field = NumberField.parse(polynomial);
    assertEquals(
        shape,
        field.primesAbove(p).stream()
            .map(q -> q.ramificationIndex() + "." + q.residueDegree())
            .sorted()
            .collect(Collectors.joining(" ")));
    check(field, p);
  }

  /** A factorisation finds most primes without a decomposition. */
  @Property(seed = "4", tries = 100)
  void factorsOfOneElementAreThePrimesOfTheDecomposition(@ForAll long seed) {
    Random random = new Random(seed);
    NumberField field = wildField(BigInteger.TWO, 2 + random.nextInt(3), random);
    NumberFieldElement x = field.fromCoordinates(random.longs(field.degree(), 1, 50).toArray());
    x =
        x.times(random.nextBoolean() ? x.plus(field.one()) : x)
            .dividedBy(field.element(1 + random.nextInt(2)));
    FractionalIdeal ideal = FractionalIdeal.of(List.of(x));
    assertEquals(ideal.power(1).factor(), ideal.factor());
    assertEquals(ideal.power(1).factor().toString(), ideal.factor().toString());
    for (FractionalIdeal.Factor factor : ideal.factor()) {
      assertEquals(factor.exponent(), factor.prime().valuation(x));
    }
  }

  @Test
  void primesOfDifferentFieldsDiffer() {
    assertNotEquals(
        NumberField.parse("a^2+1").primesAbove(2).get(0),
        NumberField.parse("a^2+5").primesAbove(2).get(0));
  }
}
