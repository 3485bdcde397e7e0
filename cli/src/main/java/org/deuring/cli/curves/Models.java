package org.deuring.cli.curves;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.deuring.poly.FieldElement;
import org.deuring.schoof.EllipticCurve;

/** Writes curves over prime fields, as text that {@code ainvs} reads back. */
final class Models {
  private Models() {}

  /** Returns [A,B], or all five coefficients of a model that is not short. */
  static String ainvs(EllipticCurve curve) {
    List<FieldElement> a = curve.coefficients();
    return a.subList(a.subList(0, 3).stream().allMatch(FieldElement::isZero) ? 3 : 0, 5).stream()
        .map(coefficient -> shorter(coefficient).toString())
        .collect(Collectors.joining(",", "[", "]"));
  }

  /** Prefers −3 to p − 3. */
  private static BigInteger shorter(FieldElement x) {
    BigInteger negative = x.negate().toBigInteger();
    return negative.bitLength() <= 2 && x.toBigInteger().bitLength() > 3
        ? negative.negate()
        : x.toBigInteger();
  }
}
