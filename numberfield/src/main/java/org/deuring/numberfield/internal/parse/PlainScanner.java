package org.deuring.numberfield.internal.parse;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deuring.notation.internal.syntax.Limits;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.IntegerEuclid;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for text as programs print it: sums of terms such as {@code -3/2*a^5}, with falling
 * powers of a one-letter variable. On anything else, errors too, it returns null, and the
 * interpreter decides.
 */
final class PlainScanner {
  private static final char END = 0;
  private static final BigInteger[] NONE = {};

  private final String text;

  /** The same, with ? for what does not fit a byte. An array is read faster than a string. */
  private final byte[] chars;

  private int at;

  /** {@link #END} until the first letter is seen. */
  private char variable;

  PlainScanner(String text, String variable) {
    this.text = text;
    chars = text.getBytes(StandardCharsets.ISO_8859_1);
    this.variable = variable.isEmpty() ? END : variable.length() == 1 ? variable.charAt(0) : '?';
  }

  String variable() {
    return variable == END ? "x" : String.valueOf(variable);
  }

  @Nullable RationalPolynomial wholePolynomial() {
    RationalPolynomial result = polynomial();
    return peek() == END && at == chars.length ? result : null;
  }

  @Nullable List<RationalPolynomial> wholeList() {
    if (!accept('[')) {
      return null;
    }
    List<RationalPolynomial> items = new ArrayList<>(5);
    do {
      RationalPolynomial item = polynomial();
      if (item == null) {
        return null;
      }
      items.add(item);
    } while (accept(','));
    return accept(']') && peek() == END && at == chars.length ? items : null;
  }

  /** Reads the LMFDB's {@code [[1,0],[0,1]]} or {@code 1,0;0,1}, with so many coordinates each. */
  @Nullable List<RationalPolynomial> wholeTable(int degree) {
    boolean brackets = accept('[');
    List<RationalPolynomial> items = new ArrayList<>(5);
    do {
      RationalPolynomial item = brackets && !accept('[') ? null : coordinates(degree);
      if (item == null || (brackets && !accept(']'))) {
        return null;
      }
      items.add(item);
    } while (accept(brackets ? ',' : ';'));
    return items.size() > 1 && (!brackets || accept(']')) && peek() == END && at == chars.length
        ? items
        : null;
  }

  private @Nullable RationalPolynomial coordinates(int degree) {
    BigInteger[] numerators = new BigInteger[degree];
    for (int i = 0; i < degree; i++) {
      BigInteger numerator = i == 0 || accept(',') ? number(accept('-')) : null;
      if (numerator == null) {
        return null;
      }
      numerators[i] = numerator;
    }
    return RationalPolynomial.of(IntegerPolynomial.of(Arrays.asList(numerators)));
  }

  private @Nullable RationalPolynomial polynomial() {
    BigInteger[] numerators = NONE;
    BigInteger[] denominators = NONE;
    int previousPower = Limits.DEGREE + 1;
    boolean negative = accept('-');
    do {
      BigInteger numerator = negative ? BigInteger.valueOf(-1) : BigInteger.ONE;
      BigInteger denominator = BigInteger.ONE;
      boolean hasVariable = true;
      if (isDigit(peek())) {
        numerator = number(negative);
        denominator = accept('/') ? number(false) : BigInteger.ONE;
        hasVariable = accept('*');
      }
      int power = hasVariable ? power() : 0;
      if (numerator == null || denominator == null || power < 0 || power >= previousPower) {
        return null;
      }
      if (power == 0 && numerators.length == 0 && denominator.equals(BigInteger.ONE)) {
        return RationalPolynomial.of(IntegerPolynomial.constant(numerator)); // No term may follow.
      }
      previousPower = power;
      if (numerators.length == 0) {
        numerators = filled(power + 1, BigInteger.ZERO);
      }
      numerators[power] = numerator;
      if (!denominator.equals(BigInteger.ONE)) {
        if (denominator.signum() == 0) {
          return null;
        }
        denominators =
            denominators.length == 0 ? filled(numerators.length, BigInteger.ONE) : denominators;
        denominators[power] = denominator;
      }
      negative = peek() == '-';
    } while (accept(negative ? '-' : '+'));
    return denominators.length == 0
        ? RationalPolynomial.of(IntegerPolynomial.of(Arrays.asList(numerators)))
        : overCommonDenominator(numerators, denominators);
  }

  private static @Nullable RationalPolynomial overCommonDenominator(
      BigInteger[] numerators, BigInteger[] denominators) {
    BigInteger common = BigInteger.ONE;
    for (BigInteger denominator : denominators) {
      // The denominators of one element mostly divide each other, which spares a long gcd.
      BigInteger rest = common.mod(denominator);
      if (rest.signum() != 0) {
        common = common.multiply(denominator.divide(IntegerEuclid.gcd(denominator, rest)));
      }
      if ((long) common.bitLength() * numerators.length > Limits.TOTAL_BITS) {
        return null;
      }
    }
    for (int i = 0; i < numerators.length; i++) {
      numerators[i] = numerators[i].multiply(common.divide(denominators[i]));
    }
    return RationalPolynomial.of(IntegerPolynomial.of(Arrays.asList(numerators)), common);
  }

  private static BigInteger[] filled(int length, BigInteger value) {
    BigInteger[] array = new BigInteger[length];
    Arrays.fill(array, value);
    return array;
  }

  /** Reads the variable and its exponent, or returns −1. */
  private int power() {
    char letter = peek();
    if (letter < 'a' || letter > 'z' || (variable != END && letter != variable)) {
      return -1;
    }
    variable = letter;
    at++;
    if (!accept('^')) {
      return 1;
    }
    int start = at;
    int exponent = 0;
    for (; at < chars.length && isDigit(chars[at]) && exponent <= Limits.DEGREE; at++) {
      exponent = 10 * exponent + (chars[at] - '0');
    }
    return at == start ? -1 : exponent;
  }

  private @Nullable BigInteger number(boolean negative) {
    int start = at;
    int end = start;
    long value = 0;
    for (; end < chars.length && isDigit(chars[end]); end++) {
      value = 10 * value + (chars[end] - '0');
    }
    at = end;
    if (end == start || end - start > Limits.DIGITS) {
      return null;
    }
    if (end - start <= Decimal.WORD_DIGITS) {
      return BigInteger.valueOf(negative ? -value : value);
    }
    BigInteger large = Decimal.parse(text, start, end);
    return negative ? large.negate() : large;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Skips spaces. */
  private char peek() {
    for (; at < chars.length; at++) {
      char c = (char) chars[at];
      if (c != ' ') {
        return c;
      }
    }
    return END;
  }

  private boolean accept(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }
}
