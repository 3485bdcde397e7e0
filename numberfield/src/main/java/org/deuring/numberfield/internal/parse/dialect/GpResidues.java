package org.deuring.numberfield.internal.parse.dialect;

import java.util.ArrayList;
import java.util.List;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Residues;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.PolynomialEvaluator;
import org.jspecify.annotations.Nullable;

/** GP's {@code Mod(value, modulus)}, which names a field wherever it stands. */
final class GpResidues {
  private GpResidues() {}

  /** Returns the field of the first residue, or null. The evaluators check all the others. */
  static @Nullable FieldClause field(Node node) {
    Node p = characteristic(node);
    for (Node mod : node.find(Kind.MOD)) {
      if (!isInteger(mod.part(1))) {
        return new Residues(p, lift(mod.part(1)), mod.place());
      }
    }
    return p == null ? null : new Residues(p, null, p.place());
  }

  /** Returns the one integer that is a modulus anywhere in a node, or null. */
  static @Nullable Node characteristic(Node node) {
    List<Node> moduli = new ArrayList<>();
    integerModuliInto(moduli, node);
    for (Node modulus : moduli) {
      if (!PolynomialEvaluator.integer(modulus)
          .equals(PolynomialEvaluator.integer(moduli.get(0)))) {
        throw modulus.place().error("this modulus differs from an earlier one");
      }
    }
    return moduli.isEmpty() ? null : moduli.get(0);
  }

  private static void integerModuliInto(List<Node> moduli, Node node) {
    if (node.is(Kind.MOD) && isInteger(node.part(1))) {
      moduli.add(node.part(1));
    }
    node.parts().forEach(part -> integerModuliInto(moduli, part));
  }

  /** Takes off every Mod by an integer. */
  static Node lift(Node node) {
    return node.is(Kind.MOD) && isInteger(node.part(1))
        ? lift(node.part(0))
        : node.map(GpResidues::lift);
  }

  /** Rewrites {@code [A,B]*Mod(1,p)} as a list of products. */
  static Node distribute(Node node) {
    if (!node.is(Kind.PRODUCT) || node.parts().size() != 2) {
      return node;
    }
    int list = node.part(0).is(Kind.LIST) ? 0 : 1;
    Node factor = node.part(1 - list);
    return node.part(list).is(Kind.LIST) && factor.is(Kind.MOD)
        ? node.part(list).map(item -> Node.of(Kind.PRODUCT, item.place(), List.of(item, factor)))
        : node;
  }

  private static boolean isInteger(Node modulus) {
    return modulus.names().isEmpty() && modulus.find(Kind.COEFFICIENTS).isEmpty();
  }
}
