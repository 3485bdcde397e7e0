package org.deuring.cli.input.layout;

import java.util.List;
import java.util.regex.Pattern;
import org.deuring.cli.input.Row;

/**
 * The files {@code curves.*} of Cremona's ecnf-data: the labels of field, conductor and class, the
 * curve's number, the conductor and its norm, the coefficients as {@code 1,0;1,1;0,1;0,1;0,0}, and
 * j.
 */
final class EcnfLines implements LineLayout {
  private static final Pattern LABELS =
      Pattern.compile("[0-9]++(?:\\.[0-9]++){3}\\s++\\S++\\s++[A-Za-z]++\\s++[0-9]++\\s");
  private static final int COEFFICIENTS = 6;

  @Override
  public boolean fill(Row row, String line) {
    if (!LABELS.matcher(line).lookingAt()) {
      return false;
    }
    List<String> words = List.of(line.split("\\s+", COEFFICIENTS + 3));
    String field = words.get(0);
    row.set(Row.LABEL, field + "-" + words.get(1) + "-" + words.get(2) + words.get(3));
    if (words.size() <= COEFFICIENTS + 1 || words.get(COEFFICIENTS).split(";", -1).length != 5) {
      row.unreadable(
          "this line has a curve's label and no coefficients: the files curves.* have them");
      return true;
    }
    row.set("ainvs", words.get(COEFFICIENTS));
    if (!row.hasColumn("field")) {
      row.unreadable("this curve lies over a number field, and a finite field is needed");
    } else if (field.startsWith("2.")) {
      row.set("field", field);
    } else if (row.get("field") == null) {
      row.unreadable(
          "the label "
              + field
              + " does not spell out its field: give the LMFDB's polynomial as --field");
    } else {
      row.claimJ("[" + words.get(COEFFICIENTS + 1) + "]");
    }
    return true;
  }
}
