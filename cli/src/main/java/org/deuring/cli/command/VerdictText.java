package org.deuring.cli.command;

import java.util.stream.Collectors;
import org.deuring.cmtest.Certificate;
import org.deuring.cmtest.Certificate.ClassPolynomial;
import org.deuring.cmtest.Certificate.FrobeniusFields;
import org.deuring.cmtest.Certificate.NoClassPolynomial;
import org.deuring.cmtest.Certificate.NonSolvableImage;
import org.deuring.cmtest.Certificate.Reduction;
import org.deuring.cmtest.Verdict;
import org.deuring.cmtest.Verdict.HasCm;
import org.deuring.cmtest.Verdict.NoCm;
import org.deuring.cmtest.Verdict.Probable;
import org.deuring.cmtest.Verdict.Undecided;

/** A verdict for a person: the answer, how sure it is, and why. */
final class VerdictText {
  private VerdictText() {}

  static String describe(Verdict verdict) {
    if (verdict instanceof HasCm cm) {
      return "CM by the order of discriminant "
          + cm.discriminant()
          + ".\n"
          + reason(cm.certificate())
          + "\nThe CM is "
          + (cm.overBaseField()
              ? "defined over the base field."
              : "defined only after adjoining sqrt(" + cm.discriminant() + ").");
    }
    if (verdict instanceof NoCm noCm) {
      return "No CM.\n" + reason(noCm.certificate());
    }
    if (verdict instanceof Probable probable) {
      String order =
          probable.discriminant() == 0
              ? ""
              : " by the order of discriminant " + probable.discriminant();
      return (probable.cm() ? "Probably CM" + order : "Probably no CM")
          + ".\nNot proven: this rests on evidence that could mislead. The default test gives a proof.";
    }
    return "Undecided: " + ((Undecided) verdict).reason();
  }

  private static String reason(Certificate certificate) {
    if (certificate instanceof FrobeniusFields pair) {
      return "Proven: its reductions at primes above "
          + pair.first().p()
          + " and "
          + pair.second().p()
          + " are ordinary, with traces "
          + pair.first().trace()
          + " and "
          + pair.second().trace()
          + ".\nTheir Frobenius fields "
          + field(pair.first())
          + " and "
          + field(pair.second())
          + " differ, and a CM field would be both.";
    }
    if (certificate instanceof NonSolvableImage image) {
      return "Proven: " + witnesses(image) + ".\nWith CM, every image would be solvable.";
    }
    if (certificate instanceof NoClassPolynomial) {
      return "Proven: the minimal polynomial of j is none of the class polynomials that its size allows.";
    }
    if (certificate instanceof ClassPolynomial polynomial) {
      return "Proven: the minimal polynomial of j is exactly the Hilbert class polynomial of "
          + polynomial.discriminant()
          + ".";
    }
    return "Proven: j is not an algebraic integer, and the j of every CM curve is one.";
  }

  static String witnesses(NonSolvableImage image) {
    return image.witnesses().stream()
        .map(witness -> witness.trace() + " above " + witness.p())
        .collect(
            Collectors.joining(
                " and ",
                "Frobenius elements with the traces ",
                " fit in no solvable subgroup of GL2(F_" + image.ell() + ")"));
  }

  private static String field(Reduction reduction) {
    return "Q(sqrt(" + reduction.discriminant() + "))";
  }
}
