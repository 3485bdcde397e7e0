package org.deuring.cmtest;

import org.deuring.cmtest.Certificate.FrobeniusFields;
import org.deuring.cmtest.Certificate.Reduction;
import org.jspecify.annotations.Nullable;

/**
 * Looks for two ordinary reductions with different Frobenius fields. The endomorphisms of a curve
 * embed in those of each good reduction, so a CM field is the Frobenius field of every ordinary
 * one. Without CM each field occurs with density zero (Serre), so the search ends.
 */
final class FrobeniusScan {
  private final Curve curve;
  private int next;
  private @Nullable Reduction first;

  FrobeniusScan(Curve curve) {
    this.curve = curve;
  }

  /** Goes on for at most this many primes. */
  @Nullable FrobeniusFields advance(int primes) {
    for (int i = 0; i < primes; i++) {
      DegreeOnePrime prime = curve.primes().get(next++);
      ShortModel model = curve.reduce(prime);
      // j ≡ 0 and 1728 are rare without CM, and not worth a count of their own.
      if (model == null || model.a() == 0 || model.b() == 0 || model.isSingular()) {
        continue;
      }
      Reduction reduction = new Reduction(prime.p, prime.root, model.trace());
      if (reduction.trace() == 0) {
        continue;
      }
      if (first == null) {
        first = reduction;
      } else if (!haveSameField(first.discriminant(), reduction.discriminant())) {
        return new FrobeniusFields(first, reduction);
      }
    }
    return null;
  }

  /** Tells whether the reductions so far allow CM by this discriminant. */
  boolean allows(long discriminant) {
    return first == null
        || Math.abs(discriminant) > 1L << 31
        || haveSameField(first.discriminant(), discriminant);
  }

  /** Takes two negative discriminants whose product is below 2^62. */
  static boolean haveSameField(long first, long second) {
    long root = Math.round(Math.sqrt((double) (first * second)));
    return root * root == first * second;
  }
}
