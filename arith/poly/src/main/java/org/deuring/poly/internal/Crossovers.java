package org.deuring.poly.internal;

/**
 * The lengths from which each faster algorithm wins. {@code CrossoverBenchmark} measures the first
 * three; the last two follow from the number of products that they take.
 *
 * @param karatsuba shorter operand of a product, against schoolbook
 * @param transform shorter operand of a product, against Karatsuba
 * @param preparedTransform degree of a prepared modulus, against schoolbook reduction
 * @param newtonDivision divisor and quotient of a single division
 * @param halfGcd degree of a gcd, against Euclid's algorithm
 */
public record Crossovers(
    int karatsuba, int transform, int preparedTransform, int newtonDivision, int halfGcd) {
  static final Crossovers SMALL_PRIME = new Crossovers(96, 112, 88, 700, 200);
  static final Crossovers WORD_PRIME = new Crossovers(80, 128, 92, 700, 200);

  static final Crossovers EXTENSION = new Crossovers(6, 10, 8, 60, 60);

  /** For a multi-limb field, with this many transform primes in each vector. */
  static Crossovers ofLimbs(int limbs, int lanes) {
    if (lanes == 1) {
      return new Crossovers(16, 64, limbs < 5 ? 56 : 40, 300, 150);
    }
    return new Crossovers(16, limbs < 5 ? 24 : 16, limbs < 3 ? 12 : 7, 100, 100);
  }
}
