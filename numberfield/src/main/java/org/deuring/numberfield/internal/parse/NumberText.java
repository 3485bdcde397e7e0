package org.deuring.numberfield.internal.parse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.deuring.notation.internal.script.Numbers;
import org.deuring.notation.internal.script.Script;
import org.deuring.notation.internal.script.Setting;
import org.deuring.notation.internal.syntax.Names;
import org.deuring.notation.internal.syntax.Place;
import org.deuring.notation.internal.value.FiniteFields;
import org.deuring.notation.internal.value.FiniteScope;
import org.deuring.notation.internal.value.Host;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.jspecify.annotations.Nullable;

/**
 * The ways in for numbers, polynomials and number fields: the fast path, and then the interpreter.
 */
public final class NumberText {
  /** Drops warnings, for the calls that have no way to return one. */
  public static final Consumer<String> QUIET = warning -> {};

  /** Compiled on first use, to keep regular expressions out of start-up. */
  private static final class Patterns {
    static final Pattern SCIENTIFIC =
        Pattern.compile("[0-9]{1,9}(\\.[0-9]{1,3})?[eE]\\+?[0-9]{1,2}");

    private Patterns() {}
  }

  private NumberText() {}

  public static Host host() {
    return new ImpliedField();
  }

  public static Setting setting(@Nullable NumberField given, Consumer<String> warn) {
    return new Setting(host(), given == null ? null : NumberScope.of(given), false, warn);
  }

  /** Reads an integer expression. */
  public static BigInteger integer(String text) {
    RationalPolynomial plain = new PlainScanner(text, "none").wholePolynomial();
    return plain != null && plain.denominator().equals(BigInteger.ONE)
        ? plain.numerator().coefficient(0)
        : Script.integer(host(), text);
  }

  /** Also reads a round number such as 1e7 or 2.5e9. */
  public static BigInteger bound(String text) {
    if (Patterns.SCIENTIFIC.matcher(text.strip()).matches()) {
      BigDecimal value = new BigDecimal(text.strip()).stripTrailingZeros();
      if (value.scale() <= 0) {
        return value.toBigIntegerExact();
      }
    }
    return integer(text);
  }

  /** Reads an expression, {@code f = g}, or a list of coefficients with the constant first. */
  public static RationalPolynomial polynomial(String text, Consumer<String> warn) {
    RationalPolynomial plain = plain(new PlainScanner(text, ""));
    return plain != null
        ? plain
        : NumberScope.polynomial(
            Script.polynomial(setting(null, warn), NumberScope.RATIONALS, text).coefficients());
  }

  private static @Nullable RationalPolynomial plain(PlainScanner scanner) {
    RationalPolynomial plain = scanner.wholePolynomial();
    return plain == null || (plain.degree() == 1 && Names.isTelling(scanner.variable()))
        ? null
        : plain;
  }

  public static NumberField field(String text, Consumer<String> warn) {
    PlainScanner scanner = new PlainScanner(text, "");
    RationalPolynomial plain = plain(scanner);
    return plain != null
        ? NumberField.of(plain.primitivePart(), scanner.variable())
        : ((NumberScope) Script.field(setting(null, warn), text)).numberField();
  }

  /** Reads an element of the field that is given, or that follows from the text. */
  public static NumberFieldElement element(@Nullable NumberField given, String text) {
    if (text.indexOf(',') >= 0
        && text.indexOf('[') < 0
        && text.indexOf('(') < 0
        && text.indexOf('=') < 0) {
      throw new Place(text, text.indexOf(','))
          .error(
              "a comma is unclear in a number: leave it out, or put brackets around coordinates");
    }
    NumberFieldElement plain = plainElement(given, text);
    return plain != null ? plain : values(Script.number(setting(given, QUIET), text)).get(0);
  }

  /** Returns null unless the text is an element as programs print it. */
  private static @Nullable NumberFieldElement plainElement(
      @Nullable NumberField given, String text) {
    NumberField field = given == null ? NumberField.rationals() : given;
    RationalPolynomial plain = scanner(field.generatorName(), text).wholePolynomial();
    return plain != null && plain.degree() < field.degree() ? field.element(plain) : null;
  }

