package org.deuring.poly.internal.residue;

import static org.deuring.poly.internal.residue.BlockBasis.MARGIN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.deuring.montgomery.internal.lanes.Combination;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.internal.field.LimbKernel;
import org.deuring.poly.internal.reduce.PowerOfX;
import org.deuring.poly.internal.reduce.PreparedModulus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The loops for groups of one prime, in step with integers. */
class PlainBlocksTest {
  private static final long PRIME = BlockBasis.primeAt(0);
  private static final long TIGHT = PRIME / 2 + 3;

  /** Random residues stay far below the bound of 2^53, so half of the cases take the greatest. */
  private static double[] entries(int length, long bound, Random random, boolean greatest) {
    double[] entries = new double[length + 3 * MARGIN];
    for (int t = 0; t < length; t++) {
      entries[MARGIN + t] = (double) (greatest ? bound - t % 2 : random.nextLong(-bound, bound));
    }
    return entries;
  }

  private static long coefficient(double[] x, double[] y, int k) {
    long sum = 0;
    for (int t = 0; t <= k && MARGIN + t < x.length; t++) {
      sum += MARGIN + k - t < y.length ? ((long) x[MARGIN + t]) * ((long) y[MARGIN + k - t]) : 0;
    }
    return sum;
  }

  private static void assertTight(long expected, double found) {
    assertEquals(Math.floorMod(expected, PRIME), Math.floorMod((long) found, PRIME));
    assertTrue(Math.abs(found) <= (double) TIGHT);
  }

  @Property(tries = 300, seed = "1")
  void anyCoefficientsOfAProductAreRight(
      @ForAll @IntRange(min = 1, max = 130) int m,
      @ForAll @IntRange(min = 1, max = 130) int n,
      @ForAll @IntRange(max = 200) int first,
      @ForAll @IntRange(min = 1, max = 100) int count,
      @ForAll boolean greatest) {
    Random random = new Random(m + n);
    double[] x = entries(m, 2 * TIGHT, random, greatest);
    double[] y = entries(n, TIGHT, random, greatest);
    double[] added = entries(count, TIGHT, random, greatest);
    double[] sums = added.clone();
    double[] spread = new double[4 * (count + MARGIN)];
    Arrays.fill(spread, 1e9);
    BlockGroup group = TransformProvider.plain().blockGroup(0);
    Convolution.ofProduct(m, n)
        .coefficients(first, count)
        .added()
        .intoRows(MARGIN)
        .applyInto(sums, group, x, MARGIN, y, MARGIN);
    Convolution.ofProduct(m, n)
        .coefficients(first, count)
        .intoEveryOtherRow(1, 2 * (count + MARGIN))
        .applyInto(spread, group, x, MARGIN, y, MARGIN);
    for (int r = 0; r < count; r++) {
      long expected = coefficient(x, y, first + r);
      assertTight(expected + (long) added[MARGIN + r], sums[MARGIN + r]);
      assertTight(expected, spread[1 + 2 * r]);
    }
  }

  /** A square's sums start from 16 products. The longer run is one of {@link SlidingSums}. */
  @ParameterizedTest
  @ValueSource(ints = {BlockGroup.BLOCK, 64})
  void theGreatestSumsOfARunAreExact(int count) {
    int terms = BlockGroup.MAX_TERMS;
    long tight = PRIME / 2 + 2;
    double[] x = new double[terms + MARGIN];
    double[] y = new double[3 * terms + 2 * MARGIN];
    double[] sums = new double[count];
    Arrays.fill(x, (double) (2 * tight - 1));
    Arrays.fill(y, MARGIN, MARGIN + 3 * terms, (double) tight);
    Arrays.fill(sums, (double) (16 * tight * tight - 1));
    Convolution.ofProduct(terms, 3 * terms)
        .coefficients(terms, count)
        .added()
        .intoRows(0)
        .applyInto(sums, TransformProvider.plain().blockGroup(0), x, 0, y, MARGIN);
    for (double sum : sums) {
      assertTight(16 * tight * tight - 1 + terms * (2 * tight - 1) * tight, sum);
    }
  }

  @Test
  void bothStepsAreRightAtEachDegree() {
    for (int degree = 1; degree <= PlainSteps.MAX_DEGREE; degree++) {
      for (boolean greatest : new boolean[] {false, true}) {
        Random random = new Random(degree);
        int half = (degree / BlockGroup.BLOCK + 1) * BlockGroup.BLOCK / 2;
        double[] even = entries(degree / 2 + 1, TIGHT, random, greatest);
        double[] odd = entries((degree + 1) / 2, TIGHT, random, greatest);
        // With alternating signs, the odd coefficients of −O² are positive too.
        for (int t = 1; t < odd.length; t += 2) {
          odd[t] = -odd[t];
        }
        double[] parts = Arrays.copyOf(even, 2 * half + 4 * MARGIN);
        System.arraycopy(odd, MARGIN, parts, half + 2 * MARGIN, half);
        double[] sums = new double[degree + BlockGroup.BLOCK];
        double[] chain = new double[2 * half];
        PlainSteps steps = new PlainSteps(PRIME, degree, half, half + 2 * MARGIN);
        steps.descendInto(sums, chain, 0, parts);
        for (int k = 0; k < degree; k++) {
          assertTight(coefficient(even, even, k + 1) - coefficient(odd, odd, k), sums[k]);
        }
        double[] window = entries(degree, TIGHT, random, greatest);
        for (int bit = 0; bit < 2; bit++) {
          steps.ascendInto(sums, chain, 0, window, bit);
          for (int k = 0, sum = degree - 1 + bit; k < degree; k++, sum++) {
            assertTight(
                sum % 2 == 0
                    ? 2 * coefficient(even, window, sum / 2)
                    : -2 * coefficient(odd, window, sum / 2),
                sums[k]);
          }
        }
      }
    }
  }

  @Test
  void aCombinationOfAnyLengthIsExact() {
    for (int terms = 1; terms <= 63; terms++) {
      double[] weights = new double[1 + terms];
      double[][] columns = new double[terms + 2 * Combination.TERMS][];
      Arrays.setAll(weights, t -> (double) (TIGHT - t));
      Arrays.setAll(columns, t -> new double[] {(double) (2 * TIGHT - t), t});
      double[] sums = {(double) TIGHT, 7};
      new Combination(weights, PRIME).applyInto(sums, columns, 0, 1);
      long expected = TIGHT * TIGHT;
      for (int t = 0; t < terms; t++) {
        expected += (TIGHT - t - 1) * (2 * TIGHT - t);
      }
      assertTight(expected, sums[0]);
      assertEquals(7, sums[1]);
    }
  }

  /** The degrees lie on both sides of the limit of {@link PlainSteps}. */
  @ParameterizedTest
  @ValueSource(ints = {65, 160, 256, 1350})
  void powersAgreeWithSquaring(int bits) {
    Random random = new Random(bits);
    BigInteger p = BigInteger.probablePrime(bits, random);
    LimbKernel kernel = new LimbKernel(p, TransformProvider.plain());
    for (int n : new int[] {2, 11, 16, 61, 62, 127, 128, 150}) {
      Poly f = FiniteField.prime(p).polynomials().random(n + 1, random).monic();
      BigInteger exponent = new BigInteger(16, random);
      assertEquals(
          PowerOfX.of(new PreparedModulus(f), exponent, 0),
          PowerOfX.bySteps(f, exponent, kernel::blockGraeffe));
    }
  }
}
