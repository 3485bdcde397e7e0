package org.deuring.bench;

import java.math.BigInteger;
import java.util.Random;
import java.util.SplittableRandom;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;

/** Seeded inputs. */
final class Inputs {
  private Inputs() {}

  /** Returns a field whose prime has exactly this many bits, about half of them set. */
  static FiniteField primeField(int bits) {
    BigInteger start = new BigInteger(bits - 2, new Random(bits)).setBit(bits - 1);
    return FiniteField.prime(start.nextProbablePrime());
  }

  static Poly monic(FiniteField field, int degree, SplittableRandom random) {
    return field.polynomials().random(degree, random).plus(field.polynomials().one().shift(degree));
  }
}
