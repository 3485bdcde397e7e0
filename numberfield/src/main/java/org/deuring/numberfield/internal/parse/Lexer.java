package org.deuring.numberfield.internal.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts text into tokens, and gives the spellings of GP, Sage, Magma and LaTeX one form. */
final class Lexer {
  /** A kind is one of these, or the symbol itself. */
  static final char NUMBER = '0';

  static final char NAME = 'a';
  static final char FRACTION = 'f';
  static final char END = '$';

  record Token(char kind, Place place, BigInteger value, String name) {}

  private static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final Set<String> LAYOUT_COMMANDS =
      Set.of("left", "right", "big", "bigl", "bigr", "quad", "qquad", "displaystyle", "mathrm");
  private static final Pattern INEXACT = Pattern.compile("\\.[0-9]|\\.?[eE][+-]?[0-9]");

  /** The second form is how Magma prints a generator without a name. */
  private static final Pattern NAME_TEXT =
      Pattern.compile("[$A-Z]\\.1(?![0-9])|\\p{L}[\\p{L}0-9]*+(?:_(?:[0-9]++|\\{[0-9]++}))?");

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
    lexer.add(END, 0);
    return lexer.tokens;
  }

  private void next() {
    char c = text.charAt(at);
    if (c >= '0' && c <= '9') {
      number();
    } else if (c == '⁻' || SUPERSCRIPT_DIGITS.indexOf(c) >= 0) {
      superscript();
    } else if (c == '\\') {
      command();
    } else if (!name() && !symbol(c)) {
      throw place()
          .error(
              c == '.'
                  ? "a decimal point is not exact: write a fraction"
                  : "the character U+%04X has no meaning here".formatted(text.codePointAt(at)));
    }
  }

  private boolean symbol(char c) {
    switch (c) {
      case '*' -> add(text.startsWith("**", at) ? '^' : '*', text.startsWith("**", at) ? 2 : 1);
      case '/' -> add('/', text.startsWith("//", at) ? 2 : 1);
      case '=' -> add('=', text.startsWith("==", at) ? 2 : 1);
      case '+', '^', '(', ')', '[', ']', '{', '}', ',', ';' -> add(c, 1);
      case '-', '−', '–', '‐', '‑', '‒' -> add('-', 1);
      case '·', '⋅', '×', '∙', '∗' -> add('*', 1);
      case '÷', '⁄', '∕' -> add('/', 1);
      default -> {
        boolean invisible =
            Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || Character.getType(c) == Character.FORMAT;
        if (!invisible && c != '$') {
          return false;
        }
        at++;
      }
    }
    return true;
  }

  private boolean name() {
    Matcher matcher = NAME_TEXT.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return false;
    }
    String name = matcher.group().replace("{", "").replace("}", "");
    tokens.add(new Token(NAME, place(), BigInteger.ZERO, name));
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
    while (at < text.length()
        && HexFormat.isHexDigit(text.charAt(at))
        && (hexadecimal || text.charAt(at) <= '9')) {
      at++;
    }
    if (at - start > Limits.DIGITS) {
      throw place.error("a number is past the limit of " + Limits.DIGITS + " digits");
    }
    if (INEXACT.matcher(text).region(at, text.length()).lookingAt()) {
      throw place.error(
          "a decimal or scientific number may have been rounded, as spreadsheets do:"
              + " write all its digits, or a fraction");
    }
    String padding = (at - start) % 2 == 0 ? "" : "0";
    BigInteger value =
        hexadecimal
            ? new BigInteger(1, HexFormat.of().parseHex(padding + text.substring(start, at)))
            : Decimal.parse(text, start, at);
    tokens.add(new Token(NUMBER, place, value, ""));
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
    tokens.add(new Token(NUMBER, place, Decimal.parse(digits.toString(), 0, digits.length()), ""));
  }

  private void command() {
    int end = at + 1;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    String command = text.substring(at + 1, end).toLowerCase(Locale.ROOT);
    if (command.isEmpty()) {
      // Spacing, and the delimiters of formulas.
      if (end == text.length() || ",;:! ()[]\n".indexOf(text.charAt(end)) < 0) {
        throw place().error("a backslash must start a LaTeX command");
      }
      at += 2;
    } else if (LAYOUT_COMMANDS.contains(command)) {
      at = end;
    } else if (command.equals("cdot") || command.equals("times")) {
      add('*', end - at);
    } else if (Set.of("frac", "dfrac", "tfrac").contains(command)) {
      add(FRACTION, end - at);
    } else {
      at++; // A Greek letter, read as a name.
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
