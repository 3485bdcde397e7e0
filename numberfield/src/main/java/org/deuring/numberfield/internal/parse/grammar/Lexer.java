package org.deuring.numberfield.internal.parse.grammar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts text into tokens, and gives the spellings of GP, Sage, Magma and LaTeX one form. */
final class Lexer {
  private static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉";
  private static final Pattern SCIENTIFIC = Pattern.compile("(?:\\.[0-9]*+)?[eE][+-]?[0-9]");

  /** The first form is how Magma prints a generator without a name. */
  private static final Pattern NAME_TEXT =
      Pattern.compile(
          "[$A-Z]\\.1(?![0-9])|(?:sqrt|zeta)_?[0-9]++"
              + "|\\p{L}(?:[\\p{L}0-9]|_(?=\\p{L}{2}))*+(?:_(?:[0-9]++|\\{[0-9]++})|[₀-₉]++)?");

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|'[\\w.+-]*+'|'\\w++");

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int at;

  private Lexer(String text) {
    this.text = text;
  }

  static List<Token> tokens(String text) {
    Lexer lexer = new Lexer(text);
    while (lexer.at < text.length()) {
      lexer.next();
    }
    lexer.add(Token.END, 0);
    return lexer.tokens;
  }

  private void next() {
    char c = text.charAt(at);
    if (c == ' ') {
      at++;
    } else if (isDigit(at)) {
      number();
    } else if (c == '⁻' || SUPERSCRIPT_DIGITS.indexOf(c) >= 0) {
      superscript();
    } else if (c == '\\') {
      command();
    } else if (c == '.' && isDigit(at + 1)) {
      throw place().error("a decimal point is not exact: write a fraction");
    } else if (!symbol(c) && !plainName() && !name() && !quoted() && !invisible(c)) {
      throw place()
          .error("the character U+%04X has no meaning here".formatted(text.codePointAt(at)));
    }
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private boolean symbol(char c) {
    switch (c) {
      case '*' -> add(text.startsWith("**", at) ? '^' : '*', text.startsWith("**", at) ? 2 : 1);
      case '/' -> add('/', text.startsWith("//", at) ? 2 : 1);
      case '=' -> add('=', text.startsWith("==", at) ? 2 : 1);
      case ':' -> add(':', text.startsWith(":=", at) ? 2 : 1);
      case '+', '^', '(', ')', '[', ']', '{', '}', ',', ';' -> add(c, 1);
      case '<', '>', '!', '|', '.', '?' -> add(c, 1);
      case '-', '−', '–', '‐', '‑', '‒' -> add('-', 1);
      case '·', '⋅', '×', '∙', '∗' -> add('*', 1);
      case '÷', '⁄', '∕' -> add('/', 1);
      case '≡' -> add('=', 1);
      case '√' -> add(Token.ROOT, 1);
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean invisible(char c) {
    boolean skipped =
        Character.isWhitespace(c)
            || Character.isSpaceChar(c)
            || Character.getType(c) == Character.FORMAT
            || c == '$';
    at += skipped ? 1 : 0;
    return skipped;
  }

  /** Most names are a few small letters before a space or a symbol, and need no pattern. */
  private boolean plainName() {
    int end = at;
    while (end < text.length() && text.charAt(end) >= 'a' && text.charAt(end) <= 'z') {
      end++;
    }
    if (end == at || (end < text.length() && " +-*/^=(),]²³".indexOf(text.charAt(end)) < 0)) {
      return false;
    }
    String name = Names.canonical(text.substring(at, end));
    tokens.add(new Token(Token.NAME, place(), BigInteger.ZERO, name));
    at = end;
    return true;
  }

  private boolean name() {
    Matcher matcher = NAME_TEXT.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return false;
    }
    String name = matcher.group();
    int digits = name.length();
    while (SUBSCRIPT_DIGITS.indexOf(name.charAt(digits - 1)) >= 0) {
      digits--;
    }
    StringBuilder plain = new StringBuilder(name.substring(0, digits));
    for (int i = digits; i < name.length(); i++) {
      plain.append(i == digits ? "_" : "").append(SUBSCRIPT_DIGITS.indexOf(name.charAt(i)));
    }
    tokens.add(new Token(Token.NAME, place(), BigInteger.ZERO, Names.canonical(plain.toString())));
    at = matcher.end();
    return true;
  }

  private boolean quoted() {
    Matcher matcher = QUOTED.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return false;
    }
    String content = matcher.group().replace("'", "").replace("\"", "");
    tokens.add(new Token(Token.TEXT, place(), BigInteger.ZERO, content));
    at = matcher.end();
    return true;
  }

  private void number() {
    Place place = place();
    boolean hexadecimal =
        text.regionMatches(true, at, "0x", 0, 2)
            && at + 2 < text.length()
            && HexFormat.isHexDigit(text.charAt(at + 2));
    at += hexadecimal ? 2 : 0;
    int start = at;
    at = endOfDigits(text, at);
    while (hexadecimal && at < text.length() && HexFormat.isHexDigit(text.charAt(at))) {
      at++;
    }
    if (at - start > Limits.DIGITS) {
      throw place.error("a number is past the limit of " + Limits.DIGITS + " digits");
    }
    if (at < text.length()
        && ".eE".indexOf(text.charAt(at)) >= 0
        && SCIENTIFIC.matcher(text).region(at, text.length()).lookingAt()) {
      throw place.error(
          text.startsWith(".", at)
              ? "this number has been rounded, as spreadsheets do: write all its digits"
              : "a scientific number may have been rounded: write all its digits, or use 10^n");
    }
    if (text.startsWith(".", at) && isDigit(at + 1)) {
      throw place.error("a decimal point is not exact: write a fraction");
    }
    String padding = (at - start) % 2 == 0 ? "" : "0";
    BigInteger value =
        hexadecimal
            ? new BigInteger(1, HexFormat.of().parseHex(padding + text.substring(start, at)))
            : Decimal.parse(text, start, at);
    tokens.add(new Token(hexadecimal ? Token.HEXADECIMAL : Token.NUMBER, place, value, ""));
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && (char) (text.charAt(end) - '0') < 10) {
      end++;
    }
    return end;
  }

