package org.deuring.numberfield.internal.parse.grammar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * An expression, and the names that are given to it and to its generators: {@code K.<a> = ...},
 * {@code K<a> := ...}, {@code K, a = ...} or {@code E: ...}.
 *
 * @param target the name that is assigned to, or empty
 */
public record Statement(String target, List<String> generators, Node value) {
  private static final Set<String> PROMPTS = Set.of("sage", "gp", "magma", "oscar", "julia");

  /**
   * Reads text as statements. Semicolons and line breaks separate them only if the first is an
   * assignment. Otherwise the text is one expression, in which they are part of a list, and space.
   */
  public static List<Statement> parseAll(String text) {
    List<Token> tokens = Lexer.tokens(text);
    int last = tokens.size() - 1;
    while (last > 0 && ";.".indexOf(tokens.get(last - 1).kind()) >= 0) {
      last--;
    }
    List<Statement> statements = new ArrayList<>();
    int from = afterPrompt(tokens, 0);
    boolean script = afterAssignment(tokens, from) > from;
    do {
      int start = Math.min(afterAssignment(tokens, from), last);
      int to = script ? endOfStatement(tokens, start, last) : last;
      statements.add(read(tokens, from, start, to));
      from = afterPrompt(tokens, tokens.get(to).kind() == ';' ? to + 1 : to);
    } while (from < last);
    return statements;
  }

  private static Statement read(List<Token> tokens, int from, int start, int to) {
    List<String> names = new ArrayList<>();
    for (int i = from; i < start; i++) {
      if (tokens.get(i).kind() == Token.NAME) {
        names.add(tokens.get(i).name());
      }
    }
    List<Token> body = new ArrayList<>(tokens.subList(start, to));
    body.add(new Token(Token.END, tokens.get(to).place(), BigInteger.ZERO, ""));
    Node value = Parser.parse(body);
    return names.isEmpty()
        ? new Statement("", names, value)
        : new Statement(names.get(0), names.subList(1, names.size()), value);
  }

  private static int afterPrompt(List<Token> tokens, int at) {
    Token token = tokens.get(at);
    if (token.kind() == Token.NAME && PROMPTS.contains(token.name())) {
      return ":>".indexOf(tokens.get(at + 1).kind()) >= 0 ? at + 2 : at;
    }
    return token.kind() == '>' || token.kind() == '?' ? at + 1 : at;
  }

  /** Returns where the value starts, which is {@code from} if nothing is assigned. */
  private static int afterAssignment(List<Token> tokens, int from) {
    if (tokens.get(from).kind() != Token.NAME) {
      return from;
    }
    int at = from + (tokens.get(from + 1).kind() == '.' ? 2 : 1);
    boolean angled = tokens.get(at).kind() == '<';
    while ((tokens.get(at).kind() == ',' || tokens.get(at).kind() == '<')
        && tokens.get(at + 1).kind() == Token.NAME) {
      at += 2;
    }
    at += angled && tokens.get(at).kind() == '>' ? 1 : 0;
    return "=:".indexOf(tokens.get(at).kind()) >= 0 ? at + 1 : from;
  }

  private static int endOfStatement(List<Token> tokens, int start, int last) {
    int depth = 0;
    for (int at = start; at < last; at++) {
      char kind = tokens.get(at).kind();
      if (depth == 0 && (kind == ';' || (at > start && startsAfresh(tokens, at)))) {
        return at;
      }
      depth += "([{".indexOf(kind) >= 0 ? 1 : ")]}".indexOf(kind) >= 0 ? -1 : 0;
    }
    return last;
  }

  /** A line goes on if an operator or a comma stands on either side of the break. */
  private static boolean startsAfresh(List<Token> tokens, int at) {
    Token before = tokens.get(at - 1);
    Token token = tokens.get(at);
    return "+-*/^=,".indexOf(before.kind()) < 0
        && "+-*/^=,".indexOf(token.kind()) < 0
        && token
            .place()
            .text()
            .substring(before.place().offset(), token.place().offset())
            .contains("\n");
  }
}
