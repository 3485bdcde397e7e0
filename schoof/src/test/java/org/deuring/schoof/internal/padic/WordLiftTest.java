package org.deuring.schoof.internal.padic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyRing;
import org.deuring.runtime.internal.Workers;
import org.deuring.schoof.internal.search.CountContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordLiftTest {
  private static FiniteField field(int p, int n, boolean dense, SplittableRandom random) {
    if (!dense) {
      return FiniteField.of(BigInteger.valueOf(p), n);
    }
    PolyRing ring = FiniteField.prime(p).polynomials();
    Poly modulus = ring.zero();
    while (!modulus.isIrreducible()) {
      modulus = ring.random(n, random).plus(ring.one().shift(n));
    }
    return FiniteField.extension(modulus);
  }

  private static void assertAgreement(int p, int n, boolean dense, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    FiniteField field = field(p, n, dense, random);
    LiftEquation equation = new LiftEquation(field, PadicCount.precision(field));
    FieldElement start = field.generator().power(random.nextLong(Long.MAX_VALUE));
    BigInteger expected =
        new CanonicalLift(field, equation, Workers.CALLER).logOfNorm(start, CountContext.plain());
    for (int block : new int[] {random.nextInt(1, n), n}) {
      WordLift lift = new WordLift(field, equation, block);
      BigInteger found = lift.logOfNorm(start);
      lift.lengthenTables(n);
      assertEquals(equation.trace(found, 1), equation.trace(lift.logOfNorm(start), 1));
      assertEquals(equation.trace(expected, 1), equation.trace(found, 1), field::toString);
    }
  }

  @Property(tries = 60, seed = "1")
  void agreesWithTheTransforms(
      @ForAll @IntRange(max = 4) int prime,
      @ForAll @IntRange(min = 2, max = 70) int n,
      @ForAll boolean dense,
      @ForAll long seed) {
    assertAgreement(new int[] {2, 3, 5, 7, 13}[prime], n, dense, seed);
  }

  /** The last degrees with one row for p = 2, and the first with more; then Karatsuba's step. */
  @ParameterizedTest
  @CsvSource({"2, 112", "2, 113", "2, 114", "2, 115", "2, 170", "2, 301", "3, 130"})
  void agreesInSeveralRows(int p, int n) {
    assertAgreement(p, n, false, n);
    assertAgreement(p, n, true, n);
  }

  /** The digits are all extreme, which gives the greatest sums. */
  @ParameterizedTest
  @CsvSource({"2, 2, 5", "2, 63, 64", "2, 127, 150", "3, 21, 40", "7, 57, 60", "13, 3, 30"})
  void productsAgreeWithLongDivision(int p, int n, int precision) {
    FiniteField field = field(p, n, true, new SplittableRandom(1));
    WordRadix radix = new WordRadix(p, n, precision);
    long[][] a = WordRadix.zeros(radix.rows, n);
    Arrays.stream(a).forEach(row -> Arrays.fill(row, radix.base / 2));
    BigInteger[] expected = new BigInteger[2 * n - 1];
    Arrays.setAll(
        expected,
        k -> radix.get(a, 0).pow(2).multiply(BigInteger.valueOf(Math.min(k + 1, 2 * n - 1 - k))));
    for (int top = 2 * n - 2; top >= n; top--) {
      for (int k = 0; k < n; k++) {
        BigInteger term = expected[top].multiply(field.modulus().coefficient(k).toBigInteger());
        expected[top - n + k] = expected[top - n + k].subtract(term);
      }
    }
    BigInteger modulus = BigInteger.valueOf(p).pow(precision);
    for (long[][] b : List.of(a, a.clone())) {
      long[][] product = new WordRing(field, radix).multiply(a, b, radix.rows);
      for (int k = 0; k < n; k++) {
        assertEquals(expected[k].mod(modulus), radix.get(product, k).mod(modulus));
      }
    }
  }
}
