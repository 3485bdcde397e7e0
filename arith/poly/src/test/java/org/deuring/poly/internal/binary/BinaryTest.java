package org.deuring.poly.internal.binary;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyRing;
import org.deuring.poly.internal.factor.Coordinates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** Both sides of each threshold, against one shifted sum per bit. */
  @Test
  void productsAgreeWithShiftedSums() {
    int edge = Carryless.KARATSUBA_WORDS;
    int[] lengths = {
      0,
      1,
      Carryless.COMB_WORDS - 1,
      Carryless.COMB_WORDS,
      edge - 1,
      edge,
      edge + 1,
      2 * edge + 1,
      5 * edge
    };
    for (int m : lengths) {
      long[] a = random.longs(m).toArray();
      assertArrayEquals(byBits(a, a), Carryless.multiply(a, a));
      for (int n : lengths) {
        long[] b = random.longs(n).map(word -> word % 3 == 0 ? -1 : word).toArray();
        assertArrayEquals(byBits(a, b), Carryless.multiply(a, b));
      }
    }
  }

  private static long[] byBits(long[] a, long[] b) {
    long[] out = new long[a.length + b.length];
    BitSet.valueOf(a).stream().forEach(shift -> Bits.addShiftedInto(out, b, 0, b.length, shift));
    return out;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 31, 32, 33, 63, 64, 65, 97, 127, 128, 163, 571})
  void fieldsAgreeWithPolynomialsUnderSparseAndDenseModuli(int m) {
    PolyRing ring = FiniteField.prime(2).polynomials();
    Poly dense = ring.zero();
    while (!dense.isIrreducible()) {
      dense = ring.random(m, random).plus(ring.one().shift(m));
    }
    for (FiniteField field :
        List.of(FiniteField.of(BigInteger.TWO, m), FiniteField.extension(dense))) {
      for (int i = 0; i < 20; i++) {
        Poly f = ring.random(m, random);
        Poly g = ring.random(m, random);
        FieldElement x = field.element(f);
        assertEquals(f, Coordinates.polynomial(x));
        assertEquals(field.element(f.times(g)), x.times(field.element(g)));
        assertEquals(x, x.power(field.order()));
        FieldElement y = x.plus(field.generator());
        Poly quadratic =
            field.polynomials().of(List.of(x.times(y), field.generator(), field.one()));
        assertEquals(Set.of(x, y), Set.copyOf(quadratic.roots()));
        assertTrue(x.isZero() || x.inverse().times(x).equals(field.one()));
      }
    }
  }
}
