package org.deuring.numberfield;

import java.math.BigInteger;
import java.util.Arrays;
import org.deuring.numberfield.internal.BigIntegers;
import org.deuring.poly.internal.KroneckerProduct;

/** Products of non-zero polynomials in Z[x]: schoolbook or by transform, whichever is cheaper. */
final class IntegerProduct {
  // A cost model in nanoseconds, fitted to benchmark crossovers.
  private static final double PER_COEFFICIENT_PAIR = 35;
  private static final double PER_WORD_PAIR = 0.95;
  private static final double PER_TRANSFORM = 1000;
  private static final double PER_TRANSFORMED_WORD = 46;

  private IntegerProduct() {}

  static IntegerPolynomial multiply(IntegerPolynomial f, IntegerPolynomial g) {
    boolean isLong = Math.min(f.terms.length, g.terms.length) > 2;
    return isLong && transformWins(f.terms.length, f.heightBits(), g.terms.length, g.heightBits())
        ? transform(f, g)
        : schoolbook(f, g);
  }

  /** Takes the length and the height of each factor. */
  static boolean transformWins(double m, int bitsF, double n, int bitsG) {
    double wordsF = bitsF / 64.0 + 1;
    double wordsG = bitsG / 64.0 + 1;
    return PER_TRANSFORM + PER_TRANSFORMED_WORD * (m + n) * (wordsF + wordsG)
        <= m * n * (PER_COEFFICIENT_PAIR + PER_WORD_PAIR * wordsF * wordsG);
  }

  static IntegerPolynomial transform(IntegerPolynomial f, IntegerPolynomial g) {
    return new IntegerPolynomial(KroneckerProduct.multiply(f.terms, g.terms));
  }

  static IntegerPolynomial schoolbook(IntegerPolynomial f, IntegerPolynomial g) {
    BigInteger[] out = new BigInteger[f.terms.length + g.terms.length - 1];
    Arrays.fill(out, BigInteger.ZERO);
    for (int j = 0; j < g.terms.length; j++) {
      BigInteger factor = g.terms[j];
      boolean one = factor.equals(BigInteger.ONE);
      for (int i = 0; i < f.terms.length && factor.signum() != 0; i++) {
        out[i + j] = out[i + j].add(one ? f.terms[i] : BigIntegers.multiply(f.terms[i], factor));
      }
    }
    return new IntegerPolynomial(out);
  }
}
