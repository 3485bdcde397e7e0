package org.deuring.numberfield.internal.classpoly.hilbert;

import org.deuring.numberfield.internal.classpoly.WeberInvariant;
import org.deuring.poly.FieldElement;

/**
 * From a root of Weber's polynomial for −4m down to a j-invariant for −4^(k+1)·m, by k isogenies of
 * degree 2. That spares the invariants of multiples of 16, which are the longest.
 *
 * <p>The three roots z of j·z = (z − 16)³ stand for the three isogenies from j. Weber's invariant
 * gives the only one that does not descend. The dual of z is 4096/z, and since the roots have sum
 * 48 and product 4096, the duals y of the other two satisfy y² + z·(z − 48)·y + 4096·z = 0.
 */
final class TwoVolcano {
  private TwoVolcano() {}

  /** Returns how many times an even discriminant can be divided by 4 and stay even. */
  static int depth(long discriminant) {
    return Math.max(0, Long.numberOfTrailingZeros(discriminant) / 2 - 1);
  }

  /** Takes a field in which the lower discriminant splits completely. */
  static FieldElement descend(WeberInvariant invariant, FieldElement u, int depth) {
    FieldElement sixteen = u.field().element(16);
    FieldElement z =
        u.power(8 / invariant.power())
            .times(1L << invariant.eighthPowerTwos())
            .power(3 / invariant.cube())
            .times(invariant.m() % 2 == 0 ? -1 : 1);
    for (int level = 0; level < depth; level++) {
      FieldElement half = z.times(sixteen.times(3).minus(z)).dividedBy(u.field().element(2));
      z = half.plus(half.square().minus(z.times(4096)).squareRoot().orElseThrow());
    }
    return z.minus(sixteen).power(3).dividedBy(z);
  }
}
