package org.deuring.cli.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The columns that a command reads, with the values that its options give to empty cells. */
final class Columns {
  static final int LABEL = 0;
  static final int UNKNOWN = -1;

  private final String[] names;
  private final @Nullable String[] defaults;

  Columns(List<String> wanted, Map<String, String> given) {
    names = new String[wanted.size() + 1];
    defaults = new String[names.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = i == LABEL ? Row.LABEL : wanted.get(i - 1);
      defaults[i] = given.get(names[i]);
    }
  }

  @Nullable String[] defaults() {
    return defaults.clone();
  }

  /** Commands ask with constants, so the search rarely looks at a character. */
  @SuppressWarnings("ReferenceEquality")
  int indexOf(String name) {
    for (int i = 0; i < names.length; i++) {
      if (names[i] == name) {
        return i;
      }
    }
    return Arrays.asList(names).indexOf(name);
  }

  /** Finds a heading, whatever its case and the spaces around it. */
  int indexOfHeading(String heading) {
    return indexOf(heading.strip().toLowerCase(Locale.ROOT));
  }

  /** Returns the column of each heading. */
  int[] locate(List<String> headings, long line) {
    int[] layout = new int[headings.size()];
    boolean[] seen = new boolean[names.length];
    boolean useful = false;
    for (int i = 0; i < layout.length; i++) {
      layout[i] = indexOfHeading(headings.get(i));
      if (layout[i] != UNKNOWN) {
        if (seen[layout[i]]) {
          throw new InvalidInputException(
              "line " + line + ": the column " + names[layout[i]] + " appears twice");
        }
        seen[layout[i]] = true;
        useful |= layout[i] != LABEL;
      }
    }
    if (!useful) {
      throw new InvalidInputException(
          "line "
              + line
              + ": expected a header with some of the columns "
              + String.join(", ", names));
    }
    return layout;
  }
}
