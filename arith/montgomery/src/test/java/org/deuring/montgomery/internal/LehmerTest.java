package org.deuring.montgomery.internal;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LehmerTest {
  @Property(tries = 300, seed = "1")
  void findsEuclidsGcdAndRemainders(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 700) int bits) {
    Random random = new Random(seed);
    BigInteger common = new BigInteger(random.nextInt(bits), random).add(ONE);
    BigInteger x = new BigInteger(bits, random).add(ONE).multiply(common);
    BigInteger y =
        new BigInteger(random.nextBoolean() ? bits : random.nextInt(bits), random)
            .multiply(common)
            .mod(x);
    assertEquals(x.gcd(y), Lehmer.gcd(y, x));
    BigInteger bound = new BigInteger(random.nextInt(2 * x.bitLength()), random);
    BigInteger remainder = y;
    for (BigInteger before = x; remainder.pow(2).compareTo(bound) > 0; ) {
      BigInteger next = before.mod(remainder);
      before = remainder;
      remainder = next;
    }
    assertEquals(remainder, Lehmer.firstRemainder(x, y, bound));
  }

  @Test
  void takesTheLongestRunsAndZero() {
    BigInteger smaller = ZERO;
    BigInteger larger = ONE;
    for (int i = 0; i < 500; i++) {
      assertEquals(ONE, Lehmer.gcd(larger, smaller));
      larger = larger.add(smaller);
      smaller = larger.subtract(smaller);
    }
    assertEquals(larger, Lehmer.gcd(larger, larger));
    assertEquals(ZERO, Lehmer.gcd(ZERO, ZERO));
  }
}