  private void superscript() {
    add('^', 0);
    if (text.charAt(at) == '⁻') {
      add('-', 1);
    }
    Place place = place();
    StringBuilder digits = new StringBuilder();
    for (; at < text.length() && SUPERSCRIPT_DIGITS.indexOf(text.charAt(at)) >= 0; at++) {
      digits.append(SUPERSCRIPT_DIGITS.indexOf(text.charAt(at)));
    }
    if (digits.length() == 0) {
      throw place.error("a raised minus needs raised digits");
    }
    BigInteger value = Decimal.parse(digits.toString(), 0, digits.length());
    tokens.add(new Token(Token.NUMBER, place, value, ""));
  }

  private void command() {
    int end = at + 1;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    if (end == at + 1) {
      // Spacing, and the delimiters of formulas.
      if (end == text.length() || ",;:! ()[]\n".indexOf(text.charAt(end)) < 0) {
        throw place().error("a backslash must start a LaTeX command");
      }
      at += 2;
      return;
    }
    char kind = Latex.kindOf(text.substring(at + 1, end), place());
    if (kind == Token.ROOT && isDigit(end) && isDigit(end + 1)) {
      throw place().error("this may be the root of one digit or of all: put braces around them");
    }
    if (kind == Token.NAME) {
      at++;
    } else if (kind == Token.LAYOUT) {
      at = end;
    } else {
      add(kind, end - at);
    }
  }

  private Place place() {
    return new Place(text, at);
  }

  private void add(char kind, int length) {
    tokens.add(new Token(kind, place(), BigInteger.ZERO, ""));
    at += length;
  }
}
