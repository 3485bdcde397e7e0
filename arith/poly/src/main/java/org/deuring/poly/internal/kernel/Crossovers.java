package org.deuring.poly.internal.kernel;

/**
 * The lengths from which each faster algorithm wins, as {@code benchmark crossovers} measures them.
 *
 * @param karatsuba shorter operand of a product, against schoolbook
 * @param transform shorter operand of a product, against Karatsuba
 * @param preparedFast degree of a prepared modulus, against schoolbook reduction in the field
 * @param preparedTransform the same against {@code BlockReducer}; without that, the two are equal
 * @param preparedProduct degree of the shorter factor of a modular product, against a division
 * @param newtonDivision divisor and quotient of a single division
 * @param invertingEuclid degree of a step of Euclid's algorithm, against scaling the dividend
 * @param halfGcd degree of an extended gcd, against Euclid's algorithm
 * @param halfGcdAlone the same for a gcd without cofactors
 */
public record Crossovers(
    int karatsuba,
    int transform,
    int preparedFast,
    int preparedTransform,
    int preparedProduct,
    int newtonDivision,
    int invertingEuclid,
    int halfGcd,
    int halfGcdAlone) {
  /** Karatsuba's method has not yet won here when transforms do. */
  public static final Crossovers SMALL_PRIME =
      new Crossovers(92, 92, 84, 84, 66, 400, 38, 150, 1500);

  public static final Crossovers WORD_PRIME =
      new Crossovers(30, 84, 96, 96, 50, 330, 120, 380, 3200);

  /** From 2^62 on, sums of products have no spare bits, which makes schoolbook dearer. */
  public static final Crossovers FULL_WORD_PRIME =
      new Crossovers(12, 48, 42, 42, 25, 150, 105, 260, 1400);

  public static final Crossovers EXTENSION = new Crossovers(6, 21, 18, 18, 14, 70, 20, 115, 480);

  /** Packed words leave little to the faster algorithms. */
  public static final Crossovers TWO_ELEMENTS =
      new Crossovers(6, 6, 2, 2, 1, 100_000, 0, 150, 1_000_000);

  public static final Crossovers BINARY = new Crossovers(12, 12, 16, 16, 8, 60, 20, 115, 480);

  /** For a multi-limb field, with this many primes in each vector. */
  public static Crossovers ofLimbs(int limbs, int lanes) {
    if (lanes == 1) {
      return limbs < 5
          ? new Crossovers(20, 46, 42, 42, 26, 160, 32, 180, 440)
          : new Crossovers(15, 40, 28, 28, 17, 120, 30, 155, 380);
    }
    // Blocks gain more from wide vectors than transforms do. The rest differs little by width.
    int start = lanes < 8 ? 2 : 0;
    if (limbs < 3) {
      return new Crossovers(24, 42, 7 + start, 48 * lanes, 21, 165, 52, 200, 740);
    }
    if (limbs < 5) {
      return new Crossovers(20, 23, 4 + start, 48 * lanes, 11, 110, 28, 112, 290);
    }
    if (limbs < 8) {
      return new Crossovers(15, 19, 4 + start, 48 * lanes, 9, 85, 30, 105, 290);
    }
    // Reductions are quadratic in the primes, and blocks hold no p of 27 limbs.
    return limbs < 14
        ? new Crossovers(10, 11, 3 + start, 48 * lanes, 4, 52, 22, 70, 190)
        : new Crossovers(7, 7, 2 + start, limbs < 27 ? 56 * lanes : 2 + start, 3, 36, 20, 50, 150);
  }

  /**
   * Below this, a long product takes blocks. Warm, transforms are up to a third faster, but a count
   * of 256 bits then needs none, and is spared their compilation.
   */
  public static final int BLOCK_PRODUCT = 160;

  /** Below this degree, Graeffe's steps beat modular squares, which take transforms well before. */
  public int squaresForPowers() {
    return hasBlocks() ? Math.min(5 * preparedTransform / 2, 990) : 3 * preparedTransform / 2;
  }

  public boolean hasBlocks() {
    return preparedFast < preparedTransform;
  }
}
