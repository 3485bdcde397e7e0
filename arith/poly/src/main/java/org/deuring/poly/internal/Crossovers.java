package org.deuring.poly.internal;

/**
 * The lengths from which each faster algorithm wins, as {@code benchmark crossovers} measures them.
 *
 * @param karatsuba shorter operand of a product, against schoolbook
 * @param transform shorter operand of a product, against Karatsuba
 * @param preparedTransform degree of a prepared modulus, against schoolbook reduction
 * @param newtonDivision divisor and quotient of a single division
 * @param halfGcd degree of an extended gcd, against Euclid's algorithm
 * @param halfGcdAlone the same for a gcd without cofactors
 */
public record Crossovers(
    int karatsuba,
    int transform,
    int preparedTransform,
    int newtonDivision,
    int halfGcd,
    int halfGcdAlone) {
  // In these two, Karatsuba's method has not yet won when transforms do.
  static final Crossovers SMALL_PRIME = new Crossovers(84, 84, 80, 380, 150, 1600);
  static final Crossovers WORD_PRIME = new Crossovers(76, 76, 104, 320, 450, 4200);

  /** From 2^62 on, sums of products have no spare bits, which makes schoolbook dearer. */
  static final Crossovers FULL_WORD_PRIME = new Crossovers(32, 42, 42, 170, 300, 1800);

  static final Crossovers EXTENSION = new Crossovers(7, 20, 14, 58, 120, 400);

  /** For a multi-limb field, with this many transform primes in each vector. */
  static Crossovers ofLimbs(int limbs, int lanes) {
    if (lanes == 1) {
      return limbs < 5
          ? new Crossovers(19, 42, 42, 170, 200, 620)
          : new Crossovers(15, 40, 28, 120, 145, 620);
    }
    if (limbs < 3) {
      return new Crossovers(32, 52, 12, 170, 170, 680);
    }
    return limbs < 5
        ? new Crossovers(24, 26, 5, 112, 110, 290)
        : new Crossovers(15, 16, 6, 80, 110, 290);
  }
}
