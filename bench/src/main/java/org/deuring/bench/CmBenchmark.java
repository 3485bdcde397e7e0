package org.deuring.bench;

import org.deuring.cmtest.Cm;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Verdict;
import org.deuring.cmtest.Verifier;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The default CM test, from text or a polynomial to a proven verdict. */
public class CmBenchmark extends Suite {
  private static final String QUARTIC_CURVE =
      "[a^2-1,a^3+a,1,-311*a^3+74*a^2-908*a+12,48213*a^3-771902*a^2+5*a-340117]";

  private final NumberField quartic = NumberField.parse("a^4-a^3+2*a-3");
  private final NumberField golden = NumberField.parse("a^2-a-1");
  private final IntegerPolynomial classNumber200 = ClassPolynomials.hilbert(-955_900);

  @Setup
  public void prepare() {
    check(Verifier.fault(Curve.parse(quartic, QUARTIC_CURVE), withoutCm()).isEmpty());
    check(classNumberTwo() instanceof Verdict.HasCm cm && cm.discriminant() == -15);
    check(classNumberTwoHundred() instanceof Verdict.HasCm cm && cm.discriminant() == -955_900);
  }

  @Benchmark
  public Verdict withoutCm() {
    return Cm.decide(Curve.parse(quartic, QUARTIC_CURVE));
  }

  @Benchmark
  public Verdict classNumberTwo() {
    return Cm.decide(Curve.parse(golden, "[1,-1,a,-2*a,a]"));
  }

  @Benchmark
  public Verdict classNumberTwoHundred() {
    return Cm.decide(Curve.ofMinimalPolynomial(classNumber200));
  }
}
