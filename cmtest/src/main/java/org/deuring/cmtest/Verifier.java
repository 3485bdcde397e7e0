package org.deuring.cmtest;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import org.deuring.cmtest.Certificate.ClassPolynomial;
import org.deuring.cmtest.Certificate.FrobeniusFields;
import org.deuring.cmtest.Certificate.NoClassPolynomial;
import org.deuring.cmtest.Certificate.NonIntegralJ;
import org.deuring.cmtest.Certificate.NonSolvableImage;
import org.deuring.cmtest.Certificate.Reduction;
import org.deuring.cmtest.Verdict.HasCm;
import org.deuring.cmtest.Verdict.NoCm;
import org.deuring.montgomery.Primes;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;

/**
 * Checks a verdict against its curve. It recomputes each claim, and takes nothing from the search.
 */
public final class Verifier {
  private Verifier() {}

  /** Returns why the verdict is not proven by its certificate, or nothing if it is. */
  public static Optional<String> fault(Curve curve, Verdict verdict) {
    if (verdict instanceof HasCm hasCm) {
      return hasCmFault(curve, hasCm);
    }
    if (!(verdict instanceof NoCm noCm)) {
      return Optional.of("the verdict is not proven, so it has no certificate");
    }
    Cm.requireField(curve);
    if (noCm.certificate() instanceof FrobeniusFields pair) {
      return reductionFault(curve, pair.first())
          .or(() -> reductionFault(curve, pair.second()))
          .or(
              () ->
                  faultIf(
                      pair.first().trace() == 0 || pair.second().trace() == 0,
                      "a reduction is supersingular"))
          .or(
              () ->
                  faultIf(
                      FrobeniusScan.haveSameField(
                          pair.first().discriminant(), pair.second().discriminant()),
                      "the two reductions have the same Frobenius field"));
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
      return imageFault(curve, image);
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

  private static Optional<String> imageFault(Curve curve, NonSolvableImage image) {
    if (image.ell() < 5 || !Primes.isPrime(image.ell())) {
      return Optional.of("ell must be a prime from 5");
    }
    ImageWitnesses witnesses = new ImageWitnesses(image.ell());
    for (Reduction witness : image.witnesses()) {
      Optional<String> fault = reductionFault(curve, witness);
      if (fault.isPresent()) {
        return fault;
      }
      if (!new DegreeOnePrime(witness.p(), witness.root())
          .isSimpleRootOf(curve.fieldPolynomial())) {
        return Optional.of(witness.root() + " is a multiple root modulo " + witness.p());
      }
      witnesses.add(witness);
    }
    return faultIf(
        witnesses.proof().isEmpty(), "these Frobenius elements do not rule out a solvable image");
  }

  private static Optional<String> hasCmFault(Curve curve, HasCm verdict) {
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
    return faultIf(
        Cm.isOverBaseField(curve, d, minimal.degree()) != verdict.overBaseField(),
        "the CM is " + (verdict.overBaseField() ? "not " : "") + "defined over the base field");
  }

  private static Optional<String> reductionFault(Curve curve, Reduction claim) {
    long p = claim.p();
    if (p < 5 || p >= DegreeOnePrime.LIMIT || !Primes.isPrime(p)) {
      return Optional.of(p + " is not a prime from 5 to 2^29");
    }
    DegreeOnePrime prime = new DegreeOnePrime(p, Math.floorMod(claim.root(), p));
    if (prime.root != claim.root() || prime.evaluate(curve.fieldPolynomial()) != 0) {
      return Optional.of(claim.root() + " is not a root of the field's polynomial modulo " + p);
    }
    ShortModel model = curve.reduce(prime);
    if (model == null || model.isSingular()) {
      return Optional.of("the model has bad reduction at " + p);
    }
    long trace = model.countedTrace();
    return faultIf(
        trace != claim.trace(), "the trace at " + p + " is " + trace + ", not " + claim.trace());
  }

  private static Optional<String> faultIf(boolean faulty, String reason) {
    return faulty ? Optional.of(reason) : Optional.empty();
  }
}
