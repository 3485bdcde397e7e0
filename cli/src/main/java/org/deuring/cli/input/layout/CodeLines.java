package org.deuring.cli.input.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lines of Sage, Magma, GP or Oscar that define a field or a number for the curves after them. They
 * become part of each such curve's text.
 */
final class CodeLines {
  private static final int MAX_DEFINITIONS = 100;
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?:(?:sage|gp|magma|oscar|julia) ?[:>]|[>?])?\\s*+([A-XZa-xz]\\w*+)"
              + "(?:\\.?<[^>]*+>)?(?:\\s*+,\\s*+\\w++)*+\\s*+:?=\\s*+[^\\[]");
  private static final Pattern CURVE =
      Pattern.compile("EllipticCurve|elliptic_curve|ellinit|[yY](?:\\^|\\*\\*|²)2?.*=");

  private final List<String> targets = new ArrayList<>();
  private final List<String> definitions = new ArrayList<>();
  private long unusedSince;

  /** Tells whether a line makes a curve, whose brackets may close on later lines. */
  static boolean makesCurve(String line) {
    return CURVE.matcher(line).find();
  }

  /**
   * Keeps a line that is a definition. It ends any earlier one of its name, with all after that.
   */
  boolean define(String line, long number) {
    Matcher assignment = ASSIGNMENT.matcher(line);
    if (!assignment.lookingAt() || makesCurve(line)) {
      return false;
    }
    int earlier = unusedSince == 0 ? targets.indexOf(assignment.group(1)) : -1;
    if (earlier >= 0) {
      targets.subList(earlier, targets.size()).clear();
      definitions.subList(earlier, definitions.size()).clear();
    }
    if (definitions.size() == MAX_DEFINITIONS) {
      return false;
    }
    targets.add(assignment.group(1));
    definitions.add(line);
    unusedSince = unusedSince == 0 ? number : unusedSince;
    return true;
  }

  String withDefinitions(String curve) {
    unusedSince = 0;
    return definitions.isEmpty() ? curve : String.join("\n", definitions) + "\n" + curve;
  }

  /** Returns the line of the first definition that no curve has followed, or 0, and forgets it. */
  long takeUnused() {
    long line = unusedSince;
    unusedSince = 0;
    return line;
  }
}
