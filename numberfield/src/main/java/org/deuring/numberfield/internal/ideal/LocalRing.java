package org.deuring.numberfield.internal.ideal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.local.LocalIntegers;
import org.deuring.numberfield.internal.order.MonicModel;
import org.deuring.numberfield.internal.zx.Coefficients;
import org.deuring.poly.FieldElement;
import org.jspecify.annotations.Nullable;

/**
 * The elements without a pole at one prime ideal: a uniformiser π, residues, and lifts of residues.
 * What it returns may have poles at other primes. One thread uses an instance.
 */
public final class LocalRing {
  /** An element whose residue has the coordinate 1 at the pivot, and 0 at all earlier pivots. */
  private record BasisElement(NumberFieldElement element, FieldElement residue, int pivot) {}

  private final PrimeIdeal prime;
  private final NumberField field;
  private final List<BasisElement> basis = new ArrayList<>();
  private @Nullable NumberFieldElement inverseUniformiser;

  public LocalRing(PrimeIdeal prime) {
    this.prime = prime;
    field = prime.field();
  }

  public PrimeIdeal prime() {
    return prime;
  }

  /** If p has a valuation above 1, the other generator must have the valuation 1. */
  private NumberFieldElement uniformiser() {
    return prime.ramificationIndex() == 1 ? field.element(prime.p()) : prime.generators().get(1);
  }

  /** Returns x·π^k, for any integer k. */
  public NumberFieldElement shift(NumberFieldElement x, long k) {
    if (k == 0 || x.isZero()) {
      return x;
    }
    if (k > 0) {
      return x.times(uniformiser().power(k));
    }
    if (inverseUniformiser == null) {
      inverseUniformiser = uniformiser().inverse();
    }
    return x.times(inverseUniformiser.power(-k));
  }

  /** Returns the residue of x/π^k, for an x of valuation at least k. */
  public FieldElement residue(NumberFieldElement x, long k) {
    return prime.residue(shift(x, -k)).orElseThrow();
  }

  /**
   * Takes an odd p. Returns 0 unless x is a unit, and else whether its residue is a square, as ±1.
   */
  public int character(NumberFieldElement x) {
    BigInteger p = prime.p();
    RationalPolynomial g = x.polynomial();
    if (prime.residueDegree() == 1 && g.denominator().equals(BigInteger.ONE)) {
      // A generator a + c shows the residue of a, which spares building the residue field.
      RationalPolynomial second = prime.generators().get(1).polynomial();
      IntegerPolynomial line = second.numerator();
      if (g.degree() < 1
          || (line.degree() == 1
              && line.coefficient(1).equals(BigInteger.ONE)
              && second.denominator().equals(BigInteger.ONE))) {
        return Jacobi.symbol(
            Coefficients.valueModulo(g.numerator(), line.coefficient(0).negate(), p), p);
      }
    }
    return prime.residue(x).map(r -> r.isZero() ? 0 : r.isSquare() ? 1 : -1).orElse(0);
  }

  /** Returns an element with this residue. */
  public NumberFieldElement lift(FieldElement residue) {
    if (prime.residueDegree() == 1 || residue.isZero()) {
      return field.element(residue.coordinates().get(0));
    }
    if (basis.isEmpty()) {
      findBasis();
    }
    NumberFieldElement sum = field.zero();
    FieldElement rest = residue;
    for (BasisElement b : basis) {
      BigInteger c = rest.coordinates().get(b.pivot);
      sum = sum.plus(b.element.times(field.element(c)));
      rest = rest.minus(b.residue.times(rest.field().element(c)));
    }
    return sum;
  }

  /** The powers of an integral generator span the residue field, unless p divides their index. */
  private void findBasis() {
    MonicModel model = MonicModel.of(field);
    NumberFieldElement theta = field.generator().times(field.element(model.scale()));
    NumberFieldElement power = field.one();
    for (int i = 0; i < prime.residueDegree(); i++, power = power.times(theta)) {
      offer(power);
    }
    if (basis.size() < prime.residueDegree()) {
      for (RationalPolynomial x :
          LocalIntegers.spanning(model.polynomial(), prime.residueField().primeField())) {
        offer(model.toField(x));
      }
    }
    if (basis.size() < prime.residueDegree()) {
      throw new IllegalStateException("a maximal order spans every residue field");
    }
  }

  /** One step of Gaussian elimination. */
  private void offer(NumberFieldElement candidate) {
    Interrupts.check();
    if (basis.size() == prime.residueDegree()) {
      return;
    }
    NumberFieldElement x = candidate;
    FieldElement rest = residue(x, 0);
    for (BasisElement b : basis) {
      BigInteger c = rest.coordinates().get(b.pivot);
      x = x.minus(b.element.times(field.element(c)));
      rest = rest.minus(b.residue.times(rest.field().element(c)));
    }
    List<BigInteger> coordinates = rest.coordinates();
    for (int pivot = 0; pivot < coordinates.size(); pivot++) {
      if (coordinates.get(pivot).signum() != 0) {
        BigInteger c = coordinates.get(pivot).modInverse(prime.p());
        basis.add(
            new BasisElement(
                x.times(field.element(c)), rest.times(rest.field().element(c)), pivot));
        return;
      }
    }
  }
}
