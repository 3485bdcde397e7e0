package org.deuring.numberfield.internal.parse.dialect;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Adjoined;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Cyclotomic;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Finite;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Polynomials;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Prime;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.Parser;
import org.deuring.numberfield.internal.parse.grammar.Place;
import org.deuring.numberfield.internal.parse.grammar.PolynomialEvaluator;
import org.jspecify.annotations.Nullable;

/** The calls and names by which Sage, Magma, GP, Oscar and papers make a field. */
final class FieldCalls {
  private static final Set<String> RATIONALS =
      Set.of("Q", "QQ", "ℚ", "Rationals", "RationalField", "RationalsAsNumberField");
  private static final Pattern FINITE_NAME = Pattern.compile("(?:G?F|𝔽)_?([0-9]+)");

  private static final int SQUARES_TRIED = 1000;

  private final Node call;
  private final UnaryOperator<Node> resolve;
  private final List<Node> arguments = new ArrayList<>();
  private final List<String> names;
  private @Nullable Node modulus;

  private FieldCalls(Node call, List<String> declared, UnaryOperator<Node> resolve) {
    this.call = call;
    this.resolve = resolve;
    names = new ArrayList<>(declared);
  }

  /**
   * Returns the field that a node makes, or null if it makes none.
   *
   * @param declared the generators' names, from the left of an assignment
   * @param resolve takes the variables out of an argument
   */
  static @Nullable FieldClause read(Node node, List<String> declared, UnaryOperator<Node> resolve) {
    if (node.is(Kind.NAME)) {
      Matcher finite = FINITE_NAME.matcher(node.name());
      if (finite.matches()) {
        return new Finite(Parser.parse(finite.group(1)), null, "", node.place());
      }
      return RATIONALS.contains(node.name()) ? new Adjoined(List.of(), node.place()) : null;
    }
    if (node.is(Kind.PRODUCT)
        && node.parts().size() == 2
        && RATIONALS.contains(node.part(0).name())) {
      if (node.part(0).is(Kind.CALL)) {
        boolean quotient = node.part(1).is(Kind.DIVISOR); // Q[x]/(f)
        return quotient
            ? new Polynomials(node.part(1).map(resolve).parts(), declared, node.place())
            : null;
      }
      if (node.part(1).is(Kind.DIVISOR)) {
        return null;
      }
      // In LaTeX a brace stands between the letter and the bracket.
      Node inside = resolve.apply(node.part(1));
      return new Adjoined(inside.is(Kind.LIST) ? inside.parts() : List.of(inside), node.place());
    }
    return node.is(Kind.CALL) ? new FieldCalls(node, declared, resolve).field() : null;
  }

  private @Nullable FieldClause field() {
    Place place = call.place();
    if (RATIONALS.contains(call.name())) {
      return new Adjoined(call.map(resolve).parts(), place);
    }
    return switch (call.name()) {
      case "NumberField", "number_field", "nfinit", "bnfinit" -> {
        Node argument = only(call.name().equals("bnfinit") ? 2 : 1);
        boolean several = argument.is(Kind.LIST) && !argument.names().isEmpty();
        yield new Polynomials(several ? argument.parts() : List.of(argument), names, place);
      }
      case "QuadraticField", "quadratic_field" -> quadratic(only(1), place);
      case "CyclotomicField", "cyclotomic_field" -> new Cyclotomic(only(1), name("x"), place);
      case "GF", "FiniteField", "GaloisField", "finite_field", "Zmod", "Integers" -> finite();
      case "ffgen" -> gpFinite();
      default -> null;
    };
  }

  /** Sage's generator squares to the argument, and Magma's to its square-free part. */
  private FieldClause quadratic(Node radicand, Place place) {
    for (long k = 2; place.text().contains(":=") && k < SQUARES_TRIED; k++) {
      if (PolynomialEvaluator.integer(radicand).mod(BigInteger.valueOf(k * k)).signum() == 0) {
        throw radicand
            .place()
            .error("the generator may be the root of this or of its square-free part: give that");
      }
    }
    Node square = Node.of(Kind.POWER, place, List.of(Node.name("x", place), Node.number(2, place)));
    return new Polynomials(
        List.of(Node.of(Kind.EQUATION, place, List.of(square, radicand))), names, place);
  }

  /** Magma's GF(p, n) is GF(p^n). */
  private FieldClause finite() {
    Node order = only(2);
    if (call.name().equals("Zmod") || call.name().equals("Integers")) {
      return new Prime(order, call.place());
    }
    if (arguments.size() == 2) {
      order = Node.of(Kind.POWER, order.place(), arguments);
    }
    return new Finite(order, modulus, name(""), call.place());
  }

  /** GP makes a generator from q, from [p, n], or from a polynomial with a Mod(1, p) in it. */
  private FieldClause gpFinite() {
    Node argument = only(2);
    Node p = GpResidues.characteristic(argument);
    if (p != null) {
      return new Finite(p, GpResidues.lift(argument), name(""), call.place());
    }
    boolean pair = argument.is(Kind.LIST) && argument.parts().size() == 2;
    Node order = pair ? Node.of(Kind.POWER, call.place(), argument.parts()) : argument;
    return new Finite(order, null, name(""), call.place());
  }

  private String name(String fallback) {
    return names.isEmpty() ? fallback : names.get(0);
  }

  /** Sorts names and keywords out of the arguments, and returns the first of the others. */
  private Node only(int most) {
    boolean declared = !names.isEmpty();
    for (Node argument : call.parts()) {
      String keyword = argument.is(Kind.EQUATION) ? argument.part(0).name() : "";
      Node value = resolve.apply(keyword.isEmpty() ? argument : argument.part(1));
      if (keyword.equals("modulus") && !value.is(Kind.TEXT)) {
        modulus = value;
      } else if (value.is(Kind.TEXT) && (keyword.isEmpty() || keyword.startsWith("name"))) {
        names.addAll(declared ? List.of() : List.of(value.name()));
      } else if (keyword.isEmpty()) {
        arguments.add(value);
      } else {
        throw argument.place().error("this option of " + call.name() + " is not read");
      }
    }
    if (arguments.isEmpty() || arguments.size() > most) {
      throw call.place().error("these arguments of " + call.name() + " are not read");
    }
    return arguments.get(0);
  }
}
