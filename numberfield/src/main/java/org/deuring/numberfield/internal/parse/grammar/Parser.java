package org.deuring.numberfield.internal.parse.grammar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;

/**
 * Recursive descent. Powers bind to the right, and before a sign: -2^2 is −4.
 *
 * <pre>
 * items   = row {";" row}            row     = item {"," item}
 * item    = sum ["=" sum]            sum     = product {("+" | "-") product}
 * product = signed {["*" | "/"] signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | text | name | call | fraction | root | (items) | [items] | {items}
 * call    = name (row) | name [row] | call "." name (row) | call "!" signed
 * </pre>
 */
public final class Parser {
  private static final Set<String> ROOT_FUNCTIONS = Set.of("sqrt", "Sqrt", "SQRT", "SquareRoot");

  /** Other letters before a bracket are factors, as in a(a+1). */
  private static final String FIELD_LETTERS = "KLFQRℚ";

  private final List<Token> tokens;
  private int at;
  private int depth;

  private Parser(List<Token> tokens) {
    this.tokens = tokens;
  }

  /** Reads an expression, an equation, or a list with or without brackets. */
  public static Node parse(String text) {
    return parse(Lexer.tokens(text));
  }

  /** Takes tokens whose last is {@link Token#END}. */
  static Node parse(List<Token> tokens) {
    String text = tokens.get(0).place().text();
    if (text.indexOf(',') > 0
        && text.length() < 1000
        && text.strip().matches("-?[1-9][0-9]{0,2}(,[0-9]{3})+")) {
      throw new Place(text, text.indexOf(','))
          .error("this may be one number or a list: leave out the commas, or add brackets");
    }
    Parser parser = new Parser(tokens);
    Node node = parser.items(false);
    if (!parser.sees(Token.END)) {
      throw parser.peek().place().error("expected an operator or the end");
    }
    var unused = Limits.foreseenBits(node);
    return node;
  }

  /** Semicolons separate rows, as in the LMFDB's {@code 1,0;-1,0}. */
  private Node items(boolean alwaysList) {
    Place place = peek().place();
    List<Node> rows = new ArrayList<>();
    do {
      List<Node> row = row();
      rows.add(row.size() == 1 && !alwaysList ? row.get(0) : Node.of(Kind.LIST, place, row));
    } while (accept(';'));
    return rows.size() == 1 ? rows.get(0) : Node.of(Kind.LIST, place, rows);
  }

  /** In Magma's {@code [K| 1, 2]} the first word is the field of all the others. */
  private List<Node> row() {
    Node first = item();
    boolean coerced = accept('|');
    List<Node> row = new ArrayList<>(List.of(coerced ? item() : first));
    while (accept(',')) {
      row.add(item());
    }
    if (coerced) {
      row.replaceAll(item -> coercion(first, item));
    }
    return row;
  }

  private Node item() {
    Node left = sum();
    return accept('=') ? Node.of(Kind.EQUATION, left.place(), List.of(left, sum())) : left;
  }

  private Node sum() {
    List<Node> terms = new ArrayList<>(List.of(product()));
    while (accept('+') || sees('-')) {
      terms.add(product());
    }
    return terms.size() == 1 ? terms.get(0) : Node.of(Kind.SUM, terms.get(0).place(), terms);
  }

  private Node product() {
    List<Node> factors = new ArrayList<>(List.of(signed()));
    while (true) {
      Place next = peek().place();
      if (accept('*')) {
        factors.add(signed());
      } else if (accept('/')) {
        factors.add(Node.of(Kind.DIVISOR, next, List.of(signed())));
      } else if (seesImplicitFactor()) {
        if (factors.get(factors.size() - 1).is(Kind.DIVISOR)) {
          throw next.error("it is unclear whether this is in the denominator: add * or ()");
        }
        factors.add(signed());
      } else {
        return factors.size() == 1
            ? factors.get(0)
            : Node.of(Kind.PRODUCT, factors.get(0).place(), factors);
      }
    }
  }

  /** A number never is one: {@code 1 000} and {@code a 2} are likelier to be mistakes. */
  private boolean seesImplicitFactor() {
    return sees(Token.NAME) || sees(Token.FRACTION) || sees(Token.ROOT) || sees('(') || sees('{');
  }

  private Node signed() {
    Place place = peek().place();
    descend();
    Node node;
    if (accept('-')) {
      node = Node.of(Kind.NEGATION, place, List.of(signed()));
    } else if (accept('+')) {
      node = signed();
    } else {
      node = atom();
      node = accept('^') ? power(node, signed(), place) : node;
    }
    depth--;
    return node;
  }

  private void descend() {
    if (++depth > Limits.NESTING) {
      throw peek().place().error("the nesting is past the limit of " + Limits.NESTING + " levels");
    }
  }

