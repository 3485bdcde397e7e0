package org.deuring.numberfield.internal.parse.dialect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;

/** The calls that make a polynomial ring, or a polynomial from its coefficients. */
final class PolynomialCalls {
  private static final Set<String> RINGS =
      Set.of("PolynomialRing", "polynomial_ring", "polygen", "var");

  private PolynomialCalls() {}

  /** Also takes Sage's {@code QQ[]} and {@code QQ['x']}. */
  static boolean makesRing(Node node) {
    return node.is(Kind.CALL)
        && (RINGS.contains(node.name())
            || (isRationalRing(node.name())
                && node.place().text().startsWith("[", node.place().offset() + 2)
                && node.parts().stream().allMatch(part -> part.is(Kind.TEXT))));
  }

  private static boolean isRationalRing(String name) {
    return name.equals("QQ") || name.equals("ZZ");
  }

  /** Rewrites a call whose arguments are rewritten, or returns it as it is. */
  static Node rewrite(Node call) {
    if (call.parts().isEmpty() || call.parts().size() > 2 || !call.part(0).is(Kind.LIST)) {
      return call;
    }
    List<Node> items = call.part(0).parts();
    return switch (call.name()) {
      case "Vecrev" ->
          call.parts().size() == 1 ? Node.of(Kind.LIST, call.place(), reversed(items)) : call;
      case "Polrev", "Polynomial" -> polynomial(call, items);
      case "Pol" -> polynomial(call, reversed(items));
      default -> call;
    };
  }

  /** GP's second argument names the variable. */
  private static Node polynomial(Node call, List<Node> rising) {
    if (call.parts().size() == 1) {
      return Node.of(Kind.COEFFICIENTS, call.place(), rising);
    }
    Node variable = call.part(1);
    if (!variable.is(Kind.NAME) && !variable.is(Kind.TEXT)) {
      return call;
    }
    Node name = Node.name(variable.name(), variable.place());
    List<Node> terms = new ArrayList<>();
    for (Node coefficient : rising) {
      Node exponent = Node.number(terms.size(), call.place());
      Node power = Node.of(Kind.POWER, call.place(), List.of(name, exponent));
      terms.add(Node.of(Kind.PRODUCT, coefficient.place(), List.of(coefficient, power)));
    }
    return Node.of(Kind.SUM, call.place(), terms);
  }

  private static List<Node> reversed(List<Node> items) {
    List<Node> reversed = new ArrayList<>(items);
    Collections.reverse(reversed);
    return reversed;
  }
}
