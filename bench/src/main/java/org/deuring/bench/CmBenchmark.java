package org.deuring.bench;

import java.util.function.Supplier;
import org.deuring.cmtest.CmMethod;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Verdict;
import org.deuring.cmtest.Verifier;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each CM method, from a curve that has nothing cached to its verdict. */
@SuppressWarnings("NullAway.Init")
public class CmBenchmark extends Suite {
  private static final NumberField QUARTIC = NumberField.parse("a^4-a^3+2*a-3");

  @Param({"auto", "direct", "randomized", "frobenius-gcd", "galois"})
  public String method;

  /** A curve without CM over a quartic field, or the class number of one with CM. */
  @Param({"none", "2", "20"})
  public String cm;

  private CmMethod test;
  private Supplier<Curve> curve;

  @Setup
  public void prepare() {
    test =
        switch (method) {
          case "auto" -> CmMethod.auto();
          case "direct" -> CmMethod.direct();
          case "randomized" -> CmMethod.randomized();
          case "frobenius-gcd" -> CmMethod.frobeniusGcd();
          default -> CmMethod.galois();
        };
    if (cm.equals("none")) {
      curve =
          () ->
              Curve.parse(
                  QUARTIC,
                  "[a^2-1,a^3+a,1,-311*a^3+74*a^2-908*a+12,48213*a^3-771902*a^2+5*a-340117]");
      check(decide() instanceof Verdict.NoCm noCm && Verifier.fault(curve.get(), noCm).isEmpty());
      return;
    }
    long d = Inputs.discriminant(Integer.parseInt(cm));
    IntegerPolynomial polynomial = ClassPolynomials.hilbert(d);
    curve = () -> Curve.ofMinimalPolynomial(polynomial);
    Verdict verdict = decide();
    check(
        verdict instanceof Verdict.HasCm proven
            ? proven.discriminant() == d
            : verdict.equals(new Verdict.Probable(true, method.equals("randomized") ? 0 : d)));
  }

  @Benchmark
  public Verdict decide() {
    return test.decide(curve.get());
  }
}
