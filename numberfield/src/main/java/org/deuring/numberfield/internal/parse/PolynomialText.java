package org.deuring.numberfield.internal.parse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.parse.Node.Kind;

/** A polynomial as it was read, with its variable's name, which is x if the text has none. */
public record PolynomialText(RationalPolynomial polynomial, String variable) {
  /** Compiled on first use, to keep regular expressions out of start-up. */
  private static final class Patterns {
    static final Pattern FIELD_LABEL =
        Pattern.compile("([0-9]{1,4})\\.([0-9]{1,4})\\.([0-9]{1,18})\\.([0-9]{1,9})");

    static final Pattern SCIENTIFIC =
        Pattern.compile("[0-9]{1,9}(\\.[0-9]{1,3})?[eE]\\+?[0-9]{1,2}");

    private Patterns() {}
  }

  /** Reads an expression, {@code f = g}, or a list of coefficients with the constant first. */
  public static PolynomialText parse(String text) {
    PlainScanner scanner = new PlainScanner(text, "");
    RationalPolynomial plain = scanner.wholePolynomial();
    return plain != null ? new PolynomialText(plain, scanner.variable()) : of(Parser.parse(text));
  }

  static PolynomialText of(Node node) {
    PolynomialEvaluator evaluator = new PolynomialEvaluator();
    RationalPolynomial value =
        node.kind() == Kind.EQUATION
            ? evaluator.evaluate(node.part(0)).minus(evaluator.evaluate(node.part(1)))
            : evaluator.expressionOrList(node);
    return new PolynomialText(value, evaluator.variable().orElse("x"));
  }

  /** Also reads Q, and the LMFDB's labels of fields of degree 1 and 2, with their generators. */
  public static PolynomialText parseField(String text) {
    String name = text.strip();
    if (name.equals("Q") || name.equals("QQ") || name.equals("ℚ") || name.equals("1.1.1.1")) {
      return inX(0, 1);
    }
    Matcher label = name.indexOf('.') < 0 ? null : Patterns.FIELD_LABEL.matcher(name);
    if (label == null || !label.matches()) {
      return parse(text);
    }
    if (!label.group(1).equals("2")) {
      throw new InvalidInputException(
          "the label " + name + " does not spell out its field: give the defining polynomial");
    }
    long d = Long.parseLong(label.group(3)) * (label.group(2).equals("0") ? -1 : 1);
    if (!label.group(2).matches("[02]") || !label.group(4).equals("1") || !mayBeFundamental(d)) {
      throw new InvalidInputException(name + " is not the label of a quadratic field");
    }
    return (d & 3) == 1 ? inX((1 - d) / 4, -1, 1) : inX(-d / 4, 0, 1);
  }

  private static boolean mayBeFundamental(long d) {
    return (d & 3) == 1 || (d & 15) == 8 || (d & 15) == 12;
  }

  private static PolynomialText inX(long... coefficients) {
    return new PolynomialText(RationalPolynomial.of(IntegerPolynomial.of(coefficients)), "x");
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
