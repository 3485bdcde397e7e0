package org.deuring.cmmethod;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.Point;

/** The oracle of the verifier: it tests each number, and multiplies points over the field. */
final class Chains {
  private Chains() {}

  static boolean isProof(Primality.Prime claim) {
    BigInteger n = claim.n();
    for (PrimeStep any : claim.steps()) {
      if (n.signum() <= 0 || n.bitLength() <= Long.SIZE) {
        break;
      }
      if (!(any instanceof PrimeStep.Elliptic step)
          || !step.n().equals(n)
          || !n.isProbablePrime(40)
          || step.s().signum() <= 0) {
        return false;
      }
      BigInteger[] q = n.add(ONE).subtract(step.t()).divideAndRemainder(step.s());
      BigInteger b =
          step.y().pow(2).subtract(step.x().pow(3)).subtract(step.a().multiply(step.x()));
      FiniteField field = FiniteField.prime(n);
      EllipticCurve curve =
          EllipticCurve.ifSmooth(List.of(field.element(step.a()), field.element(b))).orElse(null);
      if (curve == null
          || q[1].signum() != 0
          || q[0].signum() <= 0
          || q[0].sqrt().pow(4).compareTo(n) <= 0) {
        return false;
      }
      Point point = curve.multiply(curve.point(step.x(), step.y()), step.s());
      if (point.isInfinity() || !curve.multiply(point, q[0]).isInfinity()) {
        return false;
      }
      n = q[0];
    }
    return n.signum() > 0 && n.bitLength() <= Long.SIZE && n.isProbablePrime(40);
  }
}
