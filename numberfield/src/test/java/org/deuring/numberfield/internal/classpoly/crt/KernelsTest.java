package org.deuring.numberfield.internal.classpoly.crt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.Primes;
import org.deuring.numberfield.QuadraticForm;
import org.deuring.numberfield.internal.classpoly.Conjugates;
import org.deuring.numberfield.internal.classpoly.WeberInvariant;
import org.deuring.numberfield.internal.classpoly.crt.ClassGroup.Generator;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of the method, with primes at their limit where that matters. */
class KernelsTest {
  private static final PrimeField LARGEST = new PrimeField(Primes.next(PrimeField.LIMIT - 1000));

  @Test
  void tablesAgreeWithComposition() {
    for (long m = 2000; m < 2050; m++) {
      ClassGroup group = new ClassGroup(new Conjugates(WeberInvariant.of(m)));
      List<QuadraticForm> forms = QuadraticForm.reducedForms(-4 * m);
      for (int ell : new int[] {5, 7, 11, 13, 101}) {
        Generator generator = group.ofNorm(ell);
        boolean exists = Jacobi.symbol(-4 * m, ell) >= 0 && m % ((long) ell * ell) != 0;
        assertEquals(exists, generator != null, "m = " + m + ", norm " + ell);
        for (int i = 0; exists && i < forms.size(); i++) {
          assertEquals(
              forms.get(i).compose(forms.get(generator.power(1))),
              forms.get(generator.forward()[i]));
        }
      }
    }
  }

