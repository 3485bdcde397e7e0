package org.deuring.poly.internal.residue;

/**
 * The loops of a {@link BlockBasis}, modulo w primes just below 2^24 that are 3 modulo 4. "Tight"
 * means at most m/2 + 3 in magnitude. Products of tight values add up exactly, at one FMA each, as
 * long as there are at most 128 of them.
 *
 * <p>Each loop finds {@link #BLOCK} coefficients at once. Factors are arrays of <em>entries</em>, w
 * doubles each, and positions in them count entries. Sums lie in <em>rows</em> of {@link #ROW}
 * doubles, with a column for each prime of all groups. This group has the columns from index·w on.
 */
public interface BlockGroup {
  int BLOCK = 8;
  int PRIME_BITS = 24;

  /** A constant, so that a block's rows share an index; an odd number of cache lines. */
  int ROW = 120;

  /** A convolution takes its terms in multiples of this. */
  int UNROLL = 4;

  /** With a doubled factor, these and the 16 products that a sum may start with make 128. */
  int MAX_TERMS = 56;

  /**
   * For each r &lt; BLOCK, sets row + r·step of the sums to keep times itself, plus Σ x[i + t]·y[j
   * + r − t] over t &lt; terms, tight. The y are tight, the x at most twice that, and keep is 0 or
   * 1.
   */
  void convolveInto(
      double[] sums,
      int row,
      int step,
      double keep,
      double[] x,
      int i,
      double[] y,
      int j,
      int terms);

  /**
   * Starts a block of a square, for the tight u = Σ a[j + k]·x^k and a sign ±1. It sets the rows to
   * keep times themselves plus sign·u² mod x^BLOCK, unreduced, and writes the first BLOCK/2
   * coefficients of 2·sign·u from doubled[i].
   */
  void startSquareInto(
      double[] sums, int row, double keep, double[] doubled, int i, double[] a, int j, double sign);

  /**
   * For each r &lt; BLOCK, sets row + r of the sums to weights[0] times itself, plus Σ weights[1 +
   * t]·y[first + r·ROW + t] over t &lt; terms, tight. That sum must stay within 2^53. The results
   * also go to out: those of even r from entry {@code even}, and the others from {@code odd}, both
   * {@code step} entries apart.
   */
  void extendInto(
      double[] sums,
      int row,
      double[] weights,
      double[] y,
      int first,
      int terms,
      double[] out,
      int even,
      int odd,
      int step);
}
