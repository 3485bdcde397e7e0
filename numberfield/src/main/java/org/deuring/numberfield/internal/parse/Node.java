package org.deuring.numberfield.internal.parse;

import java.math.BigInteger;
import java.util.List;

/** A parsed expression. Sums and products are flat, so only real nesting makes a tree deep. */
record Node(Kind kind, Place place, BigInteger value, String name, List<Node> parts) {
  enum Kind {
    NUMBER,
    NAME,
    SUM,
    PRODUCT,
    NEGATION,
    /** A factor of a product that divides it. */
    DIVISOR,
    POWER,
    /** GP's {@code Mod(value, polynomial)}. */
    MOD,
    LIST,
    EQUATION
  }

  static Node of(Kind kind, Place place, List<Node> parts) {
    return new Node(kind, place, BigInteger.ZERO, "", parts);
  }

  Node part(int i) {
    return parts.get(i);
  }
}
