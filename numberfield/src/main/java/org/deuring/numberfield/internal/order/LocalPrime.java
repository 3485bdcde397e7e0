package org.deuring.numberfield.internal.order;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;

/**
 * A prime ideal P = (p, generator) of an order that is maximal at p. Elements are polynomials in θ.
 *
 * @param divider an element with valuation −1 at P that is integral everywhere else
 * @param residueModulus defines the residue field over F_p
 * @param basisResidues the residue of each basis element of the order, modulo that
 */
public record LocalPrime(
    Order order,
    int ramification,
    RationalPolynomial generator,
    RationalPolynomial divider,
    Poly residueModulus,
    List<Poly> basisResidues) {
  /** A non-zero element as unit·divider^−steps·p^power, where the unit lies in the order. */
  private record Parts(RationalPolynomial unit, int steps, int power) {}

  public BigInteger p() {
    return residueModulus.field().order();
  }

  /** Takes a non-zero element. */
  public int valuation(RationalPolynomial element) {
    Parts parts = split(element.numerator());
    return parts.steps + ramification * (parts.power - powerOfP(element.denominator()));
  }

  /** Returns nothing if the valuation is negative. */
  public Optional<FieldElement> residue(RationalPolynomial element, FiniteField residueField) {
    int poles = powerOfP(element.denominator());
    FieldElement denominator = residueField.element(element.denominator().divide(p().pow(poles)));
    if (poles == 0) {
      return Optional.of(
          residueInOrder(RationalPolynomial.of(element.numerator()), residueField)
              .dividedBy(denominator));
    }
    Parts parts = split(element.numerator());
    int valuation = parts.steps + ramification * (parts.power - poles);
    if (valuation != 0) {
      return Optional.of(residueField.zero()).filter(zero -> valuation > 0);
    }
    // What is left beside the unit is a power of the unit p·divider^e.
    RationalPolynomial unitOfP = RationalPolynomial.of(IntegerPolynomial.constant(p()));
    for (int i = 0; i < ramification; i++) {
      unitOfP = order.multiply(unitOfP, divider);
    }
    return Optional.of(
        residueInOrder(parts.unit, residueField)
            .times(residueInOrder(unitOfP, residueField).power(parts.power - poles))
            .dividedBy(denominator));
  }

  private FieldElement residueInOrder(RationalPolynomial element, FiniteField residueField) {
    Poly coordinates = order.coordinates(element).orElseThrow().over(residueModulus.field());
    return residueField.element(ResidueAlgebra.apply(basisResidues, coordinates));
  }

  private Parts split(IntegerPolynomial numerator) {
    int power = powerOfP(numerator.content());
    RationalPolynomial unit = RationalPolynomial.of(numerator, p().pow(power));
    for (int steps = 0; ; steps++) {
      Interrupts.check();
      RationalPolynomial next = order.multiply(unit, divider);
      if (order.coordinates(next).isEmpty()) {
        return new Parts(unit, steps, power);
      }
      unit = next;
    }
  }

  private int powerOfP(BigInteger n) {
    int power = 0;
    for (BigInteger rest = n; rest.mod(p()).signum() == 0; ) {
      BigInteger divisor = p();
      for (int step = 1; rest.mod(divisor).signum() == 0; step *= 2, divisor = divisor.pow(2)) {
        rest = rest.divide(divisor);
        power += step;
      }
    }
    return power;
  }
}
