package org.deuring.cmtest.internal.galois;

import java.util.Optional;
import org.deuring.cmtest.Certificate.NonSolvableImage;
import org.deuring.cmtest.Explanation;
import org.deuring.cmtest.Verdict;
import org.deuring.cmtest.internal.method.Conclusions;
import org.deuring.cmtest.internal.reduction.CurveModel;
import org.deuring.montgomery.Primes;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;

/**
 * The deterministic method: with CM every mod-ℓ image is solvable, and without it almost none is
 * (Serre). The paper's bound on ℓ is not effective, so solvable images never prove CM. This raises
 * ℓ until an image is non-solvable, and after the first ℓ tries the class polynomial. One of the
 * two ends it.
 */
public final class GaloisMethod {
  private GaloisMethod() {}

  public static Verdict decide(CurveModel curve, Explanation explanation) {
    for (int prime = 5; ; prime = (int) Primes.next(prime)) {
      int ell = prime;
      Optional<NonSolvableImage> witness =
          ImageWitnesses.search(curve, ell, 20 + 4 * ell, explanation);
      explanation.add(
          () ->
              "The image modulo "
                  + ell
                  + (witness.isPresent() ? " is not solvable." : " may be solvable."));
      if (witness.isPresent()) {
        return Conclusions.noCm(curve, witness.get());
      }
      if (ell == 5) {
        IntegerPolynomial minimal = curve.minimalPolynomialOfJ();
        long d = ClassPolynomials.candidateDiscriminant(minimal).orElse(0);
        if (d != 0 && Conclusions.isClassPolynomial(minimal, d, explanation)) {
          return Conclusions.hasCm(curve, d, minimal.degree());
        }
        explanation.add(
            () -> "The minimal polynomial of j is no class polynomial, so ell goes up.");
        curve.requireField();
      }
    }
  }
}
