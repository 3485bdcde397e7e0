package org.deuring.schoof;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The trace of Frobenius in O(q^(1/4)) steps, by Shanks and Mestre's method.
 *
 * <p>The candidates form an arithmetic progression in the Hasse interval. A random point of the
 * curve or of its twist strikes out those that do not kill it, which leaves a progression again. A
 * trace is returned only when it is the last one left. For q &gt; 49 that always comes to pass
 * (Cremona and Sutherland); smaller fields are counted point by point.
 */
final class BabyStepGiantStep {
  private static final BigInteger LARGEST_AMBIGUOUS_FIELD = BigInteger.valueOf(49);

  private BabyStepGiantStep() {}

  static BigInteger trace(EllipticCurve curve, RandomGenerator random) {
    BigInteger middle = curve.field.order().add(ONE);
    if (curve.field.order().compareTo(LARGEST_AMBIGUOUS_FIELD) <= 0) {
      return middle.subtract(NaiveCount.order(curve));
    }
    BigInteger hasse = curve.field.order().shiftLeft(2).sqrt();
    BigInteger first = hasse.negate();
    BigInteger step = ONE;
    long count = hasse.shiftLeft(1).add(ONE).longValueExact();
    for (boolean twisted = false; count > 1; twisted = !twisted) {
      EllipticCurve side = twisted ? curve.quadraticTwist() : curve;
      BigInteger sign = twisted ? ONE : ONE.negate();
      Point point = side.randomPoint(random);
      List<Long> survivors =
          ProgressionSearch.firstTwo(
              side,
              GroupLaw.multiply(side, point, middle.add(sign.multiply(first))),
              GroupLaw.multiply(side, point, sign.multiply(step)),
              count);
      if (survivors.isEmpty()) {
        throw new IllegalStateException("no order in the Hasse interval fits " + curve);
      }
      long period = survivors.size() == 1 ? count : survivors.get(1) - survivors.get(0);
      first = first.add(step.multiply(BigInteger.valueOf(survivors.get(0))));
      step = step.multiply(BigInteger.valueOf(period));
      count = (count - 1 - survivors.get(0)) / period + 1;
    }
    return first;
  }
}
