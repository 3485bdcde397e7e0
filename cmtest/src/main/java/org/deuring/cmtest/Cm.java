package org.deuring.cmtest;

import org.deuring.cmtest.Verdict.HasCm;
import org.deuring.cmtest.Verdict.NoCm;
import org.deuring.cmtest.Verdict.Probable;
import org.deuring.cmtest.internal.method.DefaultMethod;

/**
 * Decides whether a curve has complex multiplication.
 *
 * <ol>
 *   <li>Two reductions with different Frobenius fields prove that it has none. This settles nearly
 *       every curve in about a microsecond.
 *   <li>Otherwise find H, the minimal polynomial of j. If it is not monic, there is no CM.
 *   <li>H can be the class polynomial of only one discriminant. If it is, that proves CM.
 *   <li>If it is not, there is no CM, and step 1 goes on until it has the certificate.
 * </ol>
 *
 * <p>The test is deterministic and safe to call from many threads. An interrupt ends it with a
 * {@link java.util.concurrent.CancellationException}.
 */
public final class Cm {
  private Cm() {}

  /** Returns {@link HasCm} or {@link NoCm}: always a proof. */
  public static Verdict decide(Curve curve) {
    return DefaultMethod.decide(curve.model(), true, Explanation.NONE);
  }

  /**
   * Stops before computing the class polynomial. "No CM" is still proven, but CM is only {@link
   * Probable}: the degree and size of j fit one discriminant, and a few reductions do not object. A
   * minimal polynomial that passes is not checked for irreducibility.
   */
  public static Verdict probable(Curve curve) {
    return DefaultMethod.decide(curve.model(), false, Explanation.NONE);
  }
}
