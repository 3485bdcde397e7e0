package org.deuring.cmtest;

import java.util.List;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.RationalPolynomial;
import org.jspecify.annotations.Nullable;

/** A curve given by j. Its model is reduced from j, and is multiplied out only on request. */
final class CurveFromJ extends Curve {
  private static final RationalPolynomial GENERATOR =
      RationalPolynomial.of(IntegerPolynomial.of(0, 1));

  private final IntegerPolynomial fieldPolynomial;
  private final RationalPolynomial j;
  private final DegreeOnePrimes primes;

  /** Null until the polynomial has been found irreducible. */
  private volatile @Nullable NumberField field;

  CurveFromJ(NumberFieldElement j) {
    this.j = j.polynomial();
    fieldPolynomial = j.field().polynomial();
    primes = DegreeOnePrimes.of(j.field());
    field = j.field();
  }

  CurveFromJ(IntegerPolynomial minimalPolynomial) {
    if (minimalPolynomial.degree() < 1) {
      throw new InvalidInputException("a constant is no minimal polynomial");
    }
    fieldPolynomial = minimalPolynomial.primitivePart();
    primes = new DegreeOnePrimes(fieldPolynomial);
    j = fieldPolynomial.degree() == 1 ? field().generator().polynomial() : GENERATOR;
  }

  @Override
  public NumberField field() {
    NumberField checked = field;
    if (checked == null) {
      checked = NumberField.of(fieldPolynomial, "x");
      field = checked;
    }
    return checked;
  }

  @Override
  public List<NumberFieldElement> coefficients() {
    NumberFieldElement zero = field().element(0);
    NumberFieldElement one = field().element(1);
    NumberFieldElement gap = field().element(1728).minus(jInvariant());
    NumberFieldElement product = jInvariant().times(gap);
    return List.of(
        zero,
        zero,
        zero,
        gap.isZero() ? one : product.times(3),
        j.isZero() ? one : product.times(gap).times(2));
  }

  @Override
  public NumberFieldElement jInvariant() {
    return field().element(j);
  }

  @Override
  IntegerPolynomial fieldPolynomial() {
    return fieldPolynomial;
  }

  @Override
  IntegerPolynomial minimalPolynomialOfJ() {
    return j.equals(GENERATOR) ? fieldPolynomial : super.minimalPolynomialOfJ();
  }

  @Override
  DegreeOnePrimes primes() {
    return primes;
  }

  @Override
  @Nullable ShortModel reduce(DegreeOnePrime prime) {
    if (j.isZero() || j.equals(RationalPolynomial.of(IntegerPolynomial.of(1728)))) {
      return new ShortModel(prime, j.isZero() ? 0 : 1, j.isZero() ? 1 : 0);
    }
    long residue = prime.reduce(j);
    if (residue == DegreeOnePrime.POLE) {
      return null;
    }
    long gap = prime.mod(1728 - residue);
    long product = prime.mod(residue * gap);
    return new ShortModel(prime, prime.mod(3 * product), prime.mod(2 * product * gap));
  }
}
