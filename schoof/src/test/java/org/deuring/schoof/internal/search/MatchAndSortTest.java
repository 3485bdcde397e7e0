package org.deuring.schoof.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.internal.group.NaiveCount;
import org.deuring.schoof.internal.group.Weierstrass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchAndSortTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** Each prime is unknown, exact, known up to sign, or hidden among decoys. */
  @ParameterizedTest
  @CsvSource({"53, 1", "2, 10", "3, 7", "10007, 1"})
  void anyTrueResiduesLeadToTheNaiveTrace(BigInteger p, int degree) {
    FiniteField field = FiniteField.of(p, degree);
    for (int i = 0; i < 12; i++) {
      Weierstrass curve = Weierstrass.withJInvariant(field.random(random));
      BigInteger trace = NaiveCount.trace(curve);
      for (int minSearch : new int[] {0, MatchAndSort.MIN_SEARCH, Integer.MAX_VALUE}) {
        assertEquals(
            trace,
            MatchAndSort.trace(curve, hints(trace, 3, 5, 7), CountContext.plain(), minSearch));
      }
    }
  }

  /** The curve is supersingular, so its trace is 0. */
  @Test
  void combinesSetsOfResiduesOverALargeField() {
    Weierstrass curve = Weierstrass.of(FiniteField.prime((1L << 61) - 1), 1, 0);
    for (int i = 0; i < 12; i++) {
      List<TraceResidues> known = hints(BigInteger.ZERO, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31);
      assertEquals(BigInteger.ZERO, MatchAndSort.trace(curve, known, CountContext.plain()));
    }
  }

  @Test
  void aFalseResidueIsExposed() {
    Weierstrass curve = Weierstrass.of(FiniteField.prime((1L << 61) - 1), 1, 0);
    List<TraceResidues> known = List.of(TraceResidues.exactly(1009, 1009, 5));
    assertThrows(
        IllegalStateException.class, () -> MatchAndSort.trace(curve, known, CountContext.plain()));
  }

  private List<TraceResidues> hints(BigInteger trace, int... primes) {
    List<TraceResidues> known = new ArrayList<>();
    for (int l : primes) {
      int t = Math.floorMod(trace.longValue(), l);
      int decoy = random.nextInt(l);
      int[] several =
          IntStream.of(t, -t, decoy, -decoy).map(x -> Math.floorMod(x, l)).distinct().toArray();
      switch (random.nextInt(4)) {
        case 0 -> known.add(TraceResidues.exactly(l, l, t));
        case 1 -> known.add(TraceResidues.upToSign(l, t));
        case 2 -> known.add(new TraceResidues(l, l, several));
        default -> {}
      }
    }
    return known;
  }
}
