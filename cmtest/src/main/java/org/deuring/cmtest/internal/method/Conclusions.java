package org.deuring.cmtest.internal.method;

import java.math.BigInteger;
import org.deuring.cmtest.Certificate;
import org.deuring.cmtest.Certificate.ClassPolynomial;
import org.deuring.cmtest.Certificate.NonIntegralJ;
import org.deuring.cmtest.Explanation;
import org.deuring.cmtest.Verdict;
import org.deuring.cmtest.Verdict.HasCm;
import org.deuring.cmtest.Verdict.NoCm;
import org.deuring.cmtest.internal.reduction.CurveModel;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;

/** The last steps that all methods share, from a finding to a proven verdict. */
public final class Conclusions {
  private Conclusions() {}

  public static boolean isClassPolynomial(
      IntegerPolynomial minimal, long d, Explanation explanation) {
    return isClassPolynomial(minimal, d, ClassPolynomials.standard(), explanation);
  }

  static boolean isClassPolynomial(
      IntegerPolynomial minimal, long d, ClassPolynomials polynomials, Explanation explanation) {
    boolean equal = polynomials.overIntegers(d).equals(minimal);
    explanation.add(
        () ->
            "The class polynomial of "
                + d
                + (equal ? " is" : " is not")
                + " the minimal polynomial of j.");
    return equal;
  }

  public static Verdict hasCm(CurveModel curve, long d, int classNumber) {
    return new HasCm(d, isOverBaseField(curve, d, classNumber), new ClassPolynomial(d));
  }

  public static Verdict nonIntegral(
      CurveModel curve, IntegerPolynomial minimal, Explanation explanation) {
    explanation.add(() -> "The minimal polynomial of j is not monic.");
    return noCm(curve, new NonIntegralJ(minimal.leadingCoefficient()));
  }

  public static Verdict noCm(CurveModel curve, Certificate certificate) {
    curve.requireField();
    return new NoCm(certificate);
  }

  /** The CM is defined over L exactly when L contains √D, and Q(j, √D) has degree 2h. */
  private static boolean isOverBaseField(CurveModel curve, long discriminant, int classNumber) {
    return curve.fieldPolynomial().degree() % (2 * classNumber) == 0
        && curve.field().hasSquareRootOf(BigInteger.valueOf(discriminant));
  }
}
