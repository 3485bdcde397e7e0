package org.deuring.cmmethod;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.EllipticCurve;

/** Curves and slow oracles for the tests. */
final class SmallCurves {
  private SmallCurves() {}

  static BigInteger big(long n) {
    return BigInteger.valueOf(n);
  }

  /** A third of the coefficients are 0, so that special j-invariants turn up. */
  static List<EllipticCurve> random(long p, int degree, int count) {
    FiniteField field = degree == 1 ? FiniteField.prime(p) : FiniteField.of(big(p), degree);
    SplittableRandom random = new SplittableRandom(p + degree);
    List<EllipticCurve> curves = new ArrayList<>();
    while (curves.size() < count) {
      EllipticCurve.ifSmooth(
              Stream.generate(() -> random.nextInt(3) == 0 ? field.zero() : field.random(random))
                  .limit(5)
                  .toList())
          .ifPresent(curves::add);
    }
    return curves;
  }

  /** Tries the class polynomial of every order that holds Frobenius. */
  static BigInteger discriminant(EllipticCurve curve) {
    long frobenius = curve.trace().pow(2).longValue() - 4 * curve.field().order().longValue();
    for (long f = (long) Math.sqrt((double) -frobenius); f > 1; f--) {
      long d = frobenius / (f * f);
      if (frobenius % (f * f) == 0
          && (d & 3) <= 1
          && ClassPolynomials.hilbert(d, curve.field().characteristic())
              .over(curve.field())
              .evaluate(curve.jInvariant())
              .isZero()) {
        return big(d);
      }
    }
    return big(frobenius);
  }
}
