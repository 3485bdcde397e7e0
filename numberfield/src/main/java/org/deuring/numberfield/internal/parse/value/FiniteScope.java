package org.deuring.numberfield.internal.parse.value;

import java.math.BigInteger;
import org.deuring.poly.FiniteField;

/**
 * A finite field as it was written.
 *
 * @param generatorName x if any name will do
 * @param hasModulus false if the generator cannot be named, since the text did not fix it
 */
public record FiniteScope(FiniteField field, String generatorName, boolean hasModulus) {
  /** Tells whether hexadecimal numbers are bit patterns. */
  public boolean isBinary() {
    return field.degree() > 1 && field.characteristic().equals(BigInteger.TWO);
  }

  /**
   * Returns the field as text that is read back, such as {@code GF(2^5, modulus=a^5 + a^2 + 1)}.
   */
  @Override
  public String toString() {
    String order = field.characteristic() + (field.degree() == 1 ? "" : "^" + field.degree());
    return hasModulus
        ? "GF(" + order + ", modulus=" + FiniteEvaluator.show(field.modulus(), generatorName) + ")"
        : "GF(" + order + ")";
  }
}
