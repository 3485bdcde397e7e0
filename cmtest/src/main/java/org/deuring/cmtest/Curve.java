package org.deuring.cmtest;

import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.Compositum;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.internal.parse.ElementText;
import org.jspecify.annotations.Nullable;

/**
 * An elliptic curve over a number field. It is immutable and safe to share.
 *
 * <p>A curve given by j has the model y² = x³ + 3j(1728 − j)·x + 2j(1728 − j)², or y² = x³ + 1 at j
 * = 0 and y² = x³ + x at 1728.
 */
public abstract sealed class Curve permits WeierstrassCurve, CurveFromJ {
  Curve() {}

  /**
   * Returns the curve of [a1, a2, a3, a4, a6], or of [A, B] for y² = x³ + A·x + B.
   *
   * @throws org.deuring.montgomery.InvalidInputException if it is singular
   */
  public static Curve of(List<NumberFieldElement> coefficients) {
    return WeierstrassCurve.checked(coefficients);
  }

  /**
   * Reads a list of five or two coefficients, or an equation in x and y. If the text names a field
   * too, that must be this one.
   */
  public static Curve parse(NumberField field, String text) {
    if (!CurveText.mayNameField(text)) {
      return of(field.parseCoefficients(text));
    }
    CurveText parts = CurveText.split(text);
    NumberField named = parts.field().orElse(field);
    if (!named.equals(field)) {
      throw new InvalidInputException(
          "the curve names the field " + named + ", but " + field + " is given");
    }
    return of(named.parseCoefficients(parts.curve()));
  }

  /**
   * Reads a curve over Q, or over the field that its text names: by {@code over a^2-a-1}, as Sage
   * and Magma print it, or by GP's {@code Mod(...)}.
   */
  public static Curve parse(String text) {
    CurveText parts = CurveText.split(text);
    return of(parts.field().orElseGet(parts::impliedField).parseCoefficients(parts.curve()));
  }

  public static Curve ofJ(NumberFieldElement j) {
    return new CurveFromJ(j);
  }

  /** Reads a j-invariant in Q, or in the field that GP's {@code Mod(...)} names in the text. */
  public static Curve parseJ(String text) {
    return ofJ(ElementText.impliedField(text).parseElement(text));
  }

  /**
   * Returns the curve over Q(j), where j is a root of this polynomial.
   *
   * <p>Irreducibility is checked when it is first needed, since a proof of CM implies it and class
   * polynomials are the slowest to check. So a reducible polynomial makes a later call throw.
   */
  public static Curve ofMinimalPolynomial(IntegerPolynomial polynomial) {
    return new CurveFromJ(polynomial);
  }

  /**
   * Returns the curves y² = x³ + A·x + B with these minimal polynomials of A and B: one for each
   * factor of the compositum, apart from singular ones. They need not be conjugate.
   *
   * @throws InvalidInputException if a polynomial is reducible, or all the curves are singular
   */
  public static List<Curve> ofMinimalPolynomials(IntegerPolynomial a, IntegerPolynomial b) {
    List<Curve> curves = new ArrayList<>();
    for (Compositum factor : Compositum.of(NumberField.of(a, "x"), NumberField.of(b, "x"))) {
      NumberFieldElement first = factor.first();
      NumberFieldElement second = factor.second();
      if (!first.times(first).times(first).times(4).plus(second.times(second).times(27)).isZero()) {
        curves.add(of(List.of(first, second)));
      }
    }
    if (curves.isEmpty()) {
      throw new InvalidInputException("the curve is singular: its discriminant is 0");
    }
    return List.copyOf(curves);
  }

  /** Returns the absolute logarithmic Weil height of j, in floating point. */
  public double weilHeight() {
    IntegerPolynomial minimal = jInvariant().minimalPolynomial();
    return minimal.logMahlerMeasure() / minimal.degree();
  }

  public abstract NumberField field();

  /** Returns [a1, a2, a3, a4, a6]. */
  public abstract List<NumberFieldElement> coefficients();

  public abstract NumberFieldElement jInvariant();

  /** Returns the field's polynomial, which may not have been checked yet. */
  abstract IntegerPolynomial fieldPolynomial();

  /** Returns the primitive minimal polynomial of j, if {@link #field} is one. */
  IntegerPolynomial minimalPolynomialOfJ() {
    return jInvariant().minimalPolynomial();
  }

  /** Returns the field's degree-one primes, possibly shared with other curves. */
  abstract DegreeOnePrimes primes();

  /** Returns the reduction, or null if the model is not integral at this prime. */
  abstract @Nullable ShortModel reduce(DegreeOnePrime prime);
}
