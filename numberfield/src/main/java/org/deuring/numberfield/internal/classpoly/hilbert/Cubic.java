package org.deuring.numberfield.internal.classpoly.hilbert;

import org.deuring.numberfield.internal.classpoly.WeberInvariant;

/**
 * The equation τ³ = square·τ² + linear·τ + constant + X·τ^place, which ties a power of Weber's
 * invariant to j or its cube root. {@link HilbertFromWeber} derives the four of them. Their roots t
 * = 2^twos·τ and parameters 2^parameterTwos·X are scaled, so that the coefficients are small.
 */
record Cubic(int square, int linear, int constant, int place, int twos, int parameterTwos) {
  static Cubic of(long discriminant, WeberInvariant invariant) {
    boolean cubed = invariant.cube() == 3;
    if ((discriminant & 7) == 5) {
      return cubed ? new Cubic(-3, -3, -1, 2, 8, 8) : new Cubic(0, 0, -4, 2, 2, 2);
    }
    return cubed ? new Cubic(3, -3, 1, 1, 4, 8) : new Cubic(0, 0, 2, 1, 1, 2);
  }

  /** Tells whether all three roots over each X are conjugates, as for D ≡ 5 mod 8. */
  boolean isWholeFibre() {
    return place == 2;
  }
}
