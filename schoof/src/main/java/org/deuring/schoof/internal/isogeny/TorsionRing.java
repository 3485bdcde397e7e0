package org.deuring.schoof.internal.isogeny;

import java.math.BigInteger;
import java.util.function.Function;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyModulus;
import org.deuring.poly.internal.factor.NormRing;
import org.deuring.schoof.internal.group.ShortForm;
import org.jspecify.annotations.Nullable;

/**
 * The ring F_q[x]/(h), where the points whose x-coordinates are the roots of h live. Over an
 * extension it is held as a {@link NormRing} if it can be, so the curve's coefficients are elements
 * like any other. It belongs to one thread.
 */
public final class TorsionRing {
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
    return norm == null ? modulus.power(cubic(), q.shiftRight(1)) : norm.character(cubic());
  }

  /** Returns the factor of h at whose roots an element vanishes. */
  public Poly commonFactor(Poly element) {
    return h.gcd(norm == null ? element : norm.project(element));
  }
}
