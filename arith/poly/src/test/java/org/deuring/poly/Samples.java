package org.deuring.poly;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** Fields of every representation, and values that favour the edges. */
final class Samples {
  static final List<FiniteField> FIELDS =
      LongStream.of(
              2,
              3,
              97,
              1048573,
              1048583,
              (1L << 31) - 1,
              (1L << 50) - 27,
              (1L << 61) - 1,
              Long.MAX_VALUE - 24,
              -59)
          .mapToObj(FiniteField::prime)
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
}
