package org.deuring.numberfield.internal.parse.grammar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A parsed expression. Sums and products are flat, so only real nesting makes a tree deep. */
public record Node(Kind kind, Place place, BigInteger value, String name, List<Node> parts) {
  /** The name of a call that is Magma's {@code K!value}. Its parts are K and the value. */
  public static final String COERCION = "!";

  /** What a node is. */
  public enum Kind {
    NUMBER,
    /** A number that is a bit pattern in a binary field. */
    HEXADECIMAL,
    NAME,
    /** Something in quotes. */
    TEXT,
    SUM,
    PRODUCT,
    NEGATION,
    /** A factor of a product that divides it. */
    DIVISOR,
    POWER,
    /** A square root. */
    ROOT,
    /** A function, which only a dialect can give a meaning. */
    CALL,
    /** GP's {@code Mod(value, modulus)}. */
    MOD,
    /** A polynomial by its coefficients, constant first. */
    COEFFICIENTS,
    /** An element by all its coordinates, as in {@code K([1,2])}. */
    COORDINATES,
    LIST,
    EQUATION
  }

  public static Node of(Kind kind, Place place, List<Node> parts) {
    return new Node(kind, place, BigInteger.ZERO, "", parts);
  }

  public static Node number(long value, Place place) {
    return new Node(Kind.NUMBER, place, BigInteger.valueOf(value), "", List.of());
  }

  public static Node name(String name, Place place) {
    return new Node(Kind.NAME, place, BigInteger.ZERO, name, List.of());
  }

  public static Node call(String function, Place place, List<Node> arguments) {
    return new Node(Kind.CALL, place, BigInteger.ZERO, function, arguments);
  }

  public Node part(int i) {
    return parts.get(i);
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  /** Returns this node with each of its parts rewritten. */
  public Node map(UnaryOperator<Node> rewrite) {
    List<Node> rewritten = new ArrayList<>(parts.size());
    for (Node part : parts) {
      rewritten.add(rewrite.apply(part));
    }
    return parts.isEmpty() ? this : new Node(kind, place, value, name, rewritten);
  }

  /** Returns every node of a kind, outermost first. What is inside a Mod is its own affair. */
  public List<Node> find(Kind wanted) {
    List<Node> found = new ArrayList<>();
    findInto(found, wanted);
    return found;
  }

  private void findInto(List<Node> found, Kind wanted) {
    if (kind == wanted) {
      found.add(this);
    }
    for (int i = 0; kind != Kind.MOD && i < parts.size(); i++) {
      part(i).findInto(found, wanted);
    }
  }

  /** Returns each name that occurs, with its first occurrence. */
  public Map<String, Node> names() {
    Map<String, Node> names = new LinkedHashMap<>();
    for (Node node : find(Kind.NAME)) {
      names.putIfAbsent(node.name, node);
    }
    return names;
  }
}
