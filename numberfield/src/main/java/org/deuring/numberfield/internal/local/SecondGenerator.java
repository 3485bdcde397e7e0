package org.deuring.numberfield.internal.local;

import java.math.BigInteger;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.local.Selector.Fraction;
import org.deuring.numberfield.internal.zx.Coefficients;

/**
 * An algebraic integer that generates a prime ideal together with p: a uniformiser π there, or 0 if
 * p is one, and a unit at the other primes above p.
 */
final class SecondGenerator {
  private SecondGenerator() {}

  /** Returns a multiple of a factor modulo p, as a monic polynomial in the integer lc·a. */
  static RationalPolynomial ofFactor(IntegerPolynomial factor, BigInteger leading, BigInteger p) {
    if (leading.equals(BigInteger.ONE)) {
      return RationalPolynomial.of(factor);
    }
    BigInteger[] terms = Coefficients.of(factor);
    BigInteger power = BigInteger.ONE;
    for (int i = factor.degree(); i >= 0; i--) {
      terms[i] = terms[i].multiply(power).mod(p).multiply(leading.pow(i));
      power = power.multiply(leading).mod(p);
    }
    return RationalPolynomial.of(Coefficients.toPolynomial(terms));
  }

  /** Takes the polynomial of a, or of 1/a if inverted, and returns a polynomial in a. */
  static RationalPolynomial ofType(IntegerPolynomial f, Type type, boolean inverted) {
    BigInteger p = type.p;
    boolean monic = !inverted && f.leadingCoefficient().equals(BigInteger.ONE);
    Fraction generator = new Fraction(IntegerPolynomial.of(), 0);
    if (type.ramification > 1) {
      int poles = type.digits(type.depth);
      generator =
          new Fraction(type.lift((long) poles * type.ramification + 1, type.field().one()), poles);
    }
    if (!monic || type.degree < f.degree()) {
      generator = plus(new Selector(f, type, 1).select(plus(generator, -1, p), inverted), 1, p);
    }
    generator = generator.reduced(p);
    BigInteger denominator = p.pow(generator.poles());
    IntegerPolynomial numerator = generator.numerator();
    return RationalPolynomial.of(
        monic ? numerator.mod(denominator.multiply(p)) : numerator, denominator);
  }

  private static Fraction plus(Fraction x, int term, BigInteger p) {
    return new Fraction(
        x.numerator().plus(IntegerPolynomial.of(term).times(p.pow(x.poles()))), x.poles());
  }
}
