package org.deuring.numberfield;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.IntegerPolynomial.Factor;
import org.deuring.numberfield.internal.order.Decomposition;
import org.deuring.numberfield.internal.parse.ElementText;
import org.deuring.numberfield.internal.parse.PolynomialText;
import org.deuring.poly.FiniteField;
import org.jspecify.annotations.Nullable;

/**
 * The field Q[x]/(T), for any irreducible T, monic or not. It is immutable and safe to share.
 * Fields are equal when their primitive polynomials are, whatever their generators are called.
 */
public final class NumberField {
  private static final NumberField RATIONALS = new NumberField(IntegerPolynomial.of(0, 1), "x");
  private static final int LONGEST_QUOTED_FACTOR = 60;

  private final IntegerPolynomial polynomial;
  private final String generatorName;
  private final int hash;

  private NumberField(IntegerPolynomial polynomial, String generatorName) {
    this.polynomial = polynomial;
    this.generatorName = generatorName;
    hash = polynomial.hashCode();
  }

  /** Returns Q, as the field of the polynomial x. */
  public static NumberField rationals() {
    return RATIONALS;
  }

  /** Returns the field of a polynomial, with a generator called {@code a}. */
  public static NumberField of(IntegerPolynomial polynomial) {
    return of(polynomial, "a");
  }

  /**
   * Returns the field of a polynomial.
   *
   * @throws InvalidInputException if the polynomial is constant or reducible
   */
  public static NumberField of(IntegerPolynomial polynomial, String generatorName) {
    if (polynomial.degree() < 1) {
      throw new InvalidInputException("the polynomial is constant, so it defines no field");
    }
    List<Factor> factors = polynomial.factor().factors();
    IntegerPolynomial first = factors.get(0).factor();
    if (first.degree() < polynomial.degree()) {
      boolean brief = first.degree() + first.heightBits() < 4 * LONGEST_QUOTED_FACTOR;
      String text = brief ? first.toString(generatorName) : "";
      throw new InvalidInputException(
          "the polynomial is reducible over Q: it has "
              + (brief && text.length() <= LONGEST_QUOTED_FACTOR
                  ? "the factor " + text
                  : "a factor of degree " + first.degree()));
    }
    return new NumberField(first, generatorName);
  }

  /**
   * Reads a defining polynomial such as {@code a^2-a-1}, its coefficient list, or the LMFDB label
   * of a quadratic field.
   */
  public static NumberField parse(String text) {
    PolynomialText parsed = PolynomialText.parseField(text);
    return of(parsed.polynomial().primitivePart(), parsed.variable());
  }

  /** Returns T: primitive, with a positive leading coefficient. */
  public IntegerPolynomial polynomial() {
    return polynomial;
  }

  public int degree() {
    return polynomial.degree();
  }

  public String generatorName() {
    return generatorName;
  }

  /** Returns the root of T. */
  public NumberFieldElement generator() {
    return element(RationalPolynomial.of(IntegerPolynomial.of(0, 1)));
  }

  public NumberFieldElement element(long value) {
    return element(BigInteger.valueOf(value));
  }

  public NumberFieldElement element(BigInteger value) {
    return element(RationalPolynomial.of(IntegerPolynomial.constant(value)));
  }

  /** Returns the value of a polynomial at the generator. */
  public NumberFieldElement element(RationalPolynomial polynomial) {
    return new NumberFieldElement(this, polynomial.remainder(this.polynomial));
  }

  /** Reads an expression in the generator, such as {@code (1+a)/2}. */
  public NumberFieldElement parseElement(String text) {
    return ElementText.element(this, text);
  }

  /** Reads one element, or a list of them. */
  public List<NumberFieldElement> parseElements(String text) {
    return ElementText.elements(this, text);
  }

  /** Reads a list of elements, or a Weierstrass equation as its [a1, a2, a3, a4, a6]. */
  public List<NumberFieldElement> parseCoefficients(String text) {
    return ElementText.coefficients(this, text);
  }

  /**
   * Returns the prime ideals above a prime number of any size, always in the same order.
   *
   * @throws InvalidInputException if p is not prime
   */
  public List<PrimeIdeal> primesAbove(BigInteger p) {
    MonicModel model = MonicModel.of(this);
    return Decomposition.primesAbove(model.polynomial(), FiniteField.prime(p)).stream()
        .map(local -> new PrimeIdeal(model, local))
        .sorted(Comparator.comparingInt(PrimeIdeal::residueDegree))
        .toList();
  }

  void requireSame(NumberField other) {
    if (!equals(other)) {
      throw new InvalidInputException("values of different number fields do not combine");
    }
  }

  /** Tells, with proof, whether an integer is a square in this field. */
  public boolean hasSquareRootOf(BigInteger value) {
    return QuadraticSubfield.hasSquareRoot(polynomial, value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof NumberField that && polynomial.equals(that.polynomial));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns T, in the generator's name. */
  @Override
  public String toString() {
    return polynomial.toString(generatorName);
  }
}
