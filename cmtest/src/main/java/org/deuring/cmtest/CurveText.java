package org.deuring.cmtest;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.parse.ElementText;

/** A curve's text without the words around it, and the field that those name. */
record CurveText(String curve, Optional<NumberField> field) {
  /** Compiled on first use, to keep regular expressions out of start-up. */
  private static final class Patterns {
    static final int FLAGS =
        Pattern.CASE_INSENSITIVE | Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS;
    static final Pattern OVER = Pattern.compile("\\sover\\s", FLAGS);
    static final Pattern OPENING = Pattern.compile("\\s*+Elliptic Curve defined by", FLAGS);
    static final Pattern RATIONALS = Pattern.compile("(?:the )?Rational Field", FLAGS);
    static final Pattern NUMBER_FIELD =
        Pattern.compile(
            "(?:Number|Quadratic) Field (?:in (\\S++) )?with defining polynomial ", FLAGS);
    static final Pattern CLOSING =
        Pattern.compile(" with \\S++ = | over (?:the )?Rational Field$", FLAGS);

    static final Pattern FIELD_BY_NAME =
        Pattern.compile("EllipticCurve\\s*+\\(\\s*+(?!QQ?\\b)(\\p{L}\\w*+)");

    private Patterns() {}
  }

  /** A quick test that spares ordinary text the search for "over". */
  static boolean mayNameField(String text) {
    return text.indexOf('v') >= 0 || text.indexOf('V') >= 0;
  }

  static CurveText split(String text) {
    Matcher over = mayNameField(text) ? Patterns.OVER.matcher(text) : null;
    if (over == null || !over.find()) {
      return new CurveText(text, Optional.empty());
    }
    Matcher opening = Patterns.OPENING.matcher(text);
    // Spaces in place of the words keep the places in error messages right.
    int skipped = opening.lookingAt() ? Math.min(opening.end(), over.start()) : 0;
    String curve = " ".repeat(skipped) + text.substring(skipped, over.start());
    try {
      return new CurveText(curve, Optional.of(field(text.substring(over.end()).strip())));
    } catch (InvalidInputException e) {
      throw new InvalidInputException("in the field after 'over': " + e.getMessage());
    }
  }

  /** Returns the field of a curve for which none is given. A bare name for one does not mean Q. */
  NumberField impliedField() {
    Matcher name = mayNameField(curve) ? Patterns.FIELD_BY_NAME.matcher(curve) : null;
    if (name != null && name.find()) {
      throw new InvalidInputException(
          "the field " + name.group(1) + " is only named: give its polynomial too");
    }
    return ElementText.impliedField(curve);
  }

  private static NumberField field(String text) {
    if (Patterns.RATIONALS.matcher(text).matches()) {
      return NumberField.rationals();
    }
    Matcher words = Patterns.NUMBER_FIELD.matcher(text);
    if (!words.lookingAt()) {
      if (text.contains("Field")) {
        throw new InvalidInputException(
            "a number field is needed, with its defining polynomial over Q");
      }
      return NumberField.parse(text);
    }
    Matcher closing = Patterns.CLOSING.matcher(text);
    String polynomial =
        text.substring(words.end(), closing.find(words.end()) ? closing.start() : text.length());
    return NumberField.of(
        RationalPolynomial.parse(polynomial).primitivePart(),
        words.group(1) == null ? "x" : words.group(1));
  }
}
