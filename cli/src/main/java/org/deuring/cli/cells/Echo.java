package org.deuring.cli.cells;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.RationalPolynomial;

/**
 * Shows what the input was understood as, so that a person sees a misreading: a shell that has
 * dropped a ^, say. Long values are abridged, and huge ones are never converted to decimal.
 */
public final class Echo {
  private static final int LONGEST = 100;
  private static final long MOST_CONVERTED_BITS = 1 << 16;
  private static final int MOST_ITEMS = 6;

  private Echo() {}

  /** Returns the line that follows a text answer. */
  public static String line(String understood) {
    return "\nRead as " + understood + ".";
  }

  public static String abridge(String text) {
    return text.length() <= LONGEST
        ? text
        : text.substring(0, LONGEST / 2) + " ... " + text.substring(text.length() - LONGEST / 4);
  }

  static String of(RationalPolynomial f, String variable) {
    long bits = Math.max(f.numerator().heightBits(), f.denominator().bitLength());
    if (bits * (f.degree() + 1) <= MOST_CONVERTED_BITS) {
      return abridge(f.toString(variable));
    }
    return f.degree() == 0
        ? "<a number of " + bits + " bits>"
        : "<a polynomial of degree "
            + f.degree()
            + " in "
            + variable
            + ", with up to "
            + bits
            + " bits>";
  }

  public static String of(IntegerPolynomial f, String variable) {
    return of(RationalPolynomial.of(f), variable);
  }

  public static String of(BigInteger n) {
    return of(IntegerPolynomial.constant(n), "x");
  }

  static String of(NumberFieldElement x) {
    return of(x.polynomial(), x.field().generatorName());
  }

  public static String of(List<NumberFieldElement> elements) {
    StringJoiner list = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < elements.size() && i <= MOST_ITEMS; i++) {
      list.add(i == MOST_ITEMS ? "..." : of(elements.get(i)));
    }
    return list.toString();
  }

  /** Returns Q or the polynomial, with the roots that the field was built from. */
  public static String of(NumberField field) {
    if (field.equals(NumberField.rationals())) {
      return "Q";
    }
    StringJoiner roots = new StringJoiner(", ", ", where ", "").setEmptyValue("");
    for (var root : field.names().entrySet()) {
      String value = of(root.getValue());
      if (!value.equals(root.getKey().replace("(", "").replace(")", ""))) {
        roots.add(abridge(root.getKey()) + " = " + value);
      }
    }
    return of(field.polynomial(), field.generatorName()) + roots;
  }
}
