package org.deuring.cmtest;

import java.util.Optional;
import org.deuring.cmtest.Certificate.NonSolvableImage;
import org.deuring.montgomery.Primes;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;

/**
 * The deterministic method: with CM every mod-ℓ image is solvable, and without it almost none is
 * (Serre). The paper's bound on ℓ is not effective, so solvable images never prove CM. This raises
 * ℓ until an image is non-solvable, and after the first ℓ tries the class polynomial. One of the
 * two ends it.
 */
final class GaloisMethod implements CmMethod {
  @Override
  public Verdict decide(Curve curve, Explanation explanation) {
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
        return Cm.noCm(curve, witness.get());
      }
      if (ell == 5) {
        IntegerPolynomial minimal = curve.minimalPolynomialOfJ();
        long d = ClassPolynomials.candidateDiscriminant(minimal).orElse(0);
        if (d != 0 && Cm.isClassPolynomial(minimal, d, explanation)) {
          return Cm.hasCm(curve, d, minimal.degree());
        }
        explanation.add(
            () -> "The minimal polynomial of j is no class polynomial, so ell goes up.");
        Cm.requireField(curve);
      }
    }
  }
}
