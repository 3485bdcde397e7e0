package org.deuring.poly.internal.binary;

import java.util.BitSet;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.Reducer.Multiplier;
import org.deuring.poly.internal.kernel.Reducer.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Barrett's reduction in packed F_2[x], modulo an f of degree n ≥ 1. Its two fixed factors are f
 * and ⌊x^2n / f⌋; a sparse one is applied by shifts. Most trinomials and pentanomials need no
 * quotient at all, and are folded.
 */
public final class BinaryModulus implements Reducer<long[]> {
  /** Folding a word this often costs about what its share of two products does. */
  private static final int MAX_FOLDS = 24;

  private final int degree;
  private final int width;
  private final Factor modulus;
  private final Factor reciprocal;

  /** The exponents of f below n, if folding by them is cheaper than Barrett's products. */
  private final int @Nullable [] folds;

  /** Whether f has two words, and its lower terms one. */
  private final boolean inRegisters;

  public BinaryModulus(long[] packed) {
    degree = Bits.degree(packed);
    width = Bits.words(degree);
    long[] power = new long[Bits.words(2L * degree + 1)];
    power[power.length - 1] = 1L << (2 * degree);
    modulus = new Factor(packed);
    reciprocal = new Factor(Bits.slice(BinaryEuclid.divideInPlace(power, packed), 0, degree + 1));
    int[] lower = BitSet.valueOf(packed).get(0, degree).stream().toArray();
    // Each pass over a word moves its bits down by the gap below the leading term.
    int gap = degree - (lower.length == 0 ? 0 : lower[lower.length - 1]);
    int passes = (Math.min(degree, Long.SIZE) + gap - 1) / gap;
    folds = lower.length * passes <= MAX_FOLDS ? lower : null;
    inRegisters = degree > Long.SIZE && degree < 2 * Long.SIZE && degree - gap < Long.SIZE;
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
   * Reduces a polynomial of degree below 2n, in at least ⌈n/64⌉ words, to that many from out[o]. It
   * may overwrite the polynomial.
   */
  public void reduceInto(long[] out, int o, long[] wide) {
    if (folds != null && inRegisters) {
      foldTwoWordsInto(out, o, wide, folds);
      return;
    }
    if (folds != null) {
      fold(wide, folds);
      System.arraycopy(wide, 0, out, o, width);
      return;
    }
    long[] quotient =
        Bits.slice(reciprocal.times(Bits.slice(wide, degree, degree)), degree, degree);
    long[] multiple = modulus.times(quotient);
    for (int w = 0; w < width; w++) {
      out[o + w] = wide[w] ^ multiple[w];
    }
  }

  /** Replaces x^n by the lower terms, from the top word down. */
  private void fold(long[] wide, int[] exponents) {
    int last = degree >> 6;
    for (int w = wide.length - 1; w >= last; ) {
      int kept = w == last ? degree & 63 : 0;
      long high = wide[w] >>> kept;
      if (high == 0) {
        w--;
        continue;
      }
      wide[w] ^= high << kept;
      int start = Long.SIZE * w + kept - degree;
      for (int exponent : exponents) {
        int at = start + exponent;
        wide[at >> 6] ^= high << at;
        // A carry is never past word w.
        wide[Math.min(w, (at >> 6) + 1)] ^= high >>> 1 >>> ~at;
      }
    }
  }

  /** Like {@link #fold}, where each sum would otherwise wait for the one before to be stored. */
  private void foldTwoWordsInto(long[] out, int o, long[] wide, int[] exponents) {
    long first = wide[0];
    long second = wide[1];
    long third = wide.length > 2 ? wide[2] : 0;
    long fourth = wide.length > 3 ? wide[3] : 0;
    // Shifts count modulo 64.
    while (((second >>> degree) | third | fourth) != 0) {
      long low = (second >>> degree) | (third << -degree);
      long high = (third >>> degree) | (fourth << -degree);
      second &= (1L << degree) - 1;
      third = 0;
      fourth = 0;
      for (int exponent : exponents) {
        first ^= low << exponent;
        second ^= (high << exponent) | (low >>> 1 >>> ~exponent);
        third ^= high >>> 1 >>> ~exponent;
      }
    }
    out[o] = first;
    out[o + 1] = second;
  }

  /** Reduces for n &lt; 32. */
  public long reduceWord(long wide) {
    if (wide >>> degree == 0) {
      return wide;
    }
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
