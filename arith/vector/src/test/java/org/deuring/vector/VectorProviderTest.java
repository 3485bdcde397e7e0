package org.deuring.vector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.internal.FieldKernel;
import org.deuring.poly.internal.LimbKernel;
import org.deuring.poly.internal.PolyProduct;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.Reducer;
import org.deuring.poly.internal.Reducer.Workspace;
import org.deuring.poly.internal.SchoolbookReducer;
import org.deuring.poly.internal.TransformProvider;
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
          return VectorPrimeGroup.WIDTH;
        }

        @Override
        public org.deuring.poly.internal.PrimeGroup group(int index) {
          return VectorPrimeGroup.of(index);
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
        FieldKernel kernel = new LimbKernel(p, provider);
        assertArrayEquals(
            PolyProduct.schoolbook(kernel, a, n, raw.words(f), n + 1),
            PolyProduct.transform(kernel, a, n, raw.words(f), n + 1));
        assertArrayEquals(
            chain(new SchoolbookReducer(kernel, raw.words(f), n), a),
            chain(kernel.fastReducer(raw.words(f), n, reciprocal), a));
      }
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
