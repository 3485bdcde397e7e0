package org.deuring.numberfield.internal.parse.grammar;

import org.deuring.montgomery.InvalidInputException;

/** A position in the user's text, for error messages. */
public record Place(String text, int offset) {
  private static final int CONTEXT = 16;

  /** Shortens a name that is to be quoted. */
  public static String brief(String name) {
    return name.length() <= 2 * CONTEXT ? name : name.substring(0, CONTEXT) + "...";
  }

  public InvalidInputException error(String cause) {
    if (offset >= text.length()) {
      return new InvalidInputException(cause + " (at the end)");
    }
    int end = offset;
    for (int i = 0; i < CONTEXT && end < text.length(); i++) {
      end = text.offsetByCodePoints(end, 1);
    }
    return new InvalidInputException(
        cause
            + " (at character "
            + (text.codePointCount(0, offset) + 1)
            + ": '"
            + text.substring(offset, end).replaceAll("\\p{Cntrl}", " ")
            + (end < text.length() ? "...')" : "')"));
  }
}
