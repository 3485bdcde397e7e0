package org.deuring.cmtest;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.EllipticCurve;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lives here because its oracle is a class polynomial: an ordinary j is a root of just one. */
class EndomorphismRingTest {
  /**
   * Over F_125 and F_343 some conductors have primes above p, where volcanoes give way to torsion.
   */
  @ParameterizedTest
  @CsvSource({"1009, 1", "5, 3", "7, 3", "13, 2"})
  void everyOrdinaryJIsARootOfItsRingsClassPolynomial(int p, int degree) {
    FiniteField field = FiniteField.of(BigInteger.valueOf(p), degree);
    for (int code = 0; code < field.order().intValue(); code++) {
      FieldElement j =
          field.element(field.primeField().polynomials().of(code % p, code / p % p, code / p / p));
      EllipticCurve curve = EllipticCurve.withJInvariant(j);
      if (!curve.isSupersingular()) {
        long d = curve.endomorphismDiscriminant().longValueExact();
        assertTrue(
            d % ((long) p * p) != 0 && ClassPolynomials.hilbert(d).over(field).evaluate(j).isZero(),
            j + ": " + d);
      }
    }
  }
}
