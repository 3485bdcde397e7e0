package org.deuring.montgomery.internal.factoring.sieve;

/**
 * The sizes of a sieve, interpolated in a table. Its rows up to 266 bits were the fastest in
 * trials, and the others continue them.
 *
 * @param primes the size of the factor base
 * @param length the positions that are sieved for each polynomial: a power of 2, or whole blocks
 * @param smallLimit primes below it are not sieved with
 * @param largeRatio the bound on a large prime, over the largest of the base
 */
record Parameters(int primes, int length, int smallLimit, int largeRatio) {
  /** The part of the sieve that fits the first-level cache. */
  static final int BLOCK = 1 << 15;

  /** Bits of n, then the four parameters. */
  private static final int[][] TABLE = {
    {60, 50, 1 << 11, 10, 10},
    {80, 90, 1 << 12, 15, 20},
    {100, 170, 1 << 13, 36, 30},
    {120, 350, 1 << 14, 60, 40},
    {140, 700, BLOCK, 100, 50},
    {160, 1400, BLOCK, 110, 60},
    {180, 3100, BLOCK, 150, 80},
    {200, 6400, BLOCK, 200, 100},
    {220, 11_500, 2 * BLOCK, 400, 110},
    {240, 22_000, 3 * BLOCK, 700, 120},
    {266, 48_000, 6 * BLOCK, 1000, 200},
    {300, 85_000, 10 * BLOCK, 1000, 200},
    {335, 140_000, 16 * BLOCK, 1000, 200},
  };

  static Parameters forBits(int bits) {
    int row = 1;
    while (row < TABLE.length - 1 && TABLE[row][0] < bits) {
      row++;
    }
    int[] low = TABLE[row - 1];
    int[] high = TABLE[row];
    double share = (bits - low[0]) / (double) (high[0] - low[0]);
    int[] near = share < 0.5 ? low : high;
    int primes = (int) (low[1] * Math.pow((double) high[1] / low[1], share));
    return new Parameters(primes, near[2], near[3], near[4]);
  }
}
