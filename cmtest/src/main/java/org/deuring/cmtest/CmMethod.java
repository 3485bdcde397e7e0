package org.deuring.cmtest;

/** One way to test for CM. Methods are immutable and safe to share. */
public interface CmMethod {
  /** Runs the test, and tells each step to a listener. */
  Verdict decide(Curve curve, Explanation explanation);

  default Verdict decide(Curve curve) {
    return decide(curve, Explanation.NONE);
  }

  /** Returns the default test of {@link Cm#decide}. */
  static CmMethod auto() {
    return (curve, explanation) -> Cm.run(curve, true, explanation);
  }

  /** Returns {@link Cm#probable}. */
  static CmMethod probable() {
    return (curve, explanation) -> Cm.run(curve, false, explanation);
  }

  /** Returns section 4 of Charles's paper, which compares class polynomials. It proves. */
  static CmMethod direct() {
    return new DirectMethod();
  }

  /** Returns section 5, a vote of supersingular primes. It proves only that j is not integral. */
  static RandomizedMethod randomized() {
    return RandomizedMethod.DEFAULT;
  }

  /** Returns section 5.1, the gcd of Frobenius discriminants. It proves "no CM", but not CM. */
  static CmMethod frobeniusGcd() {
    return new FrobeniusGcdMethod();
  }

  /** Returns section 6, which looks for a non-solvable Galois image. It proves. */
  static CmMethod galois() {
    return new GaloisMethod();
  }
}
