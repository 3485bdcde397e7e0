package org.deuring.poly.internal.binary;

import java.util.BitSet;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.Reducer.Multiplier;
import org.deuring.poly.internal.kernel.Reducer.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Barrett's reduction in packed F_2[x], modulo an f of degree n ≥ 1. Its two fixed factors are f
 * and ⌊x^2n / f⌋; a sparse one, as trinomials and pentanomials give, is applied by shifts.
 */
public final class BinaryModulus implements Reducer<long[]> {
  private final int degree;
  private final int width;
  private final Factor modulus;
  private final Factor reciprocal;

  public BinaryModulus(long[] packed) {
    degree = Bits.degree(packed);
    width = Bits.words(degree);
    long[] power = new long[Bits.words(2L * degree + 1)];
    power[power.length - 1] = 1L << (2 * degree);
    modulus = new Factor(packed);
    reciprocal = new Factor(Bits.slice(BinaryEuclid.divideInPlace(power, packed), 0, degree + 1));
  }

  private static final class Factor {
    /** A shifted sum costs about as much as this share of one word's pass through a comb. */
    private static final int SPARSE_TERMS_PER_WORD = 4;

    final long[] words;
    private final int @Nullable [] exponents;

    Factor(long[] words) {
      this.words = words;
      BitSet terms = BitSet.valueOf(words);
      int count = terms.cardinality();
      if (count > SPARSE_TERMS_PER_WORD * (words.length + 1)) {
        exponents = null;
        return;
      }
      exponents = new int[count];
      for (int k = 0, e = terms.nextSetBit(0); k < count; k++, e = terms.nextSetBit(e + 1)) {
        exponents[k] = e;
      }
    }

    long[] times(long[] x) {
      if (exponents == null) {
        return Carryless.multiply(x, words);
      }
      long[] out = new long[x.length + words.length];
      for (int exponent : exponents) {
        Bits.addShiftedInto(out, x, 0, x.length, exponent);
      }
      return out;
    }
  }

  /**
   * Reduces a polynomial of degree below 2n, in at least ⌈n/64⌉ words, to that many from out[o].
   */
  public void reduceInto(long[] out, int o, long[] wide) {
    long[] quotient =
        Bits.slice(reciprocal.times(Bits.slice(wide, degree, degree)), degree, degree);
    long[] multiple = modulus.times(quotient);
    for (int w = 0; w < width; w++) {
      out[o + w] = wide[w] ^ multiple[w];
    }
  }

  /** The same for n &lt; 32. */
  public long reduceWord(long wide) {
    long quotient = Carryless.halfWords(wide >>> degree, reciprocal.words[0]) >>> degree;
    return wide ^ Carryless.halfWords(quotient, modulus.words[0]);
  }

  public long[] inverse(long[] unit) {
    return BinaryEuclid.inverse(unit, modulus.words);
  }

  @Override
  public Workspace<long[]> workspace() {
    return new Workspace<>() {
      @Override
      public long[] load(long[] coefficients) {
        return Bits.pack(coefficients, 0, degree);
      }

      @Override
      public void storeInto(long[] out, long[] residue) {
        System.arraycopy(Bits.unpack(residue, degree), 0, out, 0, degree);
      }

      @Override
      public void multiplyInto(long[] out, long[] a, long[] b) {
        reduceInto(out, 0, Carryless.multiply(a, b));
      }

      @Override
      public void squareTimesXInto(long[] out, long[] a) {
        long[] square = Carryless.multiply(a, a);
        for (int w = 0; w < square.length; w++) {
          square[w] <<= 1; // A square has no odd powers, so nothing leaves a word.
        }
        reduceInto(out, 0, square);
      }

      @Override
      public Multiplier<long[]> prepare(long[] b) {
        long[] copy = b.clone();
        return (out, a) -> multiplyInto(out, a, copy);
      }
    };
  }
}
