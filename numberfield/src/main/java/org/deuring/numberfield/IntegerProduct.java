package org.deuring.numberfield;

import java.math.BigInteger;
import java.util.Arrays;
import org.deuring.numberfield.internal.BigIntegers;
import org.deuring.poly.internal.KroneckerProduct;

/** Products of non-zero polynomials in Z[x]: schoolbook or by transform, whichever is cheaper. */
final class IntegerProduct {
  // A cost model in nanoseconds. The two costs are close over a wide range, so it can be rough.
  private static final double PER_COEFFICIENT_PAIR = 30;
  private static final double PER_WORD_PAIR = 0.6;
  private static final double PER_TRANSFORM = 3000;
  private static final double PER_TRANSFORMED_WORD = 80;

  private IntegerProduct() {}

  static IntegerPolynomial multiply(IntegerPolynomial f, IntegerPolynomial g) {
    double m = f.terms.length;
    double n = g.terms.length;
    if (Math.min(m, n) <= 2) {
      return schoolbook(f, g);
    }
    double wordsF = f.heightBits() / 64.0 + 1;
    double wordsG = g.heightBits() / 64.0 + 1;
    double schoolbook = m * n * (PER_COEFFICIENT_PAIR + PER_WORD_PAIR * wordsF * wordsG);
    double transform = PER_TRANSFORM + PER_TRANSFORMED_WORD * (m + n) * (wordsF + wordsG);
    return schoolbook < transform ? schoolbook(f, g) : transform(f, g);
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
