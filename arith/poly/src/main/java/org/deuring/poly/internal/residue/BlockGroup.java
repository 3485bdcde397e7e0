package org.deuring.poly.internal.residue;

/**
 * The loops of a {@link BlockBasis}, modulo w primes just below 2^24 that are 3 modulo 4. "Tight"
 * means at most m/2 + 3 in magnitude. Products of tight values add up exactly, at one FMA each, as
 * long as there are at most 128 of them.
 *
 * <p>Each loop finds {@link #BLOCK} coefficients at once, and rounds its range up to whole blocks.
 * Factors are arrays of <em>entries</em>, w doubles each, and positions in them count entries. Sums
 * lie in <em>rows</em>, one for each coefficient. A group of one prime has an array of them to
 * itself, and the others are {@link RowGroup}s.
 */
public interface BlockGroup {
  int BLOCK = 8;
  int PRIME_BITS = 24;

  /** A convolution takes its terms in multiples of this. */
  int UNROLL = 4;

  /** With a doubled factor, these and the 16 products that a sum may start with make 128. */
  int MAX_TERMS = 56;

  /**
   * One pass of a {@link Convolution}: the sums of x[t]·y[k − t] for a range of k and one of t.
   *
   * @param row where the sum for the first k goes
   * @param step the distance between the rows of the sums, 1 or 2
   * @param source the first of the consecutive rows that the sums start from
   * @param keep the factor of those rows, 0 or 1
   * @param low the first t, a multiple of UNROLL
   * @param high the end of the t, which is rounded up to such a multiple
   * @param yLength the entries of y, outside which it is zero
   * @param from the first k
   * @param to the end of the k
   * @param square whether the t of a block end below half its first k
   */
  record Run(
      int row,
      int step,
      int source,
      double keep,
      int low,
      int high,
      int yLength,
      int from,
      int to,
      boolean square) {}

  /** Writes tight sums, for a tight y and an x of at most twice that, from these entries on. */
  void convolveInto(double[] sums, double[] x, int xStart, double[] y, int yStart, Run run);

  /**
   * Starts the square of a tight a, from a[j], times a sign ±1. It sets each row to keep times
   * itself plus the products that {@link #convolveInto} leaves out of a square, unreduced. It
   * writes count/2 coefficients of 2·sign·a from doubled[i], which are the x for the others.
   */
  void startSquareInto(
      double[] sums,
      int row,
      int count,
      double keep,
      double[] doubled,
      int i,
      double[] a,
      int j,
      double sign);
}
