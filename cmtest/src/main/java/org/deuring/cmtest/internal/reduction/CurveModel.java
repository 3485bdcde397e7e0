package org.deuring.cmtest.internal.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.poly.FieldElement;
import org.deuring.schoof.EllipticCurve;
import org.jspecify.annotations.Nullable;

/** A curve as the algorithms see it: in the form in which it was given, and ready to be reduced. */
public abstract sealed class CurveModel permits WeierstrassModel, ModelFromJ {
  CurveModel() {}

  /** Throws if the curve came from a reducible "minimal" polynomial. */
  public abstract NumberField field();

  /** Throws as {@link #field} does. */
  public final void requireField() {
    var unused = field();
  }

  /** Returns the field's polynomial, which may not have been checked yet. */
  public abstract IntegerPolynomial fieldPolynomial();

  /** Returns the name of its root, without checking it. */
  public abstract String generatorName();

  /** Returns [a1, a2, a3, a4, a6]. */
  public abstract List<NumberFieldElement> coefficients();

  /** Returns the coefficients as polynomials in the generator, without checking the field. */
  public abstract List<RationalPolynomial> coefficientPolynomials();

  /** Returns j as a polynomial in the generator, if that is what the curve was given by. */
  public abstract Optional<RationalPolynomial> givenJ();

  public abstract NumberFieldElement jInvariant();

  /** Returns the primitive minimal polynomial of j, if {@link #field} is one. */
  public abstract IntegerPolynomial minimalPolynomialOfJ();

  /** Returns the field's degree-one primes, possibly shared with other curves. */
  public abstract DegreeOnePrimes primes();

  /** Returns the reduction, or null if the model is not integral at this prime. */
  public abstract @Nullable ShortModel reduce(DegreeOnePrime prime);

  /** Returns nothing where the model is not integral, or not smooth. */
  public static Optional<EllipticCurve> reduce(
      List<NumberFieldElement> coefficients, PrimeIdeal ideal) {
    List<FieldElement> residues = new ArrayList<>();
    for (NumberFieldElement c : coefficients) {
      ideal.residue(c).ifPresent(residues::add);
    }
    return residues.size() < coefficients.size()
        ? Optional.empty()
        : EllipticCurve.ifSmooth(residues);
  }
}
