package org.deuring.cmmethod.internal.prime;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.deuring.cmmethod.internal.verify.PrimeCheck;
import org.deuring.montgomery.internal.Cornacchia;
import org.deuring.numberfield.QuadraticForm;
import org.junit.jupiter.api.Test;

class PartsTest {
  @Test
  void thePoolHoldsEachFundamentalDiscriminantOnce() {
    DiscriminantPool pool = new DiscriminantPool(100);
    SortedSet<Integer> seen = new TreeSet<>();
    // That is into the third shelf.
    for (Discriminant d = pool.next(); d.value() >= -8192; d = pool.next()) {
      assertTrue(seen.add(d.value()));
      assertEquals(d.value(), Arrays.stream(d.primes()).reduce(1, (x, y) -> x * y));
      assertTrue(
          QuadraticForm.hasClassNumber(d.value(), d.degree() << (d.primes().length - 1)),
          "D = " + d.value());
    }
    assertEquals(
        IntStream.rangeClosed(-8192, -3).filter(PartsTest::isFundamental).boxed().toList(),
        List.copyOf(seen));
  }

  private static boolean isFundamental(int d) {
    return (d & 3) <= 1
        && IntStream.rangeClosed(2, 90).noneMatch(f -> d % (f * f) == 0 && (d / (f * f) & 3) <= 1);
  }

  @Property(tries = 60, seed = "1")
  void takesRootsWhateverPowerOfTwoDividesTheUnits(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 90) int twos) {
    Random random = new Random(seed);
    BigInteger n;
    do {
      n = new BigInteger(40, random).setBit(0).shiftLeft(twos).add(ONE);
    } while (!n.isProbablePrime(30));
    BigInteger square = new BigInteger(130, random).pow(2).mod(n);
    assertEquals(square, new ModularRoots(n).of(square).pow(2).mod(n));
  }

  @Test
  void noticesACompositeModulus() {
    assertThrows(
        NotPrime.class,
        () ->
            new ModularRoots(BigInteger.valueOf(1_000_003L * 1_000_033)).of(BigInteger.valueOf(4)));
    assertThrows(
        NotPrime.class,
        () -> new ModularRoots(BigInteger.valueOf(1093 * 1093)).firstWithSymbol(-1, k -> k));
  }

  @Property(tries = 40, seed = "1")
  void stripsExactlyTheSmallPrimes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int count) {
    Random random = new Random(seed);
    BigInteger[] rough = new BigInteger[count];
    BigInteger[] numbers = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      rough[i] =
          random.nextInt(5) == 0
              ? ONE
              : BigInteger.probablePrime(20 + random.nextInt(100), random)
                  .multiply(BigInteger.valueOf(4099));
      numbers[i] =
          rough[i]
              .multiply(BigInteger.valueOf(4093).pow(random.nextInt(3)))
              .multiply(BigInteger.valueOf(1 + random.nextInt(4096)).pow(random.nextInt(9)));
    }
    assertArrayEquals(rough, SmoothParts.upTo(12).strip(numbers));
  }

  @Test
  void findsEveryTwistOfEveryCheapDiscriminant() {
    BigInteger n = ONE.shiftLeft(100).nextProbablePrime();
    Set<Integer> degrees = new TreeSet<>();
    Set<Integer> twists = new TreeSet<>();
    for (int round = 0; round < 30; round++, n = n.nextProbablePrime()) {
      ModularRoots roots = new ModularRoots(n);
      DiscriminantPool pool = new DiscriminantPool(100);
      for (Discriminant d = pool.next(); d.degree() < 7; d = pool.next()) {
        List<BigInteger> traces =
            roots.passesGenus(d) ? Cornacchia.traces(n, d.value(), roots.of(d)) : List.of();
        for (BigInteger t : traces) {
          BigInteger q = SmoothParts.upTo(12).strip(n.add(ONE).subtract(t))[0];
          if (q.bitLength() > 60 && q.isProbablePrime(30)) {
            assertEquals(
                Optional.empty(),
                PrimeCheck.fault(new StepCurve(new Order(roots, d, traces, t, q)).find()));
            degrees.add(d.degree());
            twists.add(traces.size());
          }
        }
      }
    }
    assertTrue(degrees.containsAll(List.of(1, 2, 3, 4, 5)), degrees.toString());
    assertEquals(Set.of(2, 4, 6), twists);
  }
}
