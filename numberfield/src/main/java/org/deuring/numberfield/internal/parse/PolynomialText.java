package org.deuring.numberfield.internal.parse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.parse.dialect.Dialects;
import org.deuring.numberfield.internal.parse.grammar.Names;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.Parser;
import org.deuring.numberfield.internal.parse.grammar.PlainScanner;
import org.deuring.numberfield.internal.parse.grammar.PolynomialEvaluator;
import org.jspecify.annotations.Nullable;

/** A polynomial as it was read, with its variable's name, which is x if the text has none. */
public record PolynomialText(RationalPolynomial polynomial, String variable) {
  /** Compiled on first use, to keep regular expressions out of start-up. */
  private static final class Patterns {
    static final Pattern SCIENTIFIC =
        Pattern.compile("[0-9]{1,9}(\\.[0-9]{1,3})?[eE]\\+?[0-9]{1,2}");

    private Patterns() {}
  }

  /** Reads an expression, {@code f = g}, or a list of coefficients with the constant first. */
  public static PolynomialText parse(String text) {
    PolynomialText plain = plain(text);
    return plain != null ? plain : of(Dialects.polynomial(text));
  }

  /** Returns null unless the text is as programs print it. */
  static @Nullable PolynomialText plain(String text) {
    PlainScanner scanner = new PlainScanner(text, "");
    RationalPolynomial plain = scanner.wholePolynomial();
    return plain == null || (plain.degree() == 1 && Names.isTelling(scanner.variable()))
        ? null
        : new PolynomialText(plain, scanner.variable());
  }

  static PolynomialText of(Node node) {
    PolynomialEvaluator evaluator = new PolynomialEvaluator();
    RationalPolynomial value =
        node.is(Kind.EQUATION)
            ? evaluator.evaluate(node.part(0)).minus(evaluator.evaluate(node.part(1)))
            : evaluator.expressionOrList(node);
    String variable = evaluator.variable().orElse("x");
    if (value.degree() == 1 && Names.isTelling(variable)) {
      throw node.place()
          .error(
              "this may be a number or a polynomial in " + variable + ": give a polynomial in x");
    }
    return new PolynomialText(value, variable);
  }

  /** Reads an integer expression. */
  public static BigInteger parseInteger(String text) {
    RationalPolynomial plain = new PlainScanner(text, "none").wholePolynomial();
    return plain != null && plain.denominator().equals(BigInteger.ONE)
        ? plain.numerator().coefficient(0)
        : PolynomialEvaluator.integer(Parser.parse(text));
  }

  /** Also reads a round number such as 1e7 or 2.5e9. */
  public static BigInteger parseBound(String text) {
    if (Patterns.SCIENTIFIC.matcher(text.strip()).matches()) {
      BigDecimal value = new BigDecimal(text.strip()).stripTrailingZeros();
      if (value.scale() <= 0) {
        return value.toBigIntegerExact();
      }
    }
    return parseInteger(text);
  }
}
