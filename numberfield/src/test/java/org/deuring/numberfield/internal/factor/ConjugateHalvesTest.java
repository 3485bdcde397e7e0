package org.deuring.numberfield.internal.factor;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.field.QuadraticSubfield;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConjugateHalvesTest {
  @ParameterizedTest
  @ValueSource(longs = {-23, -71, -95, -455})
  void findsTheRootInARingClassField(long discriminant) {
    BigInteger d = BigInteger.valueOf(discriminant);
    IntegerPolynomial field =
        QuadraticSubfield.shiftedNorm(ClassPolynomials.hilbert(discriminant), d);
    assertTrue(ConjugateHalves.areFound(field, d));
    assertFalse(ConjugateHalves.areFound(field, BigInteger.valueOf(-2)));
  }

  @ParameterizedTest
  @CsvSource({"(3x^3+x+1)^2-5*(x^2-7)^2, 5", "(2x^2+1)^2+3*(5x^2+x)^2, -12", "9x^2-8, 2"})
  void takesFieldsThatAreNotMonic(String polynomial, BigInteger d) {
    IntegerPolynomial field = RationalPolynomial.parse(polynomial).primitivePart();
    assertTrue(ConjugateHalves.areFound(field, d));
    assertFalse(ConjugateHalves.areFound(field, d.multiply(BigInteger.valueOf(11))));
  }
}
