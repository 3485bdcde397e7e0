package org.deuring.numberfield.internal.parse.dialect;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A curve's text without the words around it, and the field that follows "over" or "mod".
 *
 * @param curve has spaces in place of the opening words, to keep the places in messages right
 * @param bySystem whether it opens as Sage, Magma or Oscar print it
 */
record PrintedCurve(String curve, @Nullable String field, boolean bySystem) {
  private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS;
  private static final Pattern OPENING =
      Pattern.compile("\\s*+Elliptic Curve (?:defined by|with equation)", FLAGS);
  private static final Pattern OVER = Pattern.compile(",?\\sover\\s", FLAGS);
  private static final Pattern MODULO =
      Pattern.compile("(?:\\(mod|,?\\smod(?:ulo)?|\\\\[pb]?mod)(?![\\p{L}])");

  static PrintedCurve of(String text) {
    Matcher opening = OPENING.matcher(text);
    int start = opening.lookingAt() ? opening.end() : 0;
    String blanked = start == 0 ? text : " ".repeat(start) + text.substring(start);
    Matcher found = OVER.matcher(blanked);
    // The searches would take longer than reading long numbers does.
    if ((text.indexOf('v') >= 0 || text.indexOf('V') >= 0) && found.find()) {
      return new PrintedCurve(
          blanked.substring(0, found.start()), text.substring(found.end()), start > 0);
    }
    if (!text.contains("mod") || !found.usePattern(MODULO).find(0)) {
      return new PrintedCurve(blanked, null, start > 0);
    }
    String closing = found.group().startsWith("(") ? "" : ")";
    return new PrintedCurve(
        blanked.substring(0, found.start()),
        "Zmod(" + text.substring(found.end()) + closing,
        start > 0);
  }
}
