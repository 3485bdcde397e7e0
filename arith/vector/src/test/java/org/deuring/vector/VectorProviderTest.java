package org.deuring.vector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.field.LimbKernel;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.Reducer.Workspace;
import org.deuring.poly.internal.product.PolyProduct;
import org.deuring.poly.internal.reduce.PowerOfX;
import org.deuring.poly.internal.reduce.PreparedModulus;
import org.deuring.poly.internal.reduce.SchoolbookReducer;
import org.deuring.poly.internal.residue.BlockBasis;
import org.deuring.poly.internal.residue.BlockGroup;
import org.deuring.poly.internal.residue.Convolution;
import org.deuring.poly.internal.residue.PrimeGroup;
import org.deuring.poly.internal.residue.RowGroup;
import org.deuring.poly.internal.residue.TransformProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the vector and the plain provider to the results of schoolbook arithmetic. */
class VectorProviderTest {
  /** The kernels are right at any width, also where they would not be chosen. */
  private static final TransformProvider VECTORS =
      new TransformProvider() {
        @Override
        public int width() {
          return VectorGroup.WIDTH;
        }

        @Override
        public PrimeGroup group(int index) {
          return new VectorPrimeGroup(index);
        }

        @Override
        public BlockGroup blockGroup(int index) {
          return new VectorBlockGroup(index);
        }
      };

  @Test
  void isChosenWhereItIsFast() {
    assertEquals(Math.max(1, new VectorProvider().width()), TransformProvider.preferred().width());
  }

  @ParameterizedTest
  @ValueSource(ints = {65, 128, 140, 192, 256, 521, 800})
  void productsAgree(int bits) {
    Random random = new Random(bits);
    BigInteger p = BigInteger.probablePrime(bits, random);
    FiniteField field = FiniteField.prime(p);
    Raw raw = Raw.access();
    for (int n : new int[] {2, 8, 9, 16, 17, 33, 64, 100}) {
      Poly f = field.polynomials().random(n + 1, random).monic();
      long[] reciprocal = raw.words(f.ring().one().shift(2 * n - 1).quotient(f));
      long[] a = raw.words(f.ring().random(n, random));
      for (TransformProvider provider :
          new TransformProvider[] {VECTORS, TransformProvider.plain()}) {
        LimbKernel kernel = new LimbKernel(p, provider);
        assertArrayEquals(
            PolyProduct.schoolbook(kernel, a, n, raw.words(f), n + 1),
            PolyProduct.transform(kernel, a, n, raw.words(f), n + 1));
        assertArrayEquals(
            chain(new SchoolbookReducer(kernel, raw.words(f), n), a),
            chain(kernel.transformReducer(raw.words(f), n, reciprocal), a));
      }
    }
  }

  /** Every degree modulo a block, sums that must be split, and both sides of the crossover. */
  @ParameterizedTest
  @ValueSource(ints = {65, 104, 128, 132, 256, 259, 521, 702, 1400})
  void blockProductsAgree(int bits) {
    Random random = new Random(bits);
    BigInteger p =
        BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(9000)).nextProbablePrime();
    FiniteField field = FiniteField.prime(p);
    Raw raw = Raw.access();
    LimbKernel kernel = new LimbKernel(p, VECTORS);
    LimbKernel plain = new LimbKernel(p, TransformProvider.plain());
    int edge = kernel.crossovers.preparedTransform();
    for (int n :
        new int[] {2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 61, 120, Math.max(2, edge - 1), edge}) {
      Poly f = field.polynomials().random(n + 1, random).monic();
      long[] reciprocal = raw.words(f.ring().one().shift(2 * n - 1).quotient(f));
      long[] a = raw.words(f.ring().random(n, random));
      long[] expected = chain(new SchoolbookReducer(kernel, raw.words(f), n), a);
      assertArrayEquals(expected, chain(kernel.blockReducer(raw.words(f), n, reciprocal), a));
      if (n <= plain.crossovers.preparedTransform()) {
        assertArrayEquals(expected, chain(plain.blockReducer(raw.words(f), n, reciprocal), a));
      }
      assertArrayEquals(expected, chain(kernel.fastReducer(raw.words(f), n, reciprocal), a));
      assertArrayEquals(
          PolyProduct.schoolbook(kernel, a, n, raw.words(f), n + 1),
          kernel.blockBasis().product(a, n, raw.words(f), n + 1));
      BigInteger exponent = new BigInteger(20, random);
      assertEquals(
          PowerOfX.of(new PreparedModulus(f), exponent, 0),
          PowerOfX.bySteps(f, exponent, kernel::blockGraeffe));
    }
  }

  /** Other processors split the primes into groups differently. */
  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void theBasisServesEachWidth(int width) {
    Random random = new Random(width);
    for (int bits = 65; bits < 300; bits += 11) {
      BigInteger p = BigInteger.probablePrime(bits, random);
      Poly f = FiniteField.prime(p).polynomials().random(11, random).monic();
      LimbKernel kernel = new LimbKernel(p, new ScalarBlocks(width));
      BigInteger exponent = new BigInteger(20, random);
      assertEquals(
          PowerOfX.of(new PreparedModulus(f), exponent, 0),
          PowerOfX.bySteps(f, exponent, kernel::blockGraeffe));
    }
  }

  /** Random residues stay far below the bound of 2^53, which these reach. */
  @Test
  void theGreatestBlockSumsAreExact() {
    RowGroup group = new VectorBlockGroup(0);
    int terms = BlockGroup.MAX_TERMS;
    long tight = BlockBasis.primeAt(0) / 2 + 2;
    double[] sums = filled(16 * tight * tight - 1);
    Convolution.ofProduct(terms, 2 * terms)
        .coefficients(terms, 1)
        .added()
        .intoRows(0)
        .applyInto(sums, group, filled(2 * tight - 1), 0, filled(tight), 0);
    assertResidues(16 * tight * tight - 1 + terms * (2 * tight - 1) * tight, sums, VECTORS.width());

    sums = filled(tight);
    group.extendInto(
        sums, 0, 1, filled(tight), filled(2 * tight - 1), 0, 63, filled(0), 0, RowGroup.TOGETHER);
    assertResidues(tight * tight + 63 * (2 * tight - 1) * tight, sums, VECTORS.width());
  }

  private static double[] filled(long value) {
    double[] rows = new double[BlockGroup.BLOCK * RowGroup.ROW];
    Arrays.fill(rows, (double) value);
    return rows;
  }

  private static void assertResidues(long expected, double[] sums, int width) {
    for (int i = 0; i < BlockGroup.BLOCK * width; i++) {
      long m = BlockBasis.primeAt(i % width);
      double found = sums[i / width * RowGroup.ROW + i % width];
      assertEquals(expected % m, Math.floorMod((long) found, m));
      assertTrue(2 * Math.abs(found) <= m + 6);
    }
  }

  static <R> long[] chain(Reducer<R> reducer, long[] a) {
    Workspace<R> workspace = reducer.workspace();
    R x = workspace.load(a);
    R y = workspace.load(a);
    workspace.squareTimesXInto(x, x);
    workspace.multiplyInto(y, x, x);
    workspace.multiplyInto(x, x, y);
    workspace.prepare(y).multiplyInto(x, x);
    long[] out = new long[a.length];
    workspace.storeInto(out, x);
    workspace.multiplyCoefficientsInto(out, a);
    workspace.multiplyCoefficientsInto(out, out);
    return out;
  }
}
