package org.deuring.numberfield;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.deuring.montgomery.IntegerFactors;
import org.deuring.numberfield.internal.order.MonicModel;
import org.deuring.numberfield.internal.order.Order;

/** A Z-basis of the algebraic integers of a field, starting with 1, and the field discriminant. */
public record RingOfIntegers(List<NumberFieldElement> basis, BigInteger discriminant) {
  /** Copies the basis. */
  public RingOfIntegers {
    basis = List.copyOf(basis);
  }

  /**
   * Computes it. This alone needs the polynomial's discriminant factored.
   *
   * @throws org.deuring.montgomery.InvalidInputException if that is too hard
   */
  public static RingOfIntegers of(NumberField field) {
    MonicModel model = MonicModel.of(field);
    BigInteger discriminant = model.polynomial().discriminant();
    Order order = Order.ofPowers(field.degree());
    for (Map.Entry<BigInteger, Integer> factor : IntegerFactors.of(discriminant).entrySet()) {
      if (factor.getValue() > 1) {
        order = order.plus(Order.maximalAt(model.polynomial(), factor.getKey()));
      }
    }
    List<NumberFieldElement> basis = new ArrayList<>();
    for (int i = 0; i < field.degree(); i++) {
      basis.add(model.toField(order.element(i)));
    }
    return new RingOfIntegers(basis, discriminant.divide(order.index().pow(2)));
  }
}
