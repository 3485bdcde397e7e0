package org.deuring.numberfield.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.numberfield.IntegerPolynomial;

/** Graeffe's root squaring. */
public final class Graeffe {
  private static final int MEASURE_STEPS = 44;

  private Graeffe() {}

  /** Returns the polynomial whose roots and leading coefficient are the squares of those of f. */
  public static IntegerPolynomial squareRoots(IntegerPolynomial f) {
    List<BigInteger> evenTerms = new ArrayList<>();
    List<BigInteger> oddTerms = new ArrayList<>();
    for (int i = 0; i <= f.degree(); i++) {
      (i % 2 == 0 ? evenTerms : oddTerms).add(f.coefficient(i));
    }
    IntegerPolynomial even = IntegerPolynomial.of(evenTerms);
    IntegerPolynomial odd = IntegerPolynomial.of(oddTerms);
    IntegerPolynomial difference = even.times(even).minus(odd.times(odd).shift(1));
    return f.degree() % 2 == 0 ? difference : difference.negate();
  }

  /**
   * Returns the logarithm of Mahler's measure of a non-zero f, to about 12 digits per root. Each
   * step squares the measure, which the largest coefficient matches within 2^degree.
   */
  public static double logMahlerMeasure(IntegerPolynomial f) {
    // Roots that meet on the unit circle move by the degree-th root of a rounding error.
    int precision = 64 + 44 * f.degree();
    IntegerPolynomial rounded = f;
    double log2Measure = 0;
    for (int step = 0; step < MEASURE_STEPS; step++) {
      Interrupts.check();
      int dropped = Math.max(0, rounded.heightBits() - precision);
      log2Measure += Math.scalb((double) dropped, -step);
      rounded =
          squareRoots(
              IntegerPolynomial.of(
                  rounded.coefficients().stream().map(c -> c.shiftRight(dropped)).toList()));
    }
    return (log2Measure + Math.scalb(rounded.heightBits() - 1.0, -MEASURE_STEPS)) * Math.log(2);
  }
}
