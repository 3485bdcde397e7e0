package org.deuring.vector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.field.LimbKernel;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.Reducer.Workspace;
import org.deuring.poly.internal.product.PolyProduct;
import org.deuring.poly.internal.reduce.SchoolbookReducer;
import org.deuring.poly.internal.residue.BlockGroup;
import org.deuring.poly.internal.residue.PrimeGroup;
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
        public Optional<BlockGroup> blockGroup(int index) {
          return Optional.of(new VectorBlockGroup(index));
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
  @ValueSource(ints = {65, 104, 128, 132, 256, 259, 521, 676, 1399})
  void blockProductsAgree(int bits) {
    Random random = new Random(bits);
    BigInteger p =
        BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(9000)).nextProbablePrime();
    FiniteField field = FiniteField.prime(p);
    Raw raw = Raw.access();
    LimbKernel kernel = new LimbKernel(p, VECTORS);
    int edge = kernel.crossovers.preparedTransform();
    for (int n : new int[] {2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 61, Math.max(2, edge - 1), edge}) {
      Poly f = field.polynomials().random(n + 1, random).monic();
      long[] reciprocal = raw.words(f.ring().one().shift(2 * n - 1).quotient(f));
      long[] a = raw.words(f.ring().random(n, random));
      long[] expected = chain(new SchoolbookReducer(kernel, raw.words(f), n), a);
      assertArrayEquals(expected, chain(kernel.blockReducer(raw.words(f), n, reciprocal), a));
      assertArrayEquals(expected, chain(kernel.fastReducer(raw.words(f), n, reciprocal), a));
    }
  }

  /** Random residues stay far below the bound of 2^53, which these reach. */
  @Test
  void theGreatestBlockSumsAreExact() {
    BlockGroup group = new VectorBlockGroup(0);
    int terms = 200;
    long tight = group.prime(0) / 2 + 1;
    double[] out = filled(BlockGroup.BLOCK, 8 * tight * tight - 1);
    group.addBlockInto(
        out,
        0,
        filled(terms, 2 * tight - 1),
        0,
        filled(terms + BlockGroup.BLOCK, tight),
        terms,
        terms);
    assertResidues(group, 8 * tight * tight - 1 + terms * (2 * tight - 1) * tight, out);

    double[][] y = new double[127 / VectorGroup.WIDTH + 1][];
    Arrays.fill(y, filled(BlockGroup.BLOCK, tight));
    group.combineInto(out, y, 127, filled(127, tight), BlockGroup.BLOCK);
    assertResidues(group, 127 * tight * tight, out);
  }

  private static double[] filled(int entries, long value) {
    double[] row = new double[entries * VectorGroup.WIDTH];
    Arrays.fill(row, (double) value);
    return row;
  }

  private static void assertResidues(BlockGroup group, long expected, double[] found) {
    for (int i = 0; i < found.length; i++) {
      long p = group.prime(i % VectorGroup.WIDTH);
      assertEquals(expected % p, Math.floorMod((long) found[i], p));
      assertTrue(2 * Math.abs(found[i]) <= p + 2);
    }
  }

  private static <R> long[] chain(Reducer<R> reducer, long[] a) {
    Workspace<R> workspace = reducer.workspace();
    R x = workspace.load(a);
    R y = workspace.load(a);
    workspace.squareTimesXInto(x, x);
    workspace.multiplyInto(y, x, x);
    workspace.multiplyInto(x, x, y);
    workspace.prepare(y).multiplyInto(x, x);
    long[] out = new long[a.length];
    workspace.storeInto(out, x);
    return out;
  }
}