  /** Reads one element, or a list of them. */
  public static List<NumberFieldElement> elements(@Nullable NumberField given, String text) {
    NumberFieldElement single = plainElement(given, text);
    List<NumberFieldElement> plain = single != null ? List.of(single) : plainList(given, text);
    return plain != null ? plain : values(Script.numbers(setting(given, QUIET), text));
  }

  /** Returns a list as it is written, or [a1, a2, a3, a4, a6] for any other model. */
  public static List<NumberFieldElement> coefficients(
      @Nullable NumberField given, String text, Consumer<String> warn) {
    List<NumberFieldElement> plain = plainList(given, text);
    return plain != null ? plain : values(Script.curve(setting(given, warn), text));
  }

  private static List<NumberFieldElement> values(Numbers<?> reading) {
    NumberField field = ((NumberScope) reading.field()).numberField();
    return reading.values().stream()
        .map(value -> field.element(((NumberFieldElement) value).polynomial()))
        .toList();
  }

  /** Returns null unless the text is a list as programs print it. */
  private static @Nullable List<NumberFieldElement> plainList(
      @Nullable NumberField given, String text) {
    NumberField field = given == null ? NumberField.rationals() : given;
    List<RationalPolynomial> items = scanner(field.generatorName(), text).wholeList();
    if (items == null && given != null && field.names().isEmpty()) {
      items = new PlainScanner(text, "none").wholeTable(field.degree());
    }
    if (items == null) {
      return null;
    }
    List<NumberFieldElement> elements = new ArrayList<>(items.size());
    for (RationalPolynomial item : items) {
      if (item.degree() >= field.degree()) {
        return null; // Reducing it is subject to the limits.
      }
      elements.add(field.element(item));
    }
    return elements;
  }

  /** Reads a prime, a prime power, or a field such as GF(49). */
  public static FiniteScope finiteField(String text) {
    RationalPolynomial plain = new PlainScanner(text, "none").wholePolynomial();
    return plain != null && plain.denominator().equals(BigInteger.ONE)
        ? FiniteScope.of(FiniteFields.split(plain.numerator().coefficient(0)))
        : Script.finiteField(host(), text);
  }

  /** Reads a modulus for a finite field. */
  public static FiniteScope withModulus(FiniteScope known, String text, Consumer<String> warn) {
    RationalPolynomial plain = new PlainScanner(text, "a").wholePolynomial();
    if (plain == null
        || known.degree() > 1
        || plain.degree() < 2
        || !plain.denominator().equals(BigInteger.ONE)
        || !plain.numerator().leadingCoefficient().equals(BigInteger.ONE)
        || plain.numerator().heightBits() >= Integer.SIZE) {
      return Script.withModulus(host(), known, text, warn);
    }
    Poly modulus = plain.numerator().over(known.finiteField());
    return known.extend("a", modulus.coefficients(), false, new Place(text, 0));
  }

  /** Reads a curve over the finite field that is given, or that the text names. */
  public static Numbers<FieldElement> finiteCoefficients(
      @Nullable FiniteScope given, String text, Consumer<String> warn) {
    List<RationalPolynomial> items =
        given == null
            ? null
            : scanner(given.hasModulus() ? given.generatorName() : "none", text).wholeList();
    if (given == null || items == null) {
      Numbers<?> reading = Script.curve(new Setting(host(), given, true, warn), text);
      return new Numbers<>(
          (FiniteScope) reading.field(),
          reading.values().stream().map(FieldElement.class::cast).toList());
    }
    FiniteField field = given.finiteField();
    List<FieldElement> coefficients = new ArrayList<>(items.size());
    for (RationalPolynomial item : items) {
      IntegerPolynomial top = item.numerator();
      FieldElement c =
          top.degree() < 1
              ? field.element(top.coefficient(0))
              : field.element(top.over(field.primeField()));
      coefficients.add(
          item.denominator().equals(BigInteger.ONE)
              ? c
              : given.divide(c, field.element(item.denominator()), new Place(text, 0)));
      if (top.degree() == 0 && given.isLongDecimal(top.coefficient(0))) {
        warn.accept(FiniteScope.LONG_DECIMAL);
      }
    }
    return new Numbers<>(given, coefficients);
  }

  private static PlainScanner scanner(String generatorName, String text) {
    boolean open = generatorName.equals("x") && text.indexOf('x') < 0;
    return new PlainScanner(text, open ? "a" : generatorName);
  }
}
