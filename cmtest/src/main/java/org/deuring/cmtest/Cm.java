package org.deuring.cmtest;

import java.math.BigInteger;
import java.util.OptionalLong;
import org.deuring.cmtest.Certificate.ClassPolynomial;
import org.deuring.cmtest.Certificate.NonIntegralJ;
import org.deuring.cmtest.Verdict.HasCm;
import org.deuring.cmtest.Verdict.NoCm;
import org.deuring.cmtest.Verdict.Probable;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;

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
  /** A curve without CM outlasts this many primes about once in 10^4. */
  private static final int QUICK_PRIMES = 7;

  /** For long polynomials, where a prime costs more than looking at H. */
  private static final int QUICK_PRIMES_LARGE_FIELD = 3;

  private static final int LARGE_DEGREE = 32;

  /** What {@link #probable} looks at before it believes a discriminant. */
  private static final int PROBABLE_PRIMES = 8;

  private Cm() {}

  /** Returns {@link HasCm} or {@link NoCm}: always a proof. */
  public static Verdict decide(Curve curve) {
    return run(curve, true, Explanation.NONE);
  }

  /**
   * Stops before computing the class polynomial. "No CM" is still proven, but CM is only {@link
   * Probable}: the degree and size of j fit one discriminant, and a few reductions do not object. A
   * minimal polynomial that passes is not checked for irreducibility.
   */
  public static Verdict probable(Curve curve) {
    return run(curve, false, Explanation.NONE);
  }

  static Verdict run(Curve curve, boolean prove, Explanation explanation) {
    FrobeniusScan scan = new FrobeniusScan(curve, explanation);
    boolean large = curve.fieldPolynomial().degree() > LARGE_DEGREE;
    int quick = !prove ? PROBABLE_PRIMES : large ? QUICK_PRIMES_LARGE_FIELD : QUICK_PRIMES;
    Certificate certificate = scan.advance(quick);
    if (certificate != null) {
      return noCm(curve, certificate);
    }

    IntegerPolynomial minimal = curve.minimalPolynomialOfJ();
    if (!minimal.leadingCoefficient().equals(BigInteger.ONE)) {
      return nonIntegral(curve, minimal, explanation);
    }
    OptionalLong candidate = ClassPolynomials.candidateDiscriminant(minimal);
    if (candidate.isPresent() && scan.allows(candidate.getAsLong())) {
      long d = candidate.getAsLong();
      explanation.add(
          () ->
              "j is integral of degree "
                  + minimal.degree()
                  + ", and only D = "
                  + d
                  + " fits its size.");
      if (!prove) {
        return new Probable(true, d);
      }
      if (isClassPolynomial(minimal, d, explanation)) {
        return hasCm(curve, d, minimal.degree());
      }
    }

    explanation.add(
        () -> "The minimal polynomial of j is no class polynomial. Two reductions will show that.");
    requireField(curve); // The scan of a reducible polynomial need not end.
    while (certificate == null) {
      certificate = scan.advance(QUICK_PRIMES);
    }
    return new NoCm(certificate);
  }

  static boolean isClassPolynomial(IntegerPolynomial minimal, long d, Explanation explanation) {
    boolean equal = ClassPolynomials.hilbert(d).equals(minimal);
    explanation.add(
        () ->
            "The class polynomial of "
                + d
                + (equal ? " is" : " is not")
                + " the minimal polynomial of j.");
    return equal;
  }

  static Verdict hasCm(Curve curve, long d, int classNumber) {
    return new HasCm(d, isOverBaseField(curve, d, classNumber), new ClassPolynomial(d));
  }

  static Verdict nonIntegral(Curve curve, IntegerPolynomial minimal, Explanation explanation) {
    explanation.add(() -> "The minimal polynomial of j is not monic.");
    return noCm(curve, new NonIntegralJ(minimal.leadingCoefficient()));
  }

  static Verdict noCm(Curve curve, Certificate certificate) {
    requireField(curve);
    return new NoCm(certificate);
  }

  /** Throws if the curve came from a reducible "minimal" polynomial. */
  static void requireField(Curve curve) {
    var unused = curve.field();
  }

  /** The CM is defined over L exactly when L contains √D, and Q(j, √D) has degree 2h. */
  static boolean isOverBaseField(Curve curve, long discriminant, int classNumber) {
    return curve.fieldPolynomial().degree() % (2 * classNumber) == 0
        && curve.field().hasSquareRootOf(BigInteger.valueOf(discriminant));
  }
}
