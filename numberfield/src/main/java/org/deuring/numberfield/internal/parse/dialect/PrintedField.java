package org.deuring.numberfield.internal.parse.dialect;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deuring.montgomery.InvalidInputException;

/** The words in which Sage, Magma, Oscar and LaTeX print a field, put back into code. */
final class PrintedField {
  private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.DOTALL;
  private static final Pattern RATIONALS = Pattern.compile("(?:the )?Rational Field", FLAGS);
  private static final Pattern NUMBER_FIELD =
      Pattern.compile(
          "(?:Number|Quadratic) Field (?:in (\\S++) )?with defining polynomial ", FLAGS);
  private static final Pattern CLOSING =
      Pattern.compile(" with \\S++ = | over (?:(?:the )?Rational Field|QQ)$", FLAGS);
  private static final Pattern CYCLOTOMIC =
      Pattern.compile("Cyclotomic Field of order ([0-9]++)(?: and degree [0-9]++)?", FLAGS);
  private static final Pattern FINITE =
      Pattern.compile("Finite Field (?:in (\\w++) )?of size ([0-9^]++)", FLAGS);
  private static final Pattern RESIDUES =
      Pattern.compile("(?:Ring of integers modulo|Prime field of characteristic) ([0-9]++)", FLAGS);
  private static final Pattern LATEX_FINITE =
      Pattern.compile("\\$?(?:\\\\math(?:bb|bf)\\s*+\\{?F}?|\\\\?F|𝔽)_(\\{.*}|[0-9]++)\\$?");

  private PrintedField() {}

  /** Returns other text as it is. */
  static String asCode(String text) {
    String words = text.strip().replaceAll("\\s++", " ");
    if (RATIONALS.matcher(words).matches()) {
      return "Q";
    }
    Matcher found = NUMBER_FIELD.matcher(words);
    if (found.lookingAt()) {
      return numberField(words, found);
    }
    if (found.usePattern(CYCLOTOMIC).matches()) {
      return "CyclotomicField(" + found.group(1) + ")";
    }
    if (found.usePattern(FINITE).matches()) {
      return "GF(" + found.group(2) + (found.group(1) == null ? ")" : ",'" + found.group(1) + "')");
    }
    if (found.usePattern(RESIDUES).matches()) {
      return "Zmod(" + found.group(1) + ")";
    }
    if (found.usePattern(LATEX_FINITE).matches()) {
      return "GF(" + found.group(1) + ")";
    }
    if (words.contains(" Field") || words.contains(" field") || words.contains(" Ring")) {
      throw new InvalidInputException(
          "this field is not read: give a number field by its polynomial, or a finite field");
    }
    return Labels.spellOutField(text);
  }

  private static String numberField(String words, Matcher opening) {
    Matcher closing = CLOSING.matcher(words);
    String polynomial =
        words.substring(
            opening.end(), closing.find(opening.end()) ? closing.start() : words.length());
    if (polynomial.contains(" over ")) {
      throw new InvalidInputException(
          "the base of this relative field is not printed:"
              + " give a tower of polynomials, such as a^2-2, b^2-a");
    }
    // Magma prints the field's variable, which is not what it calls the generator.
    return "NumberField("
        + polynomial
        + ",'"
        + (opening.group(1) == null ? "x" : opening.group(1))
        + "')";
  }
}
