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
}
