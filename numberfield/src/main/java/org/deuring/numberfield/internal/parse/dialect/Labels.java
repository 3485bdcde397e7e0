package org.deuring.numberfield.internal.parse.dialect;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The labels of the LMFDB and of Cremona's tables. Nothing is looked up. */
public final class Labels {
  private static final Pattern FIELD =
      Pattern.compile("([0-9]{1,4})\\.([0-9]{1,4})\\.([0-9]{1,18})\\.([0-9]{1,9})");
  private static final Pattern CURVE =
      Pattern.compile(
          "(?:\\w++\\s*+:?=\\s*+)?(?:\\w++\\()?[\"']?"
              + "((?:[0-9.]++-)?[1-9][0-9]*+(?:\\.[0-9]++-|\\.)?[A-Za-z]{1,6}+[0-9]*+)[\"']?\\)?;?");

  private Labels() {}

  /** Returns the polynomial of a label of degree 1 or 2, and any other text as it is. */
  static String spellOutField(String text) {
    String name = text.strip();
    Matcher label = FIELD.matcher(name);
    if (!label.matches()) {
      return text;
    }
    if (name.equals("1.1.1.1")) {
      return "Q";
    }
    if (!label.group(1).equals("2")) {
      throw new InvalidInputException(
          "the label " + name + " does not spell out its field: give the defining polynomial");
    }
    long d = Long.parseLong(label.group(3)) * (label.group(2).equals("0") ? -1 : 1);
    if (!label.group(2).matches("[02]") || !label.group(4).equals("1") || !mayBeFundamental(d)) {
      throw new InvalidInputException(name + " is not the label of a quadratic field");
    }
    return (d & 3) == 1 ? "[" + (1 - d) / 4 + ",-1,1]" : "[" + -d / 4 + ",0,1]";
  }

  private static boolean mayBeFundamental(long d) {
    return (d & 3) == 1 || (d & 15) == 8 || (d & 15) == 12;
  }

  /** Returns what the label of a curve is told, or null for other text. */
  private static @Nullable String refusal(String text) {
    Matcher label = CURVE.matcher(text.strip());
    return text.length() > 100 || !label.matches()
        ? null
        : label.group(1)
            + " is the label of a curve, and labels are not looked up: copy the coefficients,"
            + " or the code for Sage, Magma or GP, from its page in the LMFDB (www.lmfdb.org)";
  }

  /** Returns the true cause of a failure, if the text that failed is the label of a curve. */
  public static InvalidInputException explain(String text, InvalidInputException failure) {
    String refusal = refusal(text);
    return refusal == null ? failure : new InvalidInputException(refusal);
  }
}
