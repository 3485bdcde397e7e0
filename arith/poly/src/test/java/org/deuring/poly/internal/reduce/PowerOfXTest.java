package org.deuring.poly.internal.reduce;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyRing;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerOfXTest {
  /** Steps alone, steps that run out of memory, and squares alone, also where x divides f. */
  @ParameterizedTest
  @ValueSource(ints = {21, 40, 62, 63, 64, 65, 256})
  void stepsAgreeWithAGeneralPower(int bits) {
    Random random = new Random(bits);
    BigInteger p =
        BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(500)).nextProbablePrime();
    FiniteField field = FiniteField.prime(p);
    PolyRing ring = field.polynomials();
    FieldKernel kernel = Raw.access().kernel(field);
    int edge = kernel.crossovers.squaresForPowers();
    for (int n : new int[] {1, 2, 3, 4, 7, 8, 21, edge - 1, edge}) {
      for (int zeros : new int[] {0, 1, n}) {
        Poly f = ring.random(n + 1 - zeros, random).monic().shift(zeros);
        BigInteger exponent = new BigInteger(45, random);
        Poly expected = ring.prepare(f).power(ring.x(), exponent);
        Poly linear = ring.random(2, random);
        assertEquals(
            ring.prepare(f).power(linear, exponent), PowerOfX.ofLinear(f, linear, exponent));
        for (int steps : new int[] {0, 30, 45}) {
          assertEquals(
              expected,
              PowerOfX.of(new PreparedModulus(f), exponent, steps * kernel.graeffeStepBytes(n)));
        }
      }
    }
  }
}
