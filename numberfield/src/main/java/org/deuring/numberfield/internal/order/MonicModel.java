package org.deuring.numberfield.internal.order;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.RationalPolynomial;

/** A number field in terms of the algebraic integer θ = scale·a, whose polynomial is monic. */
public record MonicModel(NumberField field, BigInteger scale, IntegerPolynomial polynomial) {
  public static MonicModel of(NumberField field) {
    BigInteger scale = field.polynomial().leadingCoefficient();
    return new MonicModel(
        field,
        scale,
        substitute(RationalPolynomial.of(field.polynomial()), BigInteger.ONE, scale)
            .primitivePart());
  }

  public NumberFieldElement toField(RationalPolynomial inTheta) {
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
