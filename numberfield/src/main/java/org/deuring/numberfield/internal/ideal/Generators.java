package org.deuring.numberfield.internal.ideal;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.numberfield.internal.IntegerEuclid;
import org.jspecify.annotations.Nullable;

/** One or more non-zero elements of a field, as the generators of an ideal. */
final class Generators {
  private final List<NumberFieldElement> elements;
  private volatile @Nullable Support support;

  Generators(List<NumberFieldElement> elements) {
    this.elements = elements;
  }

  List<NumberFieldElement> elements() {
    return elements;
  }

  int valuation(PrimeIdeal prime) {
    int least = Integer.MAX_VALUE;
    for (NumberFieldElement x : elements) {
      least = Math.min(least, prime.valuation(x));
    }
    return least;
  }

  /** The result is shared, and must not be changed. */
  Support support() {
    Support known = support;
    if (known == null) {
      IntegerPolynomial defining = elements.get(0).field().polynomial();
      BigInteger commonZeros = BigInteger.ZERO;
      BigInteger content = BigInteger.ZERO;
      Set<BigInteger> poles = new HashSet<>();
      for (NumberFieldElement x : elements) {
        poles.add(x.polynomial().denominator());
        content = IntegerEuclid.gcd(content, x.polynomial().numerator().content());
        if (!isInIntegralGenerator(x.polynomial().numerator(), defining.leadingCoefficient())) {
          poles.add(defining.leadingCoefficient());
        }
        if (!commonZeros.equals(BigInteger.ONE)) {
          commonZeros = IntegerEuclid.gcd(commonZeros, zeros(x));
        }
      }
      // A common content stands apart, since its power in a norm is harder to find.
      Set<BigInteger> zeros = new HashSet<>(List.of(commonZeros, content));
      known = new Support(zeros, poles);
      support = known;
    }
    return known;
  }

  /** Tells whether f(a) is a polynomial over Z in the algebraic integer lc·a. */
  private static boolean isInIntegralGenerator(IntegerPolynomial f, BigInteger leading) {
    for (int i = 1; i <= f.degree() && !leading.equals(BigInteger.ONE); i++) {
      if (f.coefficient(i).signum() != 0 && f.coefficient(i).mod(leading.pow(i)).signum() != 0) {
        return false;
      }
    }
    return true;
  }

  private static BigInteger zeros(NumberFieldElement x) {
    return x.polynomial().degree() == 0
        ? x.polynomial().numerator().coefficient(0)
        : x.absoluteNorm().numerator();
  }
}
