package org.deuring.poly.internal.factor;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.internal.Raw;

/** Square roots in any finite field, at two powers and O(s²) products, where 2^s divides q − 1. */
public final class TonelliShanks {
  private static final Raw RAW = Raw.access();

  private TonelliShanks() {}

  public static FieldElement rootOfSquare(FieldElement x) {
    FiniteField field = x.field();
    if (!field.order().testBit(0)) {
      return x.power(field.order().shiftRight(1));
    }
    boolean generatesDegreeTwo =
        field.degree() == 2 && !RAW.kernel(field.primeField()).isZero(RAW.words(x), 1);
    return generatesDegreeTwo ? byNormAndTrace(x) : inOddCharacteristic(x);
  }

  /**
   * In F_{p²}, with n² the norm and t the trace, (x + n)² = x·(t + 2n). Outside F_p, one sign of n
   * makes t + 2n a square in F_p, so two roots there suffice.
   */
  private static FieldElement byNormAndTrace(FieldElement x) {
    FiniteField field = x.field();
    Poly coordinates = RAW.poly(field.primeField(), RAW.words(x));
    FieldElement u = coordinates.coefficient(0);
    FieldElement v = coordinates.coefficient(1);
    FieldElement conjugateU = u.minus(v.times(field.modulus().coefficient(1)));
    FieldElement trace = u.plus(conjugateU);
    FieldElement n =
        inOddCharacteristic(
            u.times(conjugateU).plus(v.square().times(field.modulus().coefficient(0))));
    n = trace.plus(n).plus(n).isSquare() ? n : n.negate();
    FieldElement scale = inOddCharacteristic(trace.plus(n).plus(n)).inverse();
    return field.element(coordinates.plus(coordinates.ring().constant(n)).times(scale));
  }

  private static FieldElement inOddCharacteristic(FieldElement x) {
    FiniteField field = x.field();
    BigInteger units = field.order().subtract(BigInteger.ONE);
    int twos = units.getLowestSetBit();
    BigInteger odd = units.shiftRight(twos);
    FieldElement half = x.power(odd.shiftRight(1));
    FieldElement root = half.times(x);
    FieldElement error = half.times(root);
    FieldElement one = field.one();
    if (x.isZero() || error.equals(one)) {
      return root;
    }
    SplittableRandom random = new SplittableRandom(0);
    FieldElement generator = field.random(random);
    while (generator.isSquare()) {
      generator = field.random(random);
    }
    generator = generator.power(odd);
    // Invariant: root² = x·error, and error lies in the group of order 2^(twos−1).
    while (!error.equals(one)) {
      int order = 0;
      for (FieldElement e = error; !e.equals(one); e = e.square()) {
        order++;
      }
      FieldElement step = generator.power(BigInteger.ONE.shiftLeft(twos - order - 1));
      generator = step.square();
      root = root.times(step);
      error = error.times(generator);
      twos = order;
    }
    return root;
  }
}
