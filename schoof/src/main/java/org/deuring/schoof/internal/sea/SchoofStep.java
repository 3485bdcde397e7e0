package org.deuring.schoof.internal.sea;

import java.math.BigInteger;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyModulus;
import org.deuring.poly.PolyRing;
import org.deuring.schoof.internal.group.ShortForm;
import org.deuring.schoof.internal.isogeny.DivisionPolynomials;
import org.deuring.schoof.internal.isogeny.TorsionLog;
import org.deuring.schoof.internal.isogeny.TorsionRing;
import org.deuring.schoof.internal.search.TraceResidues;

/**
 * Schoof's step: the trace modulo a prime ℓ ≠ p, from π²P + q·P = t·πP on the generic point of
 * order ℓ, which lives modulo the division polynomial of degree (ℓ² − 1)/2.
 */
final class SchoofStep {
  private SchoofStep() {}

  /** Points of order 2 show the trace modulo 2, and modulo 4 if there are any. */
  static TraceResidues moduloTwo(ShortForm curve) {
    PolyRing ring = curve.ring();
    Poly cubic = curve.cubic();
    Poly roots = cubic.gcd(ring.prepare(cubic).powerOfX(curve.q()).minus(ring.x()));
    if (roots.degree() == 0) {
      return TraceResidues.exactly(2, 2, 1);
    }
    // A lone point (e, 0) is a double exactly when the cubic's derivative at e is a square.
    FieldElement root = roots.coefficient(0).negate();
    boolean fourDivides = roots.degree() == 3 || cubic.derivative().evaluate(root).isSquare();
    return TraceResidues.exactly(2, 4, Words.remainder(curve.q(), 4) + (fourDivides ? 1 : 3));
  }

  static TraceResidues modulo(ShortForm curve, int l) {
    return TraceResidues.exactly(l, l, trace(curve, l, DivisionPolynomials.of(curve, l)));
  }

  /** Any factor of the division polynomial will do. A point here is (X, y·Y). */
  private static int trace(ShortForm curve, int l, Poly factor) {
    TorsionRing ring = new TorsionRing(curve, factor);
    PolyModulus m = ring.modulus;
    Poly cubic = ring.cubic();
    BigInteger q = curve.q();
    Poly x1 = ring.frobeniusOfX();
    Poly y1 = ring.frobeniusOfY();
    var frobenius = m.composition(x1, 2);
    Poly x2 = frobenius.apply(x1);
    Poly y2 = m.multiply(y1, frobenius.apply(y1));

    int k = (int) Words.remainder(q, l);
    int small = Math.min(k, l - k);
    DivisionPolynomials multiples = DivisionPolynomials.at(ring, ring.x());
    Poly bottom = multiples.denominator(small);
    Poly scale = m.inverse(bottom).orElseThrow();
    Poly xk = m.multiply(multiples.numerator(small, bottom), scale);
    Poly yk = m.multiply(multiples.yNumerator(small), m.multiply(scale, scale));
    yk = small == k ? yk : yk.negate();

    Poly rise = y2.minus(yk);
    Poly run = x2.minus(xk);
    if (run.isZero()) {
      if (m.modulus().gcd(y2.plus(yk)).degree() > 0) {
        return 0;
      }
      rise = m.multiply(xk, xk).times(xk.field().element(3)).plus(ring.a);
      run = m.multiply(cubic, yk.plus(yk));
    }
    Poly.Bezout bezout = m.modulus().extendedGcd(run);
    if (bezout.gcd().degree() > 0) {
      return trace(curve, l, ring.commonFactor(bezout.gcd()));
    }
    Poly slope = m.multiply(rise, bezout.right());
    Poly x = m.multiply(m.multiply(slope, slope), cubic).minus(x2).minus(xk);
    Poly y = m.multiply(slope, xk.minus(x)).minus(yk);
    TorsionLog log = new TorsionLog(ring, x1);
    return log.withSign(log.upToSign(x, l), y, y1);
  }
}
