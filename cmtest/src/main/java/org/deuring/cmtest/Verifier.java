package org.deuring.cmtest;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import org.deuring.cmtest.Certificate.ClassPolynomial;
import org.deuring.cmtest.Certificate.FrobeniusFields;
import org.deuring.cmtest.Certificate.NoClassPolynomial;
import org.deuring.cmtest.Certificate.NonIntegralJ;
import org.deuring.cmtest.Certificate.NonSolvableImage;
import org.deuring.cmtest.Verdict.HasCm;
import org.deuring.cmtest.Verdict.NoCm;
import org.deuring.cmtest.internal.reduction.CurveModel;
import org.deuring.cmtest.internal.verify.ReductionCheck;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;

/**
 * Checks a verdict against its curve, by recomputing each claim.
 *
 * <p>It has its own reduction of the curve, comparison of Frobenius fields and test of Galois
 * witnesses, and runs no code of any {@link CmMethod}. It shares with them the curve's j-invariant
 * and the layers below: field arithmetic, minimal polynomials, the test for a square root in the
 * field, {@link ClassPolynomials}, and the point counter, which the search uses where it has no
 * table of traces. A fault in those could pass both.
 */
public final class Verifier {
  private Verifier() {}

  /** Returns why the verdict is not proven by its certificate, or nothing if it is. */
  public static Optional<String> fault(Curve curve, Verdict verdict) {
    return fault(curve.model(), verdict);
  }

  private static Optional<String> fault(CurveModel curve, Verdict verdict) {
    if (verdict instanceof HasCm hasCm) {
      return hasCmFault(curve, hasCm);
    }
    if (!(verdict instanceof NoCm noCm)) {
      return Optional.of("the verdict is not proven, so it has no certificate");
    }
    curve.requireField();
    if (noCm.certificate() instanceof FrobeniusFields pair) {
      return new ReductionCheck(curve).fault(pair);
    }
    if (noCm.certificate() instanceof NonIntegralJ claim) {
      BigInteger leading = curve.minimalPolynomialOfJ().leadingCoefficient();
      return leading.equals(BigInteger.ONE)
          ? Optional.of("j is an algebraic integer")
          : faultIf(
              !leading.equals(claim.leadingCoefficient()),
              "the minimal polynomial of j has another leading coefficient");
    }
    if (noCm.certificate() instanceof NonSolvableImage image) {
      return new ReductionCheck(curve).fault(image);
    }
    if (noCm.certificate() instanceof NoClassPolynomial) {
      IntegerPolynomial minimal = curve.minimalPolynomialOfJ();
      long d = ClassPolynomials.candidateDiscriminant(minimal).orElse(0);
      return faultIf(
          d != 0 && ClassPolynomials.hilbert(d).equals(minimal),
          "the minimal polynomial of j is the class polynomial of " + d);
    }
    return Optional.of("this kind of certificate does not prove that there is no CM");
  }

  private static Optional<String> hasCmFault(CurveModel curve, HasCm verdict) {
    long d = verdict.discriminant();
    if (!(verdict.certificate() instanceof ClassPolynomial certificate)) {
      return Optional.of("this kind of certificate does not prove CM");
    }
    if (certificate.discriminant() != d) {
      return Optional.of("the verdict and its certificate name different discriminants");
    }
    // The cheap test comes first, so that a forged discriminant cannot demand a huge computation.
    IntegerPolynomial minimal = curve.minimalPolynomialOfJ();
    if (!ClassPolynomials.candidateDiscriminant(minimal).equals(OptionalLong.of(d))
        || !ClassPolynomials.hilbert(d).equals(minimal)) {
      return Optional.of("the minimal polynomial of j is not the class polynomial of " + d);
    }
    // Q(j, √D) has degree 2h. That test spares Q(j) itself a proof of irreducibility.
    boolean overBaseField =
        curve.fieldPolynomial().degree() % (2 * minimal.degree()) == 0
            && curve.field().hasSquareRootOf(BigInteger.valueOf(d));
    return faultIf(
        overBaseField != verdict.overBaseField(),
        "the CM is " + (verdict.overBaseField() ? "not " : "") + "defined over the base field");
  }

  private static Optional<String> faultIf(boolean faulty, String reason) {
    return faulty ? Optional.of(reason) : Optional.empty();
  }
}
