package org.deuring.numberfield.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.deuring.numberfield.internal.parse.Lexer.Token;
import org.deuring.numberfield.internal.parse.Node.Kind;

/** Recursive descent. Powers bind to the right, and before a sign: -2^2 is −4. */
final class Parser {
  private final List<Token> tokens;
  private int at;
  private int depth;

  private Parser(String text) {
    tokens = Lexer.tokens(text);
  }

  /** Reads an expression, an equation, or a list with or without brackets. */
  static Node parse(String text) {
    if (text.indexOf(',') > 0
        && text.length() < 1000
        && text.strip().matches("-?[1-9][0-9]{0,2}(,[0-9]{3})+")) {
      throw new Place(text, text.indexOf(','))
          .error("this may be one number or a list: leave out the commas, or add brackets");
    }
    Parser parser = new Parser(text);
    Node node = parser.items(false);
    if (parser.accept('=')) {
      node = Node.of(Kind.EQUATION, node.place(), List.of(node, parser.sum()));
    }
    if (parser.peek().kind() != Lexer.END) {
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
      List<Node> row = new ArrayList<>();
      do {
        row.add(sum());
      } while (accept(','));
      rows.add(row.size() == 1 && !alwaysList ? row.get(0) : Node.of(Kind.LIST, place, row));
    } while (accept(';'));
    return rows.size() == 1 ? rows.get(0) : Node.of(Kind.LIST, place, rows);
  }

  private Node sum() {
    List<Node> terms = new ArrayList<>(List.of(product()));
    while (accept('+') || peek().kind() == '-') {
      terms.add(product());
    }
    return terms.size() == 1 ? terms.get(0) : Node.of(Kind.SUM, terms.get(0).place(), terms);
  }

  private Node product() {
    List<Node> factors = new ArrayList<>(List.of(signed()));
    while (true) {
      Token next = peek();
      if (accept('*')) {
        factors.add(signed());
      } else if (accept('/')) {
        factors.add(Node.of(Kind.DIVISOR, next.place(), List.of(signed())));
      } else if (startsImplicitFactor(next)) {
        if (factors.get(factors.size() - 1).kind() == Kind.DIVISOR) {
          throw next.place().error("it is unclear whether this is in the denominator: add * or ()");
        }
        factors.add(signed());
      } else {
        return factors.size() == 1
            ? factors.get(0)
            : Node.of(Kind.PRODUCT, factors.get(0).place(), factors);
      }
    }
  }

  /** A number never does: {@code 1 000} and {@code a 2} are likelier to be mistakes. */
  private static boolean startsImplicitFactor(Token token) {
    char kind = token.kind();
    return kind == Lexer.NAME || kind == Lexer.FRACTION || kind == '(' || kind == '{';
  }

  private Node signed() {
    Place place = peek().place();
    if (++depth > Limits.NESTING) {
      throw place.error("the nesting is past the limit of " + Limits.NESTING + " levels");
    }
    Node node;
    if (accept('-')) {
      node = Node.of(Kind.NEGATION, place, List.of(signed()));
    } else if (accept('+')) {
      node = signed();
    } else {
      node = atom();
      if (accept('^')) {
        node = Node.of(Kind.POWER, place, List.of(node, signed()));
      }
    }
    depth--;
    return node;
  }

  private Node atom() {
    Token token = peek();
    Place place = token.place();
    if (accept(Lexer.NUMBER)) {
      return new Node(Kind.NUMBER, place, token.value(), "", List.of());
    }
    if (accept(Lexer.NAME)) {
      return peek().kind() == '(' && token.name().length() > 1
          ? call(token)
          : new Node(Kind.NAME, place, token.value(), token.name(), List.of());
    }
    if (accept(Lexer.FRACTION)) {
      Node top = enclosed('{', '}');
      Node bottom = Node.of(Kind.DIVISOR, place, List.of(enclosed('{', '}')));
      return Node.of(Kind.PRODUCT, place, List.of(top, bottom));
    }
    return switch (token.kind()) {
      case '(' -> enclosed('(', ')');
      case '[' -> enclosed('[', ']');
      case '{' -> enclosed('{', '}');
      default -> throw place.error("expected a number, a name or a bracket");
    };
  }

  private Node call(Token function) {
    if (function.name().equals("ellinit") || function.name().equals("EllipticCurve")) {
      expect('(');
      if (accept(Lexer.NAME)) {
        expect(','); // Sage's name for the field, which is given separately.
      }
      Node coefficients = enclosed('[', ']');
      expect(')');
      return coefficients;
    }
    if (!function.name().equals("Mod")) {
      throw function.place().error("there is no such function; for a product, write *");
    }
    Node arguments = enclosed('(', ')');
    if (arguments.kind() != Kind.LIST || arguments.parts().size() != 2) {
      throw function.place().error("Mod takes a value and a polynomial");
    }
    return Node.of(Kind.MOD, function.place(), arguments.parts());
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

  private boolean accept(char kind) {
    boolean found = peek().kind() == kind;
    at += found ? 1 : 0;
    return found;
  }
}
