package org.deuring.cmtest.internal.reduction;

import java.util.List;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberFieldElement;

/** The invariants c4 and c6 of a model. The discriminant is (c4³ − c6²)/1728. */
public record WeierstrassInvariants(NumberFieldElement c4, NumberFieldElement c6) {
  public static WeierstrassInvariants of(List<NumberFieldElement> coefficients) {
    NumberFieldElement a1 = coefficients.get(0);
    NumberFieldElement a3 = coefficients.get(2);
    NumberFieldElement b2 = a1.times(a1).plus(coefficients.get(1).times(4));
    NumberFieldElement b4 = a1.times(a3).plus(coefficients.get(3).times(2));
    NumberFieldElement b6 = a3.times(a3).plus(coefficients.get(4).times(4));
    NumberFieldElement c4 = b2.times(b2).minus(b4.times(24));
    return new WeierstrassInvariants(c4, b2.times(b4.times(12).minus(c4)).minus(b6.times(216)));
  }

  public NumberFieldElement discriminant() {
    return c4.times(c4).times(c4).minus(c6.times(c6)).dividedBy(c4.field().element(1728));
  }

  NumberFieldElement j() {
    NumberFieldElement cube = c4.times(c4).times(c4);
    return cube.times(1728).dividedBy(cube.minus(c6.times(c6)));
  }

  /** Never forms j, whose coordinates can be far longer than its minimal polynomial. */
  IntegerPolynomial minimalPolynomialOfJ() {
    NumberFieldElement cube = c4.power(3);
    return cube.times(1728).minimalPolynomialOfQuotient(cube.minus(c6.square()));
  }
}
