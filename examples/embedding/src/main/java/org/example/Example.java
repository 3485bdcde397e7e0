package org.example;

import java.math.BigInteger;
import org.deuring.cmtest.Cm;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Verdict;
import org.deuring.schoof.EllipticCurve;

/** One line from text to a verdict, and one from p, a and b to a group order. */
public final class Example {
  private Example() {}

  public static void main(String[] args) {
    Verdict verdict = Cm.decide(Curve.parse("[1,-1,a,-2*a,a] over a^2-a-1"));
    if (verdict instanceof Verdict.HasCm cm) {
      System.out.println("CM by " + cm.discriminant());
    }

    BigInteger p = BigInteger.TWO.pow(127).subtract(BigInteger.ONE);
    System.out.println(EllipticCurve.of(p, BigInteger.ONE, BigInteger.ONE).order() + " points");
  }
}
