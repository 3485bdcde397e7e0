package org.deuring.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Fields of every representation, and values that favour the edges. */
final class Samples {
  static final List<FiniteField> FIELDS =
      Stream.of(
              LongStream.of(
                      2,
                      3,
                      97,
                      1048573,
                      1048583,
                      (1L << 31) - 1,
                      (1L << 50) - 27,
                      (1L << 61) - 1,
                      (1L << 62) - 57,
                      Long.MAX_VALUE - 24,
                      -59)
                  .mapToObj(FiniteField::prime),
              IntStream.of(65, 104, 105, 256).mapToObj(bits -> FiniteField.prime(primeBelow(bits))),
              Stream.of(
                  FiniteField.of(BigInteger.TWO, 5),
                  FiniteField.of(BigInteger.TWO, 64),
                  FiniteField.of(BigInteger.valueOf(3), 2),
                  FiniteField.of(primeBelow(40), 3),
                  FiniteField.of(primeBelow(70), 2)))
          .flatMap(fields -> fields)
          .toList();

  private Samples() {}

  static List<FiniteField> fields() {
    return FIELDS;
  }

  static FieldElement element(FiniteField field, SplittableRandom random) {
    return random.nextInt(3) == 0 ? field.element(random.nextInt(-2, 3)) : field.random(random);
  }

  static Poly poly(FiniteField field, int degree, SplittableRandom random) {
    List<FieldElement> coefficients = new ArrayList<>();
    while (coefficients.size() <= degree) {
      FieldElement c = element(field, random);
      if (coefficients.size() < degree || !c.isZero()) {
        coefficients.add(c);
      }
    }
    return field.polynomials().of(coefficients);
  }

  static BigInteger primeBelow(int bits) {
    return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(5000)).nextProbablePrime();
  }
}
