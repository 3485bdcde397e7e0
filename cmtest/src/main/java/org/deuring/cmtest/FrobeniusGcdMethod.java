package org.deuring.cmtest;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.cmtest.Certificate.FrobeniusFields;
import org.deuring.cmtest.Certificate.Reduction;
import org.deuring.cmtest.Verdict.Probable;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * The one-sided method: with CM by D, every w = a² − 4p at an ordinary prime is a square times D.
 * The paper waits for their gcd to reach 1 or D, but it need do neither. So two w that differ by a
 * non-square prove that there is no CM, and an isogeny volcano takes the surplus square off the
 * gcd.
 */
final class FrobeniusGcdMethod implements CmMethod {
  /** Primes this large rarely agree by chance, and divide no conductor within reach. */
  private static final long PRIMES_ABOVE = 1 << 24;

  private static final int ORDINARY_PRIMES = 8;

  @Override
  public Verdict decide(Curve curve, Explanation explanation) {
    Cm.requireField(curve);
    DegreeOnePrimes primes = new DegreeOnePrimes(curve.fieldPolynomial(), PRIMES_ABOVE);
    List<Reduction> ordinary = new ArrayList<>();
    long gcd = 0;
    for (int index = 0; ; index++) {
      DegreeOnePrime prime = primes.get(index);
      ShortModel model = curve.reduce(prime);
      if (model == null || model.isSingular()) {
        explanation.add(() -> "At " + prime + " the model is bad.");
        continue;
      }
      Reduction reduction = new Reduction(prime.p, prime.root, model.trace());
      if (reduction.trace() == 0) {
        explanation.add(() -> "At " + prime + " the trace is 0: supersingular.");
        continue;
      }
      ordinary.add(reduction);
      gcd = Words.gcd(gcd, reduction.discriminant());
      long common = gcd;
      explanation.add(
          () ->
              "At "
                  + prime
                  + " the trace is "
                  + reduction.trace()
                  + ", so w = "
                  + reduction.discriminant()
                  + " and the gcd is "
                  + common
                  + ".");
      if (!FrobeniusScan.haveSameField(ordinary.get(0).discriminant(), reduction.discriminant())) {
        explanation.add(() -> "That w is no square times the first.");
        return new Verdict.NoCm(new FrobeniusFields(ordinary.get(0), reduction));
      }
      if (ordinary.size() == ORDINARY_PRIMES) {
        long d =
            model.toCurve().endomorphismDiscriminant(BigInteger.valueOf(-gcd)).longValueExact();
        explanation.add(
            () ->
                "The volcanoes of the last reduction take a square "
                    + common / -d
                    + " off the gcd, and leave "
                    + d
                    + ".");
        return new Probable(true, d);
      }
    }
  }
}
