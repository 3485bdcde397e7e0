package org.deuring.cmtest.internal.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.RationalPolynomial;
import org.jspecify.annotations.Nullable;

/** A curve given by its five coefficients. */
public final class WeierstrassModel extends CurveModel {
  /** One good reduction shows that a curve is not singular; exact algebra is the last resort. */
  private static final int SMOOTHNESS_TRIALS = 3;

  private final List<NumberFieldElement> coefficients;
  private final DegreeOnePrimes primes;

  /** The smoothness check and the CM test both start here. */
  private final DegreeOnePrime firstPrime;

  private final @Nullable ShortModel firstReduction;

  private WeierstrassModel(List<NumberFieldElement> coefficients) {
    this.coefficients = coefficients;
    primes = DegreeOnePrimes.of(field());
    firstPrime = primes.get(0);
    firstReduction = reduce(coefficients, firstPrime);
  }

  public static WeierstrassModel checked(List<NumberFieldElement> given) {
    if (given.size() == 2) {
      NumberFieldElement zero = given.get(0).field().element(0);
      return checked(List.of(zero, zero, zero, given.get(0), given.get(1)));
    }
    if (given.size() != 5) {
      throw new InvalidInputException(
          "a curve has 5 coefficients [a1,a2,a3,a4,a6] or 2 [A,B], not " + given.size());
    }
    WeierstrassModel curve = new WeierstrassModel(List.copyOf(given));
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
    return WeierstrassInvariants.of(coefficients).discriminant().isZero();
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
  public String generatorName() {
    return field().generatorName();
  }

  @Override
  public List<RationalPolynomial> coefficientPolynomials() {
    List<RationalPolynomial> polynomials = new ArrayList<>();
    for (NumberFieldElement c : coefficients) {
      polynomials.add(c.polynomial());
    }
    return polynomials;
  }

  @Override
  public Optional<RationalPolynomial> givenJ() {
    return Optional.empty();
  }

  @Override
  public NumberFieldElement jInvariant() {
    return WeierstrassInvariants.of(coefficients).j();
  }

  @Override
  public IntegerPolynomial minimalPolynomialOfJ() {
    return WeierstrassInvariants.of(coefficients).minimalPolynomialOfJ();
  }

  @Override
  public IntegerPolynomial fieldPolynomial() {
    return field().polynomial();
  }

  @Override
  public DegreeOnePrimes primes() {
    return primes;
  }

  @Override
  public @Nullable ShortModel reduce(DegreeOnePrime prime) {
    return prime.equals(firstPrime) ? firstReduction : reduce(coefficients, prime);
  }

  private static @Nullable ShortModel reduce(
      List<NumberFieldElement> coefficients, DegreeOnePrime prime) {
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
