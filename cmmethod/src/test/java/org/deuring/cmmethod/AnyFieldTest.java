package org.deuring.cmmethod;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.deuring.montgomery.EffortLimitException;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.montgomery.SizeLimitException;
import org.deuring.numberfield.Integers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnyFieldTest {
  private static final CurveBuilder BUILDER = CurveBuilder.standard();

  private static void assertBuilds(BigInteger order) {
    BuiltCurve built = BUILDER.overAnyField(order);
    assertEquals(order, built.curve().order());
    BigInteger p = built.curve().field().order();
    assertTrue(
        !built.supersingular() && !p.equals(order) && p.bitLength() > 2, order + " over " + p);
  }

  @Test
  void makesEverySmallOrder() {
    assertEquals(ONE, BUILDER.overAnyField(ONE).curve().order());
    IntStream.range(2, 3000).forEach(n -> assertBuilds(BigInteger.valueOf(n)));
  }

  @Property(tries = 40, seed = "1")
  void makesAnyOrder(@ForAll long seed, @ForAll @IntRange(min = 12, max = 100) int bits) {
    assertBuilds(new BigInteger(bits, new Random(seed)).setBit(bits));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2^100",
        "3^63",
        "10^30",
        "(2^31-1)^2",
        "(2^31-1)^3",
        "614889782588491410",
        "30030^6"
      })
  void makesPowersAndOrdersWithManyPrimes(String order) {
    assertBuilds(Integers.parse(order));
  }

  @ParameterizedTest
  @ValueSource(longs = {-3, -4, -7, -8, -12, -15, -16, -20, -23, -24, -27, -35, -36, -63, -84})
  void findsTheLeastFieldOfADiscriminantIfThereIsOne(long d) {
    for (long n = 1; n < 400; n++) {
      BigInteger order = BigInteger.valueOf(n);
      OptionalLong least =
          PrimeSieve.stream(2, 2 * n + 9)
              .filter(p -> CurveBuilder.possibleOrders(BigInteger.valueOf(p), d).contains(order))
              .findFirst();
      if (least.isPresent()) {
        assertEquals(
            BigInteger.valueOf(least.getAsLong()),
            BUILDER.overAnyField(order, d).curve().field().order(),
            "order " + n);
      } else {
        assertTrue(
            assertThrows(InvalidInputException.class, () -> BUILDER.overAnyField(order, d))
                .getMessage()
                .contains("no prime field"));
      }
    }
  }

  @Test
  void refusesWhatItCannotDo() {
    assertThrows(InvalidInputException.class, () -> BUILDER.overAnyField(ZERO));
    assertThrows(InvalidInputException.class, () -> BUILDER.withEffort(-1));
    assertThrows(SizeLimitException.class, () -> BUILDER.overAnyField(ONE.shiftLeft(2048)));
    BigInteger hard =
        ONE.shiftLeft(70).nextProbablePrime().multiply(ONE.shiftLeft(80).nextProbablePrime());
    assertThrows(EffortLimitException.class, () -> BUILDER.withEffort(0).overAnyField(hard));
  }
}
