package org.deuring.notation.internal.syntax;

import java.util.List;
import java.util.Set;

/** A parsed expression. Sums and products are flat, so only real nesting makes a tree deep. */
public record Node(Kind kind, Place place, String text, List<Node> parts) {
  /** The operation of a product that has no sign. */
  public static final String JUXTAPOSITION = "·";

  /** What a node is. */
  public enum Kind {
    NUMBER,
    /** A number with 0x or 0b before it, which is a bit pattern in a binary field. */
    PATTERN,
    NAME,
    /** GP's {@code 'x}: the variable itself, whatever has been assigned to its name. */
    QUOTED,
    /** Something in quotes. */
    TEXT,
    /** An LMFDB label of a field. */
    LABEL,
    SUM,
    /** A first factor, and then operations. */
    PRODUCT,
    /** One of * / // % and div as its text, with the right operand. */
    OPERATION,
    NEGATION,
    POWER,
    /** A function of {@link Builtin}, or a method, whose text starts with a dot. */
    CALL,
    /** The first part applied to the others, as in {@code K(1)} or {@code K!1}. */
    APPLY,
    /** The same with square brackets. */
    INDEX,
    /** An argument {@code text = part}. */
    KEYWORD,
    LIST,
    EQUATION,
    /** A value, and the field that follows "over" or "mod". */
    OVER
  }

  public static Node of(Kind kind, Place place, String text, Node... parts) {
    return new Node(kind, place, text, List.of(parts));
  }

  public Node part(int i) {
    return parts.get(i);
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  /** Adds each name that occurs, and returns the set. */
  public Set<String> namesInto(Set<String> names) {
    if (kind == Kind.NAME) {
      names.add(text);
    }
    parts.forEach(part -> part.namesInto(names));
    return names;
  }
}
