package org.deuring.numberfield.internal.classpoly.crt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.deuring.montgomery.Primes;
import org.deuring.numberfield.QuadraticForm;
import org.deuring.numberfield.internal.classpoly.Conjugates;
import org.deuring.numberfield.internal.classpoly.WeberInvariant;
import org.deuring.numberfield.internal.classpoly.crt.ClassGroup.Generator;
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
        for (int i = 0; generator != null && i < forms.size(); i++) {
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
          new SmallPolynomials(LARGEST)
              .roots(
                  f.coefficients().stream()
                      .mapToDouble(c -> LARGEST.of(c.toBigInteger()))
                      .toArray());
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
    ExplicitCrt crt = new ExplicitCrt(primes, modulus, 1);
    for (long p : primes) {
      PrimeField field = new PrimeField(p);
      crt.add(field, new double[] {field.of(value)});
    }
    return crt.results().get(0);
  }
}
