package org.deuring.schoof.internal.isogeny;

import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyModulus;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.FieldKernel;

/**
 * Discrete logarithms to a base P of odd order, a point over F_q[x]/(h). A y-coordinate is given as
 * its ratio to that of P.
 */
public final class TorsionLog {
  private final TorsionRing ring;
  private final PolyModulus modulus;
  private final DivisionPolynomials base;

  public TorsionLog(TorsionRing ring, Poly baseX) {
    this.ring = ring;
    modulus = ring.modulus;
    base = DivisionPolynomials.at(ring, baseX);
  }

  /** A fraction, and the vectors that take the top coefficient of a product with each part. */
  private record Fraction(Poly top, Poly bottom, Poly topForm, Poly bottomForm) {}

  /**
   * Returns a k with Q = ±k·P, for the prime order ℓ. It matches a·P with b·Q for a few b, so that
   * a stays below ℓ/b. Each pair is screened on one coefficient, at two dot products.
   */
  public int upToSign(Poly targetX, int order) {
    int multiples = Math.max(1, (int) (Math.sqrt(order) / 3));
    List<Fraction> targets = new ArrayList<>(List.of(fraction(targetX, ring.one())));
    if (multiples > 1) {
      DivisionPolynomials target = DivisionPolynomials.at(ring, targetX);
      for (int b = 2; b <= multiples; b++) {
        Poly bottom = target.denominator(b);
        targets.add(fraction(target.numerator(b, bottom), bottom));
      }
    }
    for (int a = 1; 2 * a < order; a++) {
      Poly bottom = base.denominator(a);
      Poly top = base.numerator(a, bottom);
      for (int b = 1; b <= multiples; b++) {
        Fraction other = targets.get(b - 1);
        if (apply(other.topForm, bottom).equals(apply(other.bottomForm, top))
            && modulus.multiply(other.top, bottom).equals(modulus.multiply(other.bottom, top))) {
          int k = (int) (a * Words.inverse(b, order) % order);
          return Math.min(k, order - k);
        }
      }
    }
    throw new IllegalStateException("a point of order " + order + " is no multiple of the base");
  }

  public boolean hasX(int k, Poly x) {
    Poly bottom = base.denominator(k);
    return modulus.multiply(x, bottom).equals(base.numerator(k, bottom));
  }

  /** Returns k or −k, for the point ±k·P whose y is y(P)·top/bottom. */
  public int withSign(int k, Poly top, Poly bottom) {
    Poly denominator = base.denominator(k);
    Poly left = modulus.multiply(top, modulus.multiply(denominator, denominator));
    return left.equals(modulus.multiply(bottom, base.yNumerator(k))) ? k : -k;
  }

  private Fraction fraction(Poly top, Poly bottom) {
    return new Fraction(top, bottom, form(top), form(bottom));
  }

  /** The top coefficient of u·v mod h is the residue of u·v/h at infinity. */
  private Poly form(Poly u) {
    return u.shift(modulus.modulus().degree()).quotient(modulus.modulus());
  }

  private FieldElement apply(Poly form, Poly v) {
    Raw raw = Raw.access();
    FieldKernel kernel = raw.kernel(v.field());
    int top = modulus.modulus().degree() - 1;
    int first = top - form.degree();
    long[] out = kernel.allocate(1);
    kernel.dotInto(
        out,
        0,
        raw.words(v),
        first,
        raw.words(form),
        form.degree(),
        -1,
        Math.max(0, v.degree() - first + 1));
    return raw.element(v.field(), out, 0);
  }
}
