package org.deuring.numberfield;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A number field in terms of the algebraic integer θ = scale·a, whose polynomial is monic. */
record MonicModel(NumberField field, BigInteger scale, IntegerPolynomial polynomial) {
  static MonicModel of(NumberField field) {
    BigInteger scale = field.polynomial().leadingCoefficient();
    return new MonicModel(
        field,
        scale,
        substitute(RationalPolynomial.of(field.polynomial()), BigInteger.ONE, scale)
            .primitivePart());
  }

  RationalPolynomial fromField(NumberFieldElement element) {
    field.requireSame(element.field());
    return substitute(element.polynomial(), BigInteger.ONE, scale);
  }

  NumberFieldElement toField(RationalPolynomial inTheta) {
    return field.element(substitute(inTheta, scale, BigInteger.ONE));
  }

  /** Returns f(x·top/bottom). */
  private static RationalPolynomial substitute(
      RationalPolynomial f, BigInteger top, BigInteger bottom) {
    if (top.equals(bottom) || f.isZero()) {
      return f;
    }
    List<BigInteger> coefficients = new ArrayList<>();
    for (int i = 0; i <= f.degree(); i++) {
      coefficients.add(
          f.numerator().coefficient(i).multiply(top.pow(i)).multiply(bottom.pow(f.degree() - i)));
    }
    return RationalPolynomial.of(
        IntegerPolynomial.of(coefficients), f.denominator().multiply(bottom.pow(f.degree())));
  }
}
