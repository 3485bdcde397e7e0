package org.deuring.numberfield.internal.local;

import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.local.Type.Expansion;

/**
 * An approximation of 1/a in the field Q_p[x]/(φ), for a next key φ of a type. It is numerator /
 * p^(content + scale), where p^content divides a, and the scale keeps the numerator integral. Its
 * <em>accuracy</em> is the value of its relative error.
 */
record Reciprocal(Type type, IntegerPolynomial numerator, int content, int scale) {
  /** Inverts the leading term, for an accuracy of 1. */
  static Reciprocal of(Type type, Expansion a) {
    int content = Math.max(0, type.digits(a.value() - type.depth));
    int total = type.digits(a.value() + type.depth);
    IntegerPolynomial numerator =
        type.lift(
            (long) total * type.ramification - a.value(),
            type.leadOfPower(total).dividedBy(type.lead(a)));
    return new Reciprocal(type, numerator, content, total - content);
  }

  /** Returns the digits to which operands must be known, for a quotient with so many digits. */
  Precision operandPrecision(int digits) {
    return new Precision(type.p, (long) content + scale + digits);
  }

  /** Newton's step: returns this accuracy, given half of it. */
  Reciprocal refined(IntegerPolynomial a, IntegerPolynomial key, long accuracy) {
    int digits = scale + type.digits(accuracy);
    Precision precision = new Precision(type.p, digits);
    IntegerPolynomial error =
        IntegerPolynomial.constant(type.p.pow(scale))
            .minus(precision.multiply(Precision.divide(a, type.p, content), numerator, key));
    IntegerPolynomial step = scaledProduct(error, key, digits);
    return new Reciprocal(type, precision.reduce(numerator.plus(step)), content, scale);
  }

  /** Returns b/a to so many digits, and to the accuracy. Its value must be at least the depth. */
  IntegerPolynomial times(IntegerPolynomial b, IntegerPolynomial key, int digits) {
    return scaledProduct(Precision.divide(b, type.p, content), key, digits);
  }

  private IntegerPolynomial scaledProduct(IntegerPolynomial b, IntegerPolynomial key, int digits) {
    Precision precision = new Precision(type.p, (long) scale + digits);
    return Precision.divide(precision.multiply(b, numerator, key), type.p, scale);
  }
}
