package org.deuring.schoof.internal.lanes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.schoof.EllipticCurve;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadraticTracesTest {
  /** Tiny fields have many points of small order, and many supersingular curves. */
  @ParameterizedTest
  @CsvSource({"5, 600", "7, 600", "13, 600", "101, 300", "1409, 50", "134217689, 4"})
  void agreesWithTheGeneralCounter(long p, int curves) {
    SplittableRandom random = new SplittableRandom(p);
    Poly modulus =
        Stream.generate(() -> FiniteField.prime(p).polynomials().random(3, random))
            .filter(f -> f.degree() == 2 && f.isIrreducible())
            .findFirst()
            .orElseThrow();
    FiniteField field = FiniteField.extension(modulus.monic());
    int decided = 0;
    for (int i = 0; i < curves; i++) {
      Optional<EllipticCurve> curve =
          EllipticCurve.ifSmooth(
              Stream.generate(() -> field.random(random)).limit(i % 2 == 0 ? 2 : 5).toList());
      if (curve.isPresent()) {
        assertEquals(curve.get().trace().longValueExact(), QuadraticTraces.trace(curve.get()));
        decided +=
            QuadraticTraces.traceOrUndecided(curve.get()) == QuadraticTraces.UNDECIDED ? 0 : 1;
      }
    }
    assertTrue(decided > curves / 3, decided + " were decided");
  }
}
