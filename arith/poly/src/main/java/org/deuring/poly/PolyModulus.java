package org.deuring.poly;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.poly.Poly.Bezout;
import org.deuring.poly.internal.factor.BrentKung;
import org.deuring.poly.internal.factor.NormRing;
import org.deuring.poly.internal.reduce.PowerOfX;
import org.deuring.poly.internal.reduce.Powering;
import org.deuring.poly.internal.reduce.PreparedModulus;

/**
 * Arithmetic in F_q[x]/(f), with the precomputation for f done once. Arguments may have any degree;
 * results are reduced. It is immutable and safe to share.
 */
public final class PolyModulus {
  private final Poly modulus;
  private final FiniteField field;
  private final int degree;
  private final PreparedModulus prepared;

  PolyModulus(Poly f) {
    if (f.degree() < 1) {
      throw new InvalidInputException("a modulus needs a positive degree, and " + f + " has none");
    }
    modulus = f.monic();
    field = f.field();
    degree = f.degree();
    prepared = new PreparedModulus(modulus);
  }

  /** Returns f, made monic. */
  public Poly modulus() {
    return modulus;
  }

  /** Returns a mod f. */
  public Poly reduce(Poly a) {
    return a.remainder(modulus);
  }

  /** Returns a·b mod f. */
  public Poly multiply(Poly a, Poly b) {
    return Math.min(a.degree(), b.degree()) < prepared.leastPreparedFactor()
            || a.degree() + b.degree() < degree
        ? reduce(a.times(b))
        : prepared.preparedProduct(a, b);
  }

  /** Returns 1/a, or nothing if a shares a factor with f. */
  public Optional<Poly> inverse(Poly a) {
    Bezout bezout = modulus.extendedGcd(reduce(a));
    return bezout.gcd().degree() == 0 ? Optional.of(bezout.right()) : Optional.empty();
  }

  /** Returns a^exponent, for exponent ≥ 0, by sliding windows. */
  public Poly power(Poly a, BigInteger exponent) {
    requireNonNegative(exponent);
    if (exponent.signum() == 0) {
      return modulus.ring().one();
    }
    if (a.degree() == 1 && PowerOfX.repaysSubstitution(modulus, exponent)) {
      field.requireSame(a.field());
      return PowerOfX.ofLinear(modulus, a, exponent);
    }
    long[] out = prepared.residue(a);
    prepared.withWorkspace(workspace -> Powering.powerInto(out, exponent, workspace));
    return new Poly(field, out);
  }

  /** Returns x^exponent, for exponent ≥ 0. It is several times as fast as a general power. */
  public Poly powerOfX(BigInteger exponent) {
    requireNonNegative(exponent);
    if (exponent.compareTo(field.order()) >= 0 && NormRing.suits(field, degree)) {
      NormRing overPrimeField = new NormRing(modulus);
      return overPrimeField.project(overPrimeField.powerOfX(exponent));
    }
    return PowerOfX.of(prepared, exponent);
  }

  /** Returns outer(inner) by Brent and Kung's method. */
  public Poly compose(Poly outer, Poly inner) {
    return new BrentKung(prepared, inner, outer.degree() + 1).apply(outer);
  }

  /** Returns the map g ↦ g(inner), prepared for about this many uses. It is safe to share. */
  public UnaryOperator<Poly> composition(Poly inner, int expectedUses) {
    return new BrentKung(prepared, inner, (long) degree * Math.max(1, expectedUses));
  }

  private static void requireNonNegative(BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw new InvalidInputException("the exponent " + exponent + " is negative");
    }
  }
}
