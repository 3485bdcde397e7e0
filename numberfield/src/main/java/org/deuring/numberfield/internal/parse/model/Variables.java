package org.deuring.numberfield.internal.parse.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.deuring.numberfield.internal.parse.grammar.Names;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;

/** Takes names that are products, such as {@code axy}, apart. */
public final class Variables {
  private static final int LONGEST_PRODUCT = 17;
  private static final Set<String> CAPITALS = Set.of("X", "Y", "Z");

  private final String letters;
  private final Predicate<String> isGenerator;

  private Variables(String letters, Predicate<String> isGenerator) {
    this.letters = letters;
    this.isGenerator = isGenerator;
  }

  /**
   * Splits off x, y and z, which become lower case. In an equation without x and y, it splits off
   * the letters that also stand alone.
   */
  public static Node separate(Node equation, Predicate<String> isGenerator) {
    Node usual = new Variables("xyzXYZ", isGenerator).split(equation);
    Node lowered = lowerCase(usual, isGenerator);
    if (!equation.is(Kind.EQUATION) || lowered.names().keySet().containsAll(Set.of("x", "y"))) {
      return lowered;
    }
    StringBuilder alone = new StringBuilder();
    equation.names().keySet().stream().filter(name -> name.length() == 1).forEach(alone::append);
    return new Variables(alone.toString(), isGenerator).split(equation);
  }

  private static Node lowerCase(Node node, Predicate<String> isGenerator) {
    if (node.is(Kind.NAME) && CAPITALS.contains(node.name()) && !isGenerator.test(node.name())) {
      return Node.name(node.name().toLowerCase(Locale.ROOT), node.place());
    }
    return node.is(Kind.MOD) ? node : node.map(part -> lowerCase(part, isGenerator));
  }

  private Node split(Node node) {
    if (node.is(Kind.NAME)) {
      List<Node> factors = factors(node);
      return factors.size() == 1 ? node : Node.of(Kind.PRODUCT, node.place(), factors);
    }
    // In ax^2 the power belongs to x alone, but not in (ax)^2.
    if (node.is(Kind.POWER)
        && node.part(0).is(Kind.NAME)
        && node.part(0).place().equals(node.place())) {
      List<Node> factors = factors(node.part(0));
      int last = factors.size() - 1;
      factors.set(
          last, Node.of(Kind.POWER, node.place(), List.of(factors.get(last), node.part(1))));
      return last == 0 ? node : Node.of(Kind.PRODUCT, node.place(), factors);
    }
    return node.is(Kind.MOD) ? node : node.map(this::split);
  }

  private List<Node> factors(Node node) {
    List<Node> factors = new ArrayList<>();
    String rest = node.name();
    while (rest.length() > 1
        && rest.length() <= LONGEST_PRODUCT
        && letters.indexOf(rest.charAt(rest.length() - 1)) >= 0
        && !isGenerator.test(rest)
        && !Names.isGreek(rest)
        && !Names.isTelling(rest)) {
      factors.add(0, Node.name(rest.substring(rest.length() - 1), node.place()));
      rest = rest.substring(0, rest.length() - 1);
    }
    factors.add(0, Node.name(rest, node.place()));
    return factors;
  }
}
