package org.deuring.numberfield.internal.parse.dialect;

import java.util.ArrayList;
import java.util.List;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Polynomials;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;

/** The strings of smalljac: a curve in square brackets, and then perhaps {@code /(polynomial)}. */
final class Smalljac {
  private Smalljac() {}

  static Written unwrap(Written curve) {
    Node node = curve.value();
    List<FieldClause> fields = new ArrayList<>(curve.fields());
    if (node.is(Kind.PRODUCT)
        && node.parts().size() == 2
        && node.part(0).is(Kind.LIST)
        && node.part(1).is(Kind.DIVISOR)
        && !node.part(1).names().isEmpty()) {
      fields.add(new Polynomials(node.part(1).parts(), List.of(), node.part(1).place()));
      node = node.part(0);
    }
    boolean wrapped =
        node.is(Kind.LIST) && node.parts().size() == 1 && node.names().containsKey("x");
    return new Written(wrapped ? node.part(0) : node, fields);
  }
}
