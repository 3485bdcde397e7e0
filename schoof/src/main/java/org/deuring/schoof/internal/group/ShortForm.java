package org.deuring.schoof.internal.group;

import java.math.BigInteger;
import java.util.List;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyRing;

/** The curve y² = x³ + a·x + b, in a characteristic above 3. */
public record ShortForm(FieldElement a, FieldElement b) {
  public FiniteField field() {
    return a.field();
  }

  public PolyRing ring() {
    return field().polynomials();
  }

  public BigInteger q() {
    return field().order();
  }

  public Poly cubic() {
    return ring().of(List.of(b, a, field().zero(), field().one()));
  }

  /** Tells whether j is 0 or 1728, where Elkies's formulas divide by zero. */
  public boolean hasExtraAutomorphisms() {
    return a.isZero() || b.isZero();
  }

  public FieldElement j() {
    FieldElement top = a.square().times(a).times(4);
    return top.times(1728).dividedBy(top.plus(b.square().times(27)));
  }
}
