package org.deuring.poly.internal.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deuring.montgomery.Montgomery;
import org.deuring.montgomery.Primes;
import org.deuring.poly.FiniteField;
import org.deuring.poly.PolyRing;

class ShortPowersTest {
  /** Half of the primes are the greatest that it takes. */
  @Property(seed = "1", tries = 400)
  void agreesWithModularSquares(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long p = random.nextBoolean() ? (1L << 59) - 55 : Primes.next(2L << random.nextInt(58));
    int degree = random.nextInt(4, 10);
    assertTrue(ShortPowers.suits(p, degree));
    Montgomery field = Montgomery.of(p);
    long[] monic = random.longs(degree + 1, random.nextBoolean() ? 0 : p - 1, p).toArray();
    monic[degree] = field.one();
    long exponent = random.nextLong() >>> random.nextInt(1, 64);
    PolyRing ring = FiniteField.prime(p).polynomials();
    long[] power = ShortPowers.of(field, monic, exponent);
    assertEquals(
        ring.prepare(ring.of(Arrays.stream(monic).map(field::toValue).toArray()))
            .power(ring.x(), BigInteger.valueOf(exponent)),
        ring.of(Arrays.stream(power).map(field::toValue).toArray()));
    assertTrue(Arrays.stream(power).allMatch(c -> c >= 0 && c < p));
  }
}
