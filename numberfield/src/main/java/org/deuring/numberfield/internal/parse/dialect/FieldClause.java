package org.deuring.numberfield.internal.parse.dialect;

import java.util.List;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Place;
import org.jspecify.annotations.Nullable;

/** What some text says about a field, with nothing evaluated yet. */
public sealed interface FieldClause {
  Place place();

  /** A field such as K, which the text does not define. It must be given separately. */
  record Named(String name, Place place) implements FieldClause {
    /** Throws if K(...) could as well be a product, since the name is also that of a value. */
    public void requireNoValue(boolean isValue) {
      if (isValue) {
        throw place.error(name + " may be a field or a factor here: for a product, write *");
      }
    }
  }

  /**
   * A number field by one polynomial, or a tower by several.
   *
   * @param names those of the generators, or none if they are the polynomials' variables
   */
  record Polynomials(List<Node> polynomials, List<String> names, Place place)
      implements FieldClause {}

  /** The field of the roots of unity of an order, with a name for one or x. */
  record Cyclotomic(Node order, String name, Place place) implements FieldClause {}

  /** Q with some numbers adjoined, or with none. */
  record Adjoined(List<Node> numbers, Place place) implements FieldClause {}

  /** The moduli of GP's residues: a characteristic, a polynomial, or both. */
  record Residues(@Nullable Node p, @Nullable Node modulus, Place place) implements FieldClause {}

  /** The integers modulo a number, which must be prime: Z/49 is not the field of that order. */
  record Prime(Node p, Place place) implements FieldClause {}

  /** A finite field. The name of its generator is empty if it is the modulus's variable. */
  record Finite(Node order, @Nullable Node modulus, String name, Place place)
      implements FieldClause {}
}
