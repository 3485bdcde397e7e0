package org.deuring.schoof;

import org.deuring.poly.FieldElement;

/** A point of an {@link EllipticCurve}, which holds the group law. */
public sealed interface Point {
  /** Tells whether this is the identity. */
  default boolean isInfinity() {
    return this instanceof Infinity;
  }

  /** The identity of the group. */
  record Infinity() implements Point {}

  /** Any other point. */
  record Affine(FieldElement x, FieldElement y) implements Point {}
}