  /** Weber's equation of level 5 is X⁶ + Y⁶ − X⁵Y⁵ + 4XY. */
  @Test
  void knowsLevelFive() {
    assertArrayEquals(
        new double[] {729, 12, 0, 0, 0, -243, 1},
        new ModularEquation(WeberInvariant.of(11), 5).modulo(1_000_003).at(3));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "5, 3", "128, 70", "129, 2", "2500, 1"})
  void multipliesOutRoots(int degree, int runs) {
    Random random = new Random(degree);
    double[] roots = new double[degree * runs];
    Arrays.setAll(roots, i -> LARGEST.tight((double) (random.nextLong() >> 16)));
    double[][] products = new RootProducts(LARGEST).of(roots, degree);
    double x = 123_456_789;
    for (int run = 0; run < runs; run++) {
      double direct = 1;
      double horner = 1;
      for (int k = degree - 1; k >= 0; k--) {
        direct = LARGEST.times(direct, x - roots[run * degree + k]);
        horner = LARGEST.tight(LARGEST.times(horner, x) + products[run][k]);
      }
      assertEquals(direct, horner);
    }
  }

  @Test
  void findsOneOrTwoRoots() {
    Random random = new Random(1);
    FiniteField field = FiniteField.prime(LARGEST.p);
    for (int i = 0; i < 100; i++) {
      int degree = 2 + i % 40;
      Poly f =
          field.polynomials().random(degree, random).plus(field.polynomials().one().shift(degree));
      double[] expected =
          f.roots().stream().mapToDouble(r -> LARGEST.of(r.toBigInteger())).sorted().toArray();
      double[] found =
          LARGEST.roots(
              f.coefficients().stream().mapToDouble(c -> LARGEST.of(c.toBigInteger())).toArray());
      Arrays.sort(found);
      assertArrayEquals(expected.length > 2 ? new double[0] : expected, found);
    }
  }

  @Test
  void combinesResiduesAndNoticesABrokenBound() {
    long[] primes = new long[100];
    long p = PrimeField.LIMIT - 10_000;
    for (int i = 0; i < primes.length; i++) {
      primes[i] = p = Primes.next(p);
    }
    BigInteger large = new BigInteger(4380, new Random(1)).negate();
    BigInteger modulus = BigInteger.valueOf(3).pow(200);
    assertEquals(large, recover(primes, large, null));
    assertEquals(large.mod(modulus), recover(primes, large, modulus));
    assertThrows(IllegalStateException.class, () -> recover(primes, large.shiftLeft(17), modulus));
  }

  private static BigInteger recover(long[] primes, BigInteger value, BigInteger modulus) {
    RunningCrt crt = new RunningCrt(primes, modulus, 1);
    for (long p : primes) {
      PrimeField field = new PrimeField(p);
      crt.add(field, new double[] {field.of(value)});
    }
    return crt.results().get(0);
  }

  /** The oracle adds chords and tangents on d·y² = x³ + a·x² + b·x, where (2, 1) lies. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, -127", "3, 127", "96, 5", "1000003, -1", "17592186044415, 127"})
  void theLadderAgreesWithChords(long k, int b) {
    FiniteField field = FiniteField.prime(LARGEST.p);
    Random random = new Random(k);
    LadderLanes ladder = new LadderLanes(LARGEST, b);
    Arrays.setAll(ladder.a, i -> LARGEST.tight((double) (random.nextLong() >> 16)));
    LadderLanes.Points multiple = new LadderLanes.Points();
    ladder.multiply(multiple, k, LadderLanes.LANES - 1);
    for (int i = 0; i < LadderLanes.LANES - 1; i++) {
      FieldElement a = field.element((long) ladder.a[i]);
      FieldElement d = a.times(4).plus(field.element(8 + 2L * b));
      FieldElement[] base = {field.element(2), field.one()};
      FieldElement[] sum = base;
      for (int bit = 62 - Long.numberOfLeadingZeros(k); bit >= 0; bit--) {
        FieldElement rise = sum[0].times(3).plus(a.times(2)).times(sum[0]).plus(field.element(b));
        sum = third(sum, sum, rise.dividedBy(d.times(2).times(sum[1])), a, d);
        if ((k >> bit & 1) != 0) {
          sum = third(sum, base, sum[1].minus(base[1]).dividedBy(sum[0].minus(base[0])), a, d);
        }
      }
      assertEquals(
          sum[0],
          field.element((long) multiple.x[i]).dividedBy(field.element((long) multiple.z[i])));
    }
    LadderLanes.Points next = new LadderLanes.Points();
    ladder.multiply(next, k + 1, 1);
    assertEquals(0, Math.abs(ladder.difference(multiple, multiple)[0]));
    assertNotEquals(0, Math.abs(ladder.difference(multiple, next)[0]));
  }

  private static FieldElement[] third(
      FieldElement[] p, FieldElement[] q, FieldElement slope, FieldElement a, FieldElement d) {
    FieldElement x = d.times(slope.square()).minus(a).minus(p[0]).minus(q[0]);
    return new FieldElement[] {x, slope.times(p[0].minus(x)).minus(p[1])};
  }

  @ParameterizedTest
  @CsvSource({"5, 7", "5, 23", "11, 13"})
  void findsAPlantedCommonRoot(int lowLevel, int highLevel) {
    ModularEquation.Reduced low =
        new ModularEquation(WeberInvariant.of(11), lowLevel).modulo(LARGEST.p);
    ModularEquation.Reduced high =
        new ModularEquation(WeberInvariant.of(11), highLevel).modulo(LARGEST.p);
    CommonRoots common = new CommonRoots(LARGEST, high.degree);
    Random random = new Random(highLevel);
    double[] planted = new double[37];
    for (int i = 0; i < planted.length; ) {
      planted[i] = LARGEST.tight((double) (random.nextLong() >> 16));
      List<FieldElement> lows = neighbours(low, planted[i]);
      List<FieldElement> highs = neighbours(high, planted[i]);
      if (!lows.isEmpty() && !highs.isEmpty()) {
        common.lowArguments[i] = LARGEST.of(lows.get(0).toBigInteger());
        common.highArguments[i++] = LARGEST.of(highs.get(0).toBigInteger());
      }
    }
    // At 0 both equations are powers of Y, so no remainder is linear.
    common.lowArguments[5] = common.highArguments[5] = 0;
    planted[5] = Double.NaN;
    double[] found = new double[planted.length];
    common.solveInto(found, low, high, found.length);
    assertArrayEquals(planted, found);
  }

  /** Returns the x with Φ(x, y) = 0. */
  private static List<FieldElement> neighbours(ModularEquation.Reduced equation, double y) {
    FiniteField field = FiniteField.prime(LARGEST.p);
    Poly sum = field.polynomials().zero();
    for (int k = 0; k < equation.coefficients.length; k++) {
      FieldElement c =
          field
              .element((long) y)
              .power(equation.yDegrees[k])
              .times((long) equation.coefficients[k]);
      sum = sum.plus(field.polynomials().constant(c).shift(equation.xDegrees[k]));
    }
    return sum.roots();
  }
}
