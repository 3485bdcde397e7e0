package org.deuring.numberfield.internal.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;

class HenselLiftingTest {
  @Property(seed = "1", tries = 60)
  void monicFactorsKeepTheirImagesAndMultiplyBackAtEveryStep(@ForAll long seed) {
    Random random = new Random(seed);
    FiniteField field =
        FiniteField.prime(new long[] {2, 3, 211, (1L << 61) - 1}[random.nextInt(4)]);
    IntegerPolynomial f;
    Poly image;
    do {
      f = IntegerPolynomial.of(random.longs(2 + random.nextInt(25), -1000, 1000).toArray());
      image = f.over(field);
    } while (f.degree() < 1
        || image.degree() < f.degree()
        || image.gcd(image.derivative()).degree() > 0);
    List<Poly> local = image.factor().factors().stream().map(Poly.Factor::factor).toList();

    HenselLifting lifting = new HenselLifting(f, local);
    for (int step = 1; step <= 5; step++) {
      lifting.squareModulus();
      BigInteger modulus = field.order().pow(1 << step);
      assertEquals(modulus, lifting.modulus());
      assertEquals(local, lifting.factors().stream().map(g -> g.over(field)).toList());
      IntegerPolynomial product = IntegerPolynomial.constant(f.leadingCoefficient());
      for (IntegerPolynomial g : lifting.factors()) {
        assertEquals(BigInteger.ONE, g.leadingCoefficient());
        product = product.times(g);
      }
      assertEquals(f.mod(modulus), product.mod(modulus));
    }
  }
}
