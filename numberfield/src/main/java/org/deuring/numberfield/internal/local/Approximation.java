package org.deuring.numberfield.internal.local;

import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.local.Type.Expansion;

/**
 * A key φ that is close to one irreducible p-adic factor of f, which its type singles out. With f =
 * a₀ + a₁·φ + …, Newton's step φ + a₀/a₁ doubles the excess: single-factor lifting.
 *
 * @param excess a lower bound on how far the value of φ at the factor's roots exceeds the type's
 *     key value, which it exceeds at no other root of f
 * @param reciprocal 1/a₁, with an accuracy of half the excess
 */
record Approximation(
    IntegerPolynomial f, IntegerPolynomial key, long excess, Reciprocal reciprocal) {
  static Approximation first(IntegerPolynomial f, Type type) {
    IntegerPolynomial key = type.nextKey();
    for (long digits = type.digits(type.keyValue) + 1L; ; digits *= 2) {
      Precision precision = new Precision(type.p, digits);
      Expansion linear = type.expand(precision.expand(f, key, 2)[1], precision);
      if (type.isKnown(linear, precision)) {
        return new Approximation(f, key, 1, Reciprocal.of(type, linear));
      }
    }
  }

  /** Returns a lower bound on the value of the key at the factor's roots. */
  long value() {
    return reciprocal.type().keyValue + excess;
  }

  Approximation improved() {
    Type type = reciprocal.type();
    int digits = type.digits(value() + excess);
    IntegerPolynomial[] a = reciprocal.operandPrecision(digits).expand(f, key, 2);
    Reciprocal better = excess == 1 ? reciprocal : reciprocal.refined(a[1], key, excess);
    IntegerPolynomial closer = key.plus(better.times(a[0], key, digits));
    return new Approximation(f, new Precision(type.p, digits).reduce(closer), 2 * excess, better);
  }
}
