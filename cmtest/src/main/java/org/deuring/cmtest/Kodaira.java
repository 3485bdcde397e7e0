package org.deuring.cmtest;

import org.deuring.montgomery.InvalidInputException;

/**
 * The Kodaira symbol of a curve at a prime: the shape of the special fibre of its regular model.
 *
 * @param index the n of I_n and I_n*, and 0 in the other families
 */
public record Kodaira(Family family, int index) {
  /** The symbols without their index. Good reduction is I with the index 0. */
  public enum Family {
    I,
    II,
    III,
    IV,
    I_STAR,
    IV_STAR,
    III_STAR,
    II_STAR
  }

  /** Refuses an index that the family does not have. */
  public Kodaira {
    if (index < 0 || (index > 0 && family != Family.I && family != Family.I_STAR)) {
      throw new InvalidInputException("the Kodaira family " + family + " has no index " + index);
    }
  }

  /** Returns the number of components of the fibre, over the algebraic closure. */
  public int components() {
    return switch (family) {
      case I -> Math.max(index, 1);
      case II -> 1;
      case III -> 2;
      case IV -> 3;
      case I_STAR -> 5 + index;
      case IV_STAR -> 7;
      case III_STAR -> 8;
      case II_STAR -> 9;
    };
  }

  /** Returns the symbol as in {@code I5}, {@code I0*} and {@code III*}. */
  @Override
  public String toString() {
    return switch (family) {
      case I -> "I" + index;
      case I_STAR -> "I" + index + "*";
      default -> family.name().replace("_STAR", "*");
    };
  }
}
