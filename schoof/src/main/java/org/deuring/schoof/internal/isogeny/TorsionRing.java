package org.deuring.schoof.internal.isogeny;

import java.math.BigInteger;
import java.util.function.Function;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyModulus;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.factor.NormRing;
import org.deuring.schoof.internal.group.ShortForm;
import org.jspecify.annotations.Nullable;

/**
 * The ring F_q[x]/(h), where the points whose x-coordinates are the roots of h live. Over an
 * extension it is held as a {@link NormRing} if it can be, so the curve's coefficients are elements
 * like any other. It belongs to one thread.
 */
public final class TorsionRing {
  /** Below this, finding the polynomial of y² costs more than it saves. */
  private static final int MIN_DEGREE_FOR_NORM = 6;

  public final PolyModulus modulus;
  public final Poly a;
  public final Poly b;
  private final Poly h;
  private final BigInteger q;
  private final @Nullable NormRing norm;

  public TorsionRing(ShortForm curve, Poly h) {
    this.h = h;
    q = curve.q();
    NormRing candidate = NormRing.suits(curve.field(), h.degree()) ? new NormRing(h.monic()) : null;
    Function<FieldElement, Poly> constants =
        candidate == null ? null : candidate.constants().orElse(null);
    if (candidate == null || constants == null) {
      norm = null;
      modulus = curve.ring().prepare(h);
      constants = curve.ring()::constant;
    } else {
      norm = candidate;
      modulus = candidate.modulus;
    }
    a = constants.apply(curve.a());
    b = constants.apply(curve.b());
  }

  public Poly x() {
    return modulus.reduce(modulus.modulus().ring().x());
  }

  public Poly one() {
    return modulus.modulus().ring().one();
  }

  /** Returns y². */
  public Poly cubic() {
    return modulus.reduce(one().shift(3).plus(a.shift(1)).plus(b));
  }

  /** Returns x^q. */
  public Poly frobeniusOfX() {
    return norm == null ? modulus.powerOfX(q) : norm.powerOfX(q);
  }

  /** Returns y^q/y. */
  public Poly frobeniusOfY() {
    if (norm != null) {
      return norm.character(cubic());
    }
    BigInteger half = q.shiftRight(1);
    if (h.degree() < MIN_DEGREE_FOR_NORM
        || Raw.access().kernel(h.field()).graeffeStepBytes(h.degree()) == 0) {
      return modulus.power(cubic(), half);
    }
    // Powers of the variable cost half as much, so y² becomes one, and is put back by Horner's
    // rule.
    Poly power = h.ring().prepare(polynomialOfCubic()).powerOfX(half);
    Poly cubic = cubic();
    Poly sum = h.ring().zero();
    for (int i = power.degree(); i >= 0; i--) {
      sum = modulus.reduce(sum.times(cubic)).plus(h.ring().constant(power.coefficient(i)));
    }
    return sum;
  }

  /**
   * Returns the polynomial in z whose roots are the values of y². Where x³ = (z − b) − a·x, h is
   * some u + v·x + w·x² with coefficients in F_q[z], and this is its norm.
   */
  private Poly polynomialOfCubic() {
    Poly c = h.ring().x().minus(b);
    Poly u = h.ring().zero();
    Poly v = u;
    Poly w = u;
    for (int i = h.degree(); i >= 0; i--) {
      Poly top = w;
      w = v;
      v = u.minus(top.times(a));
      u = top.times(c).plus(h.ring().constant(h.coefficient(i)));
    }
    // The determinant of the rows for h, x·h and x²·h.
    Poly cw = c.times(w);
    Poly cv = c.times(v);
    Poly middle = u.minus(a.times(w));
    Poly mixed = cw.minus(a.times(v));
    return u.times(middle.times(middle).minus(v.times(mixed)))
        .minus(v.times(cw.times(middle).minus(v.times(cv))))
        .plus(w.times(cw.times(mixed).minus(middle.times(cv))));
  }

  /** Returns the factor of h at whose roots an element vanishes. */
  public Poly commonFactor(Poly element) {
    return h.gcd(norm == null ? element : norm.project(element));
  }
}
