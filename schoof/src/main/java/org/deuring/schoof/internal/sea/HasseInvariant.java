package org.deuring.schoof.internal.sea;

import java.math.BigInteger;
import java.util.List;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FieldElement;
import org.deuring.poly.internal.factor.Coordinates;
import org.deuring.schoof.internal.group.Weierstrass;
import org.deuring.schoof.internal.search.CountContext;
import org.deuring.schoof.internal.search.MatchAndSort;
import org.deuring.schoof.internal.search.TraceResidues;

/**
 * The trace modulo p, in about p/3 steps. It is the norm to F_p of the Hasse invariant, the
 * coefficient of x^(p−1) in (x³ + A·x + B)^m for m = (p − 1)/2. That is the sum of
 * m!/(i!·j!·k!)·A^j·B^k over j = 2m − 3i and k = 2i − m, whose consecutive terms have a simple
 * ratio.
 */
public final class HasseInvariant {
  /** Below this, a product of three numbers below p fits a word. */
  static final int PRIME_BITS = 20;

  private HasseInvariant() {}

  /** Takes a curve in short form, with 3 &lt; p &lt; 2^20 and q &gt; 49. */
  public static BigInteger trace(Weierstrass curve, CountContext run) {
    TraceResidues known = residue(curve);
    int p = known.prime();
    int residue = known.values()[0];
    return curve.field.degree() == 1
        ? BigInteger.valueOf(2 * residue < p ? residue : residue - p)
        : MatchAndSort.trace(curve, List.of(known), run);
  }

  public static TraceResidues residue(Weierstrass curve) {
    int p = curve.field.characteristic().intValueExact();
    return TraceResidues.exactly(
        p, p, Coordinates.norm(of(curve.a4, curve.a6, p)).toBigInteger().longValue());
  }

  private static FieldElement of(FieldElement a, FieldElement b, int p) {
    int m = p / 2;
    int first = (m + 1) / 2;
    int last = 2 * m / 3;
    long[] multinomials = multinomials(p, first, last);
    if (a.isZero()) {
      return 3 * last == 2 * m ? b.power(2 * last - m).times(multinomials[last - first]) : a;
    }
    return a.field()
        .polynomials()
        .of(multinomials)
        .evaluate(b.square().dividedBy(a.power(3)))
        .times(a.power(2 * m - 3 * first))
        .times(b.power(2 * first - m));
  }

  /** Returns m!/(i!·j!·k!) mod p for i from first to last, with one inversion. */
  private static long[] multinomials(int p, int first, int last) {
    int m = p / 2;
    // At the first i, k is 0 or 1.
    long top = 1;
    long bottom = 1;
    for (int s = 1; s <= m - first; s++) {
      top = top * (first + s) % p;
      bottom = s <= 2 * m - 3 * first ? bottom * s % p : bottom;
    }
    long[] terms = new long[last - first + 1];
    terms[0] = top;
    for (int i = first; i < last; i++) {
      long j = 2L * m - 3L * i;
      terms[i + 1 - first] = j * (j - 1) * (j - 2) % p * terms[i - first] % p;
      bottom = bottom * growth(i, p) % p;
    }
    long inverse = Words.inverse(bottom, p);
    for (int i = last; i > first; i--) {
      terms[i - first] = terms[i - first] * inverse % p;
      inverse = inverse * growth(i - 1, p) % p;
    }
    terms[0] = top * inverse % p;
    return terms;
  }

  /** Returns the factor by which i!·k! grows from i to i + 1. */
  private static long growth(long i, int p) {
    long k = 2 * i - p / 2;
    return (i + 1) * (k + 1) * (k + 2) % p;
  }
}
