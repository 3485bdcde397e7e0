package org.deuring.numberfield.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.zx.MultiModular;
import org.deuring.numberfield.internal.zx.Residues;
import org.junit.jupiter.api.Test;

class LargeIntegersTest {
  /** Favours all ones and powers of 2. Lengths are uniform in their logarithm. */
  private static BigInteger positive(Random random) {
    int bits = (int) Math.pow(2, 16 * random.nextDouble());
    BigInteger power = BigInteger.ONE.shiftLeft(bits);
    return switch (random.nextInt(4)) {
      case 0 -> power;
      case 1 -> power.subtract(BigInteger.ONE);
      default -> new BigInteger(bits, random).add(power);
    };
  }

  @Property(seed = "1", tries = 400)
  void aPreparedDivisorRoundsDown(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger m = positive(random);
    BigInteger quotient = random.nextBoolean() ? positive(random) : positive(random).negate();
    for (BigInteger rest :
        List.of(BigInteger.ZERO, m.subtract(BigInteger.ONE), positive(random).mod(m))) {
      BigInteger x = quotient.multiply(m).add(rest);
      Divisor divisor = new Divisor(m, x.bitLength() + random.nextInt(200) - 20);
      assertArrayEquals(new BigInteger[] {quotient, rest}, divisor.divide(x));
      assertEquals(rest, divisor.mod(x));
    }
  }

  @Property(seed = "2", tries = 100)
  void valuationsCountEveryPower(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger p = BigInteger.valueOf(new int[] {2, 3, 65_537}[random.nextInt(3)]);
    int k = random.nextInt(300);
    BigInteger unit = positive(random).multiply(p).add(BigInteger.ONE).negate();
    assertEquals(k, BigIntegers.valuation(unit.multiply(p.pow(k)), p));
  }

  @Property(seed = "3", tries = 50)
  void residuesByLimbsAndByTreeAgree(@ForAll long seed) {
    Random random = new Random(seed);
    long[] primes = PrimeSieve.toArray(1L << 58, (1L << 58) + 300);
    List<IntegerPolynomial> inputs =
        List.of(
            IntegerPolynomial.of(
                List.of(positive(random).negate(), BigInteger.ZERO, positive(random))));
    long[][] expected = Residues.byTree(inputs, primes).get(0);
    long[][] found = Residues.byLimbs(inputs, primes).get(0);
    for (int k = 0; k < primes.length; k++) {
      for (int i = 0; i < 3; i++) {
        assertEquals(expected[k][i], Math.floorMod(found[k][i], primes[k]));
      }
    }
  }

  @Test
  void aMultipleOfTheFirstPrimesDoesNotVanishPastItsHeight() {
    BigInteger product = BigInteger.ONE;
    for (long p : PrimeSieve.toArray(1L << 58, (1L << 58) + 15_000)) {
      product = product.multiply(BigInteger.valueOf(p));
    }
    List<IntegerPolynomial> inputs =
        List.of(IntegerPolynomial.of(List.of(product, BigInteger.ONE)));
    int bits = product.bitLength();
    assertTrue(
        new MultiModular(inputs, in -> Optional.of(in.get(0).truncate(1))).vanishes(bits - 60));
    assertFalse(new MultiModular(inputs, in -> Optional.of(in.get(0).truncate(1))).vanishes(bits));
  }
}
