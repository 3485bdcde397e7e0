package org.deuring.numberfield.internal.parse.dialect;

import java.util.List;
import java.util.Set;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.jspecify.annotations.Nullable;

/** A call that makes a curve, taken apart. */
record CurveCalls(Node curve, @Nullable Node field) {
  private static final Set<String> FIELD_FIRST = Set.of("EllipticCurve", "elliptic_curve");
  private static final Set<String> FIELD_LAST =
      Set.of("ellinit", "ChangeRing", "BaseChange", ".change_ring", ".base_extend");

  /** Returns null for any other node. */
  static @Nullable CurveCalls read(Node node) {
    if (!node.is(Kind.CALL)) {
      return null;
    }
    List<Node> arguments = node.parts();
    boolean fieldFirst = FIELD_FIRST.contains(node.name());
    if (node.name().matches("EllipticCurve(_from_j|FromjInvariant|WithjInvariant)|ellfromj")
        || (fieldFirst && arguments.stream().anyMatch(CurveCalls::isKeywordJ))) {
      throw node.place().error("each system has its own model of a j-invariant: give it as j");
    }
    if (!fieldFirst && !FIELD_LAST.contains(node.name())) {
      return null;
    }
    if (arguments.isEmpty() || arguments.size() > 2) {
      throw node.place().error("expected the coefficients, and perhaps a field");
    }
    if (arguments.size() == 1) {
      return new CurveCalls(arguments.get(0), null);
    }
    return new CurveCalls(arguments.get(fieldFirst ? 1 : 0), arguments.get(fieldFirst ? 0 : 1));
  }

  private static boolean isKeywordJ(Node argument) {
    return argument.is(Kind.EQUATION) && argument.part(0).name().equals("j");
  }
}
