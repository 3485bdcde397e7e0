package org.deuring.cmtest;

import org.deuring.cmtest.internal.galois.GaloisMethod;
import org.deuring.cmtest.internal.method.DefaultMethod;
import org.deuring.cmtest.internal.method.DirectMethod;
import org.deuring.cmtest.internal.method.FrobeniusGcdMethod;
import org.deuring.numberfield.ClassPolynomials;

/** One way to test for CM. Methods are immutable and safe to share. */
public interface CmMethod {
  /** Runs the test, and tells each step to a listener. */
  Verdict decide(Curve curve, Explanation explanation);

  /** Runs the test without a listener. */
  default Verdict decide(Curve curve) {
    return decide(curve, Explanation.NONE);
  }

  /** Returns the default test of {@link Cm#decide}. */
  static CmMethod auto() {
    return (curve, explanation) -> DefaultMethod.decide(curve.model(), true, explanation);
  }

  /** Returns the default test, which proves CM with these threads and this listener. */
  static CmMethod autoWith(ClassPolynomials polynomials) {
    return (curve, explanation) -> DefaultMethod.decide(curve.model(), polynomials, explanation);
  }

  /** Returns {@link Cm#probable}. */
  static CmMethod probable() {
    return (curve, explanation) -> DefaultMethod.decide(curve.model(), false, explanation);
  }

  /** Returns section 4 of Charles's paper, which compares class polynomials. It proves. */
  static CmMethod direct() {
    return (curve, explanation) -> DirectMethod.decide(curve.model(), explanation);
  }

  /** Returns section 5, a vote of supersingular primes. It proves only that j is not integral. */
  static RandomizedMethod randomized() {
    return RandomizedMethod.DEFAULT;
  }

  /** Returns section 5.1, the gcd of Frobenius discriminants. It proves "no CM", but not CM. */
  static CmMethod frobeniusGcd() {
    return (curve, explanation) -> FrobeniusGcdMethod.decide(curve.model(), explanation);
  }

  /** Returns section 6, which looks for a non-solvable Galois image. It proves. */
  static CmMethod galois() {
    return (curve, explanation) -> GaloisMethod.decide(curve.model(), explanation);
  }
}