  /** An odd number of halves, as in 2^(1/2), is a power of the square root. */
  private static Node power(Node base, Node exponent, Place place) {
    if (exponent.is(Kind.PRODUCT) && exponent.parts().size() == 2) {
      Node top = exponent.part(0);
      Node bottom = exponent.part(1);
      if ((top.is(Kind.NEGATION) ? top.part(0) : top).value().testBit(0)
          && bottom.is(Kind.DIVISOR)
          && bottom.part(0).value().equals(BigInteger.TWO)) {
        return Node.of(Kind.POWER, place, List.of(Node.of(Kind.ROOT, place, List.of(base)), top));
      }
    }
    return Node.of(Kind.POWER, place, List.of(base, exponent));
  }

  private Node atom() {
    Token token = peek();
    return switch (token.kind()) {
      case Token.NUMBER -> leaf(Kind.NUMBER);
      case Token.HEXADECIMAL -> leaf(Kind.HEXADECIMAL);
      case Token.TEXT -> leaf(Kind.TEXT);
      case Token.NAME -> named(leaf(Kind.NAME));
      case Token.FRACTION -> fraction(tokens.get(at++).place());
      case Token.ROOT -> root(tokens.get(at++).place(), false);
      case '(' -> enclosed('(', ')');
      case '[' -> enclosed('[', ']');
      case '{' -> enclosed('{', '}');
      default -> throw token.place().error("expected a number, a name or a bracket");
    };
  }

  private Node leaf(Kind kind) {
    Token token = tokens.get(at++);
    return new Node(kind, token.place(), token.value(), token.name(), List.of());
  }

  private Node fraction(Place place) {
    Node top = enclosed('{', '}');
    Node bottom = Node.of(Kind.DIVISOR, place, List.of(enclosed('{', '}')));
    return Node.of(Kind.PRODUCT, place, List.of(top, bottom));
  }

  /** Reads what follows a root sign. Only after a word may square brackets hold the radicand. */
  private Node root(Place place, boolean afterWord) {
    Node radicand;
    if (sees('[')) {
      Node list = enclosed('[', ']');
      if (!afterWord || list.parts().size() != 1) {
        throw place.error(
            "only square roots are read: for another, give its polynomial as the field");
      }
      radicand = list.part(0);
    } else if (accept('-')) {
      if (!sees(Token.NUMBER)) {
        throw place.error("put brackets around what is under the root");
      }
      radicand = Node.of(Kind.NEGATION, place, List.of(atom()));
      if (sees('^')) {
        throw place.error("the power may be inside or outside the root: add brackets");
      }
    } else {
      descend();
      radicand = atom();
      depth--;
    }
    return Node.of(Kind.ROOT, place, List.of(radicand));
  }

  private Node named(Node name) {
    String word = name.name();
    if (ROOT_FUNCTIONS.contains(word)) {
      return root(name.place(), true);
    }
    boolean callable = word.length() > 1 || FIELD_LETTERS.contains(word);
    if (!callable || !(sees('(') || sees('['))) {
      return suffixed(name);
    }
    List<Node> arguments = arguments();
    if (!word.equals("Mod")) {
      return suffixed(Node.call(word, name.place(), arguments));
    }
    if (arguments.size() != 2) {
      throw name.place().error("Mod takes a value and a modulus");
    }
    return Node.of(Kind.MOD, name.place(), arguments);
  }

  /** Reads a method call, a coercion, or the {@code []} of Sage's polynomial rings. */
  private Node suffixed(Node receiver) {
    if (accept('!') || (receiver.is(Kind.CALL) && sees('('))) {
      return coercion(receiver, signed());
    }
    if (sees('[') && tokens.get(at + 1).kind() == ']') {
      return Node.call("PolynomialRing", receiver.place(), arguments());
    }
    if (sees('.') && tokens.get(at + 1).kind() == Token.NAME) {
      at++;
      Node method = leaf(Kind.NAME);
      List<Node> arguments = new ArrayList<>(List.of(receiver));
      arguments.addAll(arguments());
      return Node.call("." + method.name(), method.place(), arguments);
    }
    return receiver;
  }

  private static Node coercion(Node field, Node value) {
    return Node.call(Node.COERCION, field.place(), List.of(field, value));
  }

  private List<Node> arguments() {
    boolean square = sees('[');
    expect(square ? '[' : '(');
    char close = square ? ']' : ')';
    List<Node> arguments = sees(close) ? List.of() : row();
    expect(close);
    return arguments;
  }

  private Node enclosed(char open, char close) {
    expect(open);
    Node node = items(open == '[');
    expect(close);
    return node;
  }

  private void expect(char kind) {
    if (!accept(kind)) {
      throw peek().place().error("expected '" + kind + "'");
    }
  }

  private Token peek() {
    return tokens.get(at);
  }

  private boolean sees(char kind) {
    return peek().kind() == kind;
  }

  private boolean accept(char kind) {
    boolean found = sees(kind);
    at += found ? 1 : 0;
    return found;
  }
}
