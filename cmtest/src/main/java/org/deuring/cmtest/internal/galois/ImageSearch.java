package org.deuring.cmtest.internal.galois;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.deuring.cmtest.Certificate.NonSolvableImage;
import org.deuring.cmtest.Explanation;
import org.deuring.cmtest.GaloisImage;
import org.deuring.cmtest.GaloisImage.NonSolvable;
import org.deuring.cmtest.GaloisImage.Solvable;
import org.deuring.cmtest.GaloisImage.Undecided;
import org.deuring.cmtest.Verdict;
import org.deuring.cmtest.internal.method.DefaultMethod;
import org.deuring.cmtest.internal.reduction.CurveModel;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.NumberFieldPolynomial;

/**
 * Decides a {@link GaloisImage}. Frobenius elements prove it non-solvable. Their absence proves
 * nothing, so the other side is exact algebra: at ℓ = 5 and 7 the image is non-solvable exactly
 * when it is 2-transitive on the ℓ + 1 subgroups of order ℓ. As ℓ + 1 is even, unordered pairs
 * suffice.
 */
public final class ImageSearch {
  private static final int PRIMES = 300;

  private ImageSearch() {}

  public static GaloisImage decide(CurveModel curve, int ell) {
    if (ell < 2 || ell > GaloisImage.MAX_ELL || !Primes.isPrime(ell)) {
      throw new InvalidInputException(
          "ell must be a prime, up to the limit of " + GaloisImage.MAX_ELL);
    }
    curve.requireField();
    if (ell < 5) {
      return new Solvable("GL2(F_" + ell + ") itself is solvable");
    }
    Optional<NonSolvableImage> witness =
        ImageWitnesses.search(curve, ell, PRIMES, Explanation.NONE);
    if (witness.isPresent()) {
      return new NonSolvable(witness.get());
    }
    if (ell > 7) {
      return DefaultMethod.decide(curve, true, Explanation.NONE) instanceof Verdict.HasCm cm
          ? new Solvable("the curve has CM by " + cm.discriminant())
          : new Undecided(
              PRIMES
                  + " Frobenius elements did not show it non-solvable, and there is no exact test above ell = 7");
    }
    Optional<Solvable> solvable = solvableByAlgebra(curve.jInvariant(), ell);
    // If it is not, the image holds SL2, and Chebotarev's theorem promises witnesses.
    return solvable.isPresent()
        ? solvable.get()
        : new NonSolvable(
            ImageWitnesses.search(curve, ell, Integer.MAX_VALUE, Explanation.NONE).orElseThrow());
  }

  static Optional<Solvable> solvableByAlgebra(NumberFieldElement j, int ell) {
    NumberFieldPolynomial subgroups = modularPolynomial(j, ell);
    if (!isSquarefree(subgroups)) {
      return Optional.of(
          new Solvable("two " + ell + "-isogenies have the same image, so the curve has CM"));
    }
    List<Integer> orbits = subgroups.factorDegrees();
    if (orbits.size() > 1) {
      return Optional.of(
          new Solvable("the orbits on the subgroups of order " + ell + " have sizes " + orbits));
    }
    for (int shift = 0; ; shift++) {
      NumberFieldPolynomial pairs = productsOfPairs(subgroups.translate(j.field().element(shift)));
      if (isSquarefree(pairs)) {
        List<Integer> sizes = pairs.factorDegrees();
        return Optional.of(
                new Solvable(
                    "the orbits on the pairs of subgroups of order "
                        + ell
                        + " have sizes "
                        + sizes))
            .filter(any -> sizes.size() > 1);
      }
    }
  }

  private static boolean isSquarefree(NumberFieldPolynomial f) {
    return f.gcd(f.derivative()).degree() == 0;
  }

  /** X_0(5) and X_0(7) are lines, on which j is a polynomial in X, divided by X. */
  private static NumberFieldPolynomial modularPolynomial(NumberFieldElement j, int ell) {
    IntegerPolynomial base =
        ell == 5 ? IntegerPolynomial.of(5, 10, 1) : IntegerPolynomial.of(1, 5, 1);
    IntegerPolynomial cube = base.times(base).times(base);
    NumberField field = j.field();
    return NumberFieldPolynomial.of(
            field, ell == 5 ? cube : cube.times(IntegerPolynomial.of(49, 13, 1)))
        .plus(NumberFieldPolynomial.of(field, List.of(field.element(0), j.negate())));
  }

  /** Returns the polynomial of the products of two roots of a monic f, through power sums. */
  private static NumberFieldPolynomial productsOfPairs(NumberFieldPolynomial f) {
    NumberField field = f.field();
    int n = f.degree();
    int count = n * (n - 1) / 2;
    List<NumberFieldElement> sums = new ArrayList<>(List.of(field.element(n)));
    for (int k = 1; k <= 2 * count; k++) {
      Interrupts.check();
      NumberFieldElement sum = f.coefficient(n - k).times(k);
      for (int i = 1; i < k && i <= n; i++) {
        sum = sum.plus(f.coefficient(n - i).times(sums.get(k - i)));
      }
      sums.add(sum.negate());
    }
    List<NumberFieldElement> doubledSums = new ArrayList<>();
    List<NumberFieldElement> coefficients = new ArrayList<>(List.of(field.element(1)));
    for (int k = 1; k <= count; k++) {
      Interrupts.check();
      doubledSums.add(sums.get(k).times(sums.get(k)).minus(sums.get(2 * k)));
      NumberFieldElement sum = field.element(0);
      for (int i = 1; i <= k; i++) {
        sum = sum.plus(coefficients.get(k - i).times(doubledSums.get(i - 1)));
      }
      coefficients.add(sum.dividedBy(field.element(-2L * k)));
    }
    Collections.reverse(coefficients);
    return NumberFieldPolynomial.of(field, coefficients);
  }
}
