package org.deuring.cmtest.internal.local;

import org.deuring.cmtest.Kodaira;
import org.deuring.cmtest.Kodaira.Family;
import org.deuring.cmtest.LocalData;
import org.deuring.cmtest.LocalData.Reduction;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.schoof.EllipticCurve;
import org.jspecify.annotations.Nullable;

/**
 * The reduction of a minimal model at one prime.
 *
 * @param smooth the reduced curve, or null at a bad prime
 */
public record Fibre(LocalData data, @Nullable EllipticCurve smooth) {
  static Fibre good(PrimeIdeal prime, EllipticCurve curve) {
    return new Fibre(new LocalData(prime, Reduction.GOOD, new Kodaira(Family.I, 0), 1, 0), curve);
  }

  static Fibre multiplicative(PrimeIdeal prime, int n, boolean split) {
    Reduction reduction = split ? Reduction.SPLIT : Reduction.NON_SPLIT;
    return new Fibre(
        new LocalData(prime, reduction, new Kodaira(Family.I, n), split ? n : 2 - n % 2, n), null);
  }

  static Fibre additive(PrimeIdeal prime, Family family, int index, int tamagawa, int valuation) {
    return new Fibre(
        new LocalData(prime, Reduction.ADDITIVE, new Kodaira(family, index), tamagawa, valuation),
        null);
  }

  /** Returns the coefficient of the L-function: the trace of Frobenius, or 1, −1 or 0 if bad. */
  public long trace() {
    if (smooth != null) {
      return smooth.trace().longValueExact();
    }
    return data.reduction() == Reduction.ADDITIVE
        ? 0
        : data.reduction() == Reduction.SPLIT ? 1 : -1;
  }
}
