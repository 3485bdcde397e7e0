package org.deuring.cmtest;

import java.util.List;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.jspecify.annotations.Nullable;

/** A curve given by its five coefficients. */
final class WeierstrassCurve extends Curve {
  /** One good reduction shows that a curve is not singular; exact algebra is the last resort. */
  private static final int SMOOTHNESS_TRIALS = 3;

  private final List<NumberFieldElement> coefficients;
  private final DegreeOnePrimes primes;

  private WeierstrassCurve(List<NumberFieldElement> coefficients) {
    this.coefficients = coefficients;
    primes = DegreeOnePrimes.of(field());
  }

  static WeierstrassCurve checked(List<NumberFieldElement> given) {
    if (given.size() == 2) {
      NumberFieldElement zero = given.get(0).field().element(0);
      return checked(List.of(zero, zero, zero, given.get(0), given.get(1)));
    }
    if (given.size() != 5) {
      throw new InvalidInputException(
          "a curve has 5 coefficients [a1,a2,a3,a4,a6] or 2 [A,B], not " + given.size());
    }
    WeierstrassCurve curve = new WeierstrassCurve(List.copyOf(given));
    for (int i = 1; i < 5; i++) {
      if (!given.get(i).field().equals(curve.field())) {
        throw new InvalidInputException("the coefficients lie in different fields");
      }
    }
    if (curve.isSingular()) {
      throw new InvalidInputException("the curve is singular: its discriminant is 0");
    }
    return curve;
  }

  private boolean isSingular() {
    for (int i = 0; i < SMOOTHNESS_TRIALS; i++) {
      ShortModel model = reduce(primes.get(i));
      if (model != null && !model.isSingular()) {
        return false;
      }
    }
    Invariants invariants = invariants();
    return invariants.c4Cubed.equals(invariants.c6Squared);
  }

  /** Their difference is 1728 times the discriminant. */
  private record Invariants(NumberFieldElement c4Cubed, NumberFieldElement c6Squared) {}

  private Invariants invariants() {
    NumberFieldElement a1 = coefficients.get(0);
    NumberFieldElement a3 = coefficients.get(2);
    NumberFieldElement b2 = a1.times(a1).plus(coefficients.get(1).times(4));
    NumberFieldElement b4 = a1.times(a3).plus(coefficients.get(3).times(2));
    NumberFieldElement b6 = a3.times(a3).plus(coefficients.get(4).times(4));
    NumberFieldElement c4 = b2.times(b2).minus(b4.times(24));
    NumberFieldElement c6 = b2.times(b4.times(12).minus(c4)).minus(b6.times(216));
    return new Invariants(c4.times(c4).times(c4), c6.times(c6));
  }

  @Override
  public NumberField field() {
    return coefficients.get(0).field();
  }

  @Override
  public List<NumberFieldElement> coefficients() {
    return coefficients;
  }

  @Override
  public NumberFieldElement jInvariant() {
    Invariants invariants = invariants();
    return invariants.c4Cubed.times(1728).dividedBy(invariants.c4Cubed.minus(invariants.c6Squared));
  }

  @Override
  IntegerPolynomial fieldPolynomial() {
    return field().polynomial();
  }

  @Override
  DegreeOnePrimes primes() {
    return primes;
  }

  @Override
  @Nullable ShortModel reduce(DegreeOnePrime prime) {
    long[] residues = new long[5];
    for (int i = 0; i < 5; i++) {
      residues[i] = prime.reduce(coefficients.get(i).polynomial());
      if (residues[i] == DegreeOnePrime.POLE) {
        return null;
      }
    }
    return ShortModel.ofGeneral(prime, residues);
  }
}
