package org.deuring.bench.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.deuring.montgomery.Jacobi;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.CountMethod;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.PointCount;
import org.deuring.schoof.PointCounter;
import org.deuring.schoof.internal.modular.SmallDiscriminants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassPolynomialTableTest {
  @Test
  void theShippedFileIsTheGeneratorsOutput() throws IOException {
    try (InputStream in =
        SmallDiscriminants.class.getResourceAsStream(SmallDiscriminants.FILE_NAME)) {
      assertArrayEquals(ClassPolynomialTable.bytes(), in.readAllBytes());
    }
  }

  /** Each discriminant gets the first prime at which its class polynomial has a root. */
  @ParameterizedTest
  @CsvSource({"150, 1, 7", "76, 2, 29", "51, 3, 23"})
  void curvesWithSmallDiscriminantsAreCountedAtOnce(int bits, int degree, int step) {
    SplittableRandom random = new SplittableRandom(1);
    int ordinary = 0;
    for (int d = -SmallDiscriminants.LIMIT; d < -4; d += step) {
      List<FieldElement> roots = List.of();
      for (BigInteger p = BigInteger.ONE.shiftLeft(bits); (d & 3) <= 1 && roots.isEmpty(); ) {
        p = p.nextProbablePrime();
        if (d % 5 == 0 || Jacobi.symbol(BigInteger.valueOf(d), p) > 0) {
          roots = ClassPolynomials.hilbert(d).over(FiniteField.of(p, degree)).roots();
        }
      }
      for (FieldElement j : roots.stream().limit(1).toList()) {
        EllipticCurve curve = EllipticCurve.withJInvariant(j);
        PointCount count = PointCounter.auto().count(curve);
        assertNotEquals(CountMethod.SEA, count.method());
        assertTrue(curve.multiply(curve.randomPoint(random), count.order()).isInfinity());
        ordinary += count.method() == CountMethod.CM ? 1 : 0;
      }
    }
    assertTrue(ordinary > 0);
  }
}
