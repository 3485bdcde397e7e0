package org.deuring.schoof.internal.padic;

import java.util.Arrays;
import java.util.Objects;
import org.deuring.poly.internal.product.WordProducts;

/**
 * Evaluates polynomials over Z_p at one element of a {@link WordRing}, by Paterson and Stockmeyer's
 * method. At an image of the generator, that applies an automorphism. It is safe to share.
 */
final class WordPowers {
  private final WordRing ring;

  /** By row, then by exponent; and the same for {@link WordRadix#lastRows}. */
  private final long[][][] powers;

  private final long[][][] lastRows;

  /** By exponent. The last joins the blocks. */
  private final long[][][] all;

  private final int block;

  /**
   * Keeps the powers up to x^block, for results of at most so many rows. The radix must hold sums
   * of block + 1 terms.
   */
  WordPowers(WordRing ring, long[][] x, int block, int rows) {
    this(ring, new long[][][] {one(ring, rows), ring.radix.resized(x, rows)}, block);
  }

  /** Starts from the first powers, at least two. */
  private WordPowers(WordRing ring, long[][][] known, int block) {
    int rows = known[0].length;
    this.ring = ring;
    this.block = block;
    WordRadix radix = ring.radix;
    powers = new long[rows][][];
    lastRows = new long[rows][][];
    for (int i = 0; i < rows; i++) {
      powers[i] = new long[block + 1][];
      lastRows[i] = new long[block + 1][];
    }
    all = Arrays.copyOf(known, block + 1);
    for (int k = 0; k <= block; k++) {
      if (k >= known.length) {
        all[k] = ring.multiply(all[k / 2], all[k - k / 2], rows); // Squares are cheaper.
      }
      long[][] power = all[k];
      long[][] last = radix.lastRows(power);
      for (int i = 0; i < rows; i++) {
        powers[i][k] = power[i];
        lastRows[i][k] = last[i];
      }
    }
  }

  private static long[][] one(WordRing ring, int rows) {
    long[][] one = WordRadix.zeros(rows, ring.degree);
    one[0][0] = 1;
    return one;
  }

  /** Returns the table of the same element for another block. */
  WordPowers upTo(int otherBlock) {
    return new WordPowers(ring, all, otherBlock);
  }

  /** Takes the first coefficients of a polynomial, at least one. */
  long[][] evaluate(long[][] coefficients, int length, int rows) {
    return evaluate(coefficients, length, 0, rows);
  }

  /** The same at a multiple of p^valuation, where later blocks need fewer rows. */
  long[][] evaluate(long[][] coefficients, int length, int valuation, int rows) {
    WordRadix radix = ring.radix;
    long[][] sum = null;
    for (int start = Math.max(0, length - 2) / block * block; start >= 0; start -= block) {
      int kept = Math.max(1, rows - start * valuation / radix.perDigit);
      long[][] digits = radix.resized(coefficients, kept);
      int count = sum == null ? length - start : block;
      sum = sum == null ? WordRadix.zeros(kept, ring.degree) : ring.multiply(all[block], sum, kept);
      for (int row = 0; row < kept; row++) {
        long[][][] vectors = row == kept - 1 ? lastRows : powers;
        for (int i = 0; i <= row; i++) {
          if (!WordProducts.isZero(digits[i])) {
            WordProducts.addCombinationInto(sum[row], digits[i], start, vectors[row - i], count);
          }
        }
      }
      radix.carryInPlace(sum);
    }
    return Objects.requireNonNull(sum);
  }
}
