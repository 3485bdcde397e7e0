package org.deuring.cmtest;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.deuring.cmtest.Certificate.ClassPolynomial;
import org.deuring.cmtest.Certificate.FrobeniusFields;
import org.deuring.cmtest.Certificate.NonIntegralJ;
import org.deuring.cmtest.Certificate.Reduction;
import org.deuring.cmtest.Verdict.HasCm;
import org.deuring.cmtest.Verdict.NoCm;
import org.deuring.cmtest.Verdict.Probable;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private static final NumberField FIELD = NumberField.parse("a^2-a-1");
  private static final Curve WITH_CM = Curve.parse(FIELD, "[1,-1,a,-2*a,a]");
  private static final Curve WITHOUT_CM = Curve.parse(FIELD, "[1,a+1,a,a,0]");

  private static void assertRejected(Curve curve, Verdict verdict, String reason) {
    String fault = Verifier.fault(curve, verdict).orElse("accepted");
    assertTrue(fault.contains(reason), fault);
  }

  private static NoCm pair(Reduction first, Reduction second) {
    return new NoCm(new FrobeniusFields(first, second));
  }

  @Test
  void rejectsChangedReductions() {
    FrobeniusFields good = (FrobeniusFields) ((NoCm) Cm.decide(WITHOUT_CM)).certificate();
    Reduction r = good.first();
    Reduction s = good.second();
    assertRejected(WITHOUT_CM, pair(new Reduction(121, r.root(), r.trace()), s), "not a prime");
    assertRejected(WITHOUT_CM, pair(new Reduction(-7, r.root(), r.trace()), s), "not a prime");
    assertRejected(WITHOUT_CM, pair(new Reduction(131, r.root(), r.trace()), s), "not a root");
    assertRejected(
        WITHOUT_CM, pair(r, new Reduction(s.p(), s.root() + 1, s.trace())), "not a root");
    assertRejected(WITHOUT_CM, pair(r, new Reduction(s.p(), s.root() + s.p(), s.trace())), "root");
    assertRejected(WITHOUT_CM, pair(r, new Reduction(s.p(), s.root(), -s.trace())), "the trace");
    assertRejected(WITHOUT_CM, pair(r, r), "same Frobenius field");
    assertRejected(WITH_CM, new NoCm(good), "the trace");
  }

  @Test
  void rejectsTrueReductionsThatProveNothing() {
    Curve curve = Curve.parse("[1,0]");
    assertRejected(curve, pair(new Reduction(5, 0, 2), new Reduction(7, 0, 0)), "supersingular");
    assertRejected(curve, pair(new Reduction(5, 0, 2), new Reduction(13, 0, -6)), "same");
    assertRejected(
        Curve.parse("[5,0]"), pair(new Reduction(5, 0, 0), new Reduction(7, 0, 0)), "bad");
  }

  @Test
  void rejectsChangedClaimsOfCm() {
    Certificate good = new ClassPolynomial(-15);
    assertRejected(WITH_CM, new HasCm(-60, false, good), "different discriminants");
    assertRejected(WITH_CM, new HasCm(-60, false, new ClassPolynomial(-60)), "not the class");
    assertRejected(WITH_CM, new HasCm(-15, true, good), "base field");
    assertRejected(WITHOUT_CM, new HasCm(-15, false, good), "not the class");
    Curve nearMiss =
        Curve.ofMinimalPolynomial(ClassPolynomials.hilbert(-15).plus(IntegerPolynomial.of(1)));
    assertRejected(nearMiss, new HasCm(-15, false, good), "not the class");
    assertRejected(WITH_CM, new NoCm(good), "does not prove");
    assertRejected(WITH_CM, new Probable(true, -15), "not proven");
  }

  @Test
  void rejectsFalseDenominators() {
    assertRejected(WITH_CM, new NoCm(new NonIntegralJ(BigInteger.ONE)), "algebraic integer");
    assertRejected(Curve.parseJ("1/3"), new NoCm(new NonIntegralJ(BigInteger.TWO)), "another");
  }
}
