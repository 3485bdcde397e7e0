package org.deuring.bench;

import java.util.SplittableRandom;
import org.deuring.montgomery.Primes;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;

/** Seeded inputs. */
final class Inputs {
  private Inputs() {}

  /** Returns a field whose prime has exactly this many bits, about half of them set. */
  static FiniteField primeField(int bits) {
    long start = (new SplittableRandom(bits).nextLong() | Long.MIN_VALUE) >>> (64 - bits);
    return FiniteField.prime(Primes.next(start));
  }

  static Poly monic(FiniteField field, int degree, SplittableRandom random) {
    return field.polynomials().random(degree, random).plus(field.polynomials().one().shift(degree));
  }
}
