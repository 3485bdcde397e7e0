package org.deuring.numberfield;

import java.util.List;
import java.util.Optional;
import org.deuring.numberfield.internal.MultiModular;
import org.deuring.numberfield.internal.MultiModular.Lucky;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyModulus;
import org.jspecify.annotations.Nullable;

/** An immutable element of a {@link NumberField}. */
public final class NumberFieldElement {
  private final NumberField field;
  private final RationalPolynomial polynomial;

  NumberFieldElement(NumberField field, RationalPolynomial polynomial) {
    this.field = field;
    this.polynomial = polynomial;
  }

  public NumberField field() {
    return field;
  }

  /** Returns this as a polynomial in the generator, of degree below the field's. */
  public RationalPolynomial polynomial() {
    return polynomial;
  }

  public boolean isZero() {
    return polynomial.isZero();
  }

  public NumberFieldElement plus(NumberFieldElement other) {
    return field.element(polynomial.plus(operand(other)));
  }

  public NumberFieldElement minus(NumberFieldElement other) {
    return field.element(polynomial.minus(operand(other)));
  }

  public NumberFieldElement negate() {
    return field.element(polynomial.negate());
  }

  public NumberFieldElement times(NumberFieldElement other) {
    return field.element(polynomial.times(operand(other)));
  }

  public NumberFieldElement times(long factor) {
    return times(field.element(factor));
  }

  /**
   * Divides modulo primes and checks the result, so the cost follows the size of the quotient, not
   * that of the divisor's inverse.
   *
   * @throws ArithmeticException if the divisor is zero
   */
  public NumberFieldElement dividedBy(NumberFieldElement divisor) {
    RationalPolynomial bottom = operand(divisor);
    if (bottom.degree() < 1) {
      return field.element(
          RationalPolynomial.of(
              polynomial.numerator().times(bottom.denominator()),
              polynomial.denominator().multiply(bottom.numerator().coefficient(0))));
    }
    List<IntegerPolynomial> inputs =
        List.of(
            field.polynomial(),
            polynomial.numerator().times(bottom.denominator()),
            bottom.numerator().times(polynomial.denominator()));
    return field.element(
        new MultiModular(inputs, NumberFieldElement::quotientImage)
            .untilVerified(Lucky.ALL, guess -> field.element(guess).times(divisor).equals(this)));
  }

  private static Optional<Poly> quotientImage(List<Poly> inputs) {
    PolyModulus modulus = inputs.get(0).ring().prepare(inputs.get(0));
    return modulus.inverse(inputs.get(2)).map(inverse -> modulus.multiply(inputs.get(1), inverse));
  }

  /**
   * Returns the minimal polynomial over Q: primitive, with a positive leading coefficient. It is
   * monic exactly when this is an algebraic integer.
   */
  public IntegerPolynomial minimalPolynomial() {
    return MinimalPolynomial.of(this);
  }

  /** Returns the norm to Q, a constant. */
  public RationalPolynomial norm() {
    IntegerPolynomial defining = field.polynomial();
    return RationalPolynomial.of(defining, defining.leadingCoefficient()).resultant(polynomial);
  }

  private RationalPolynomial operand(NumberFieldElement other) {
    field.requireSame(other.field);
    return other.polynomial;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NumberFieldElement that
        && polynomial.equals(that.polynomial)
        && field.equals(that.field);
  }

  @Override
  public int hashCode() {
    return polynomial.hashCode();
  }

  @Override
  public String toString() {
    return polynomial.toString(field.generatorName());
  }
}
