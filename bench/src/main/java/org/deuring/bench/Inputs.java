package org.deuring.bench;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.deuring.numberfield.QuadraticForm;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.schoof.EllipticCurve;

/** Seeded inputs. */
public final class Inputs {
  private Inputs() {}

  /** Returns a prime of exactly this many bits, about half of them set. */
  public static BigInteger prime(int bits) {
    return new BigInteger(bits - 2, new Random(bits)).setBit(bits - 1).nextProbablePrime();
  }

  public static FiniteField primeField(int bits) {
    return FiniteField.prime(prime(bits));
  }

  public static EllipticCurve curve(FiniteField field, SplittableRandom random) {
    return EllipticCurve.of(List.of(field.random(random), field.random(random)));
  }

  /** Returns a discriminant with this class number, of the size that is usual for it. */
  public static long discriminant(int classNumber) {
    long d = -20L * classNumber * classNumber;
    while (Math.floorMod(d, 4) > 1 || !QuadraticForm.hasClassNumber(d, classNumber)) {
      d--;
    }
    return d;
  }

  public static Poly monic(FiniteField field, int degree, SplittableRandom random) {
    return field.polynomials().random(degree, random).plus(field.polynomials().one().shift(degree));
  }
}
