package org.deuring.cli.input.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.deuring.cli.input.Row;
import org.deuring.montgomery.InvalidInputException;

/**
 * Records such as {@code label:conductor:[a1,a2,a3,a4,a6]:...}, as in Sutherland's tables. The
 * first that has only one possible curve fixes the curve's place for the file. The first field is
 * the label.
 */
final class ColonLines implements LineLayout {
  private int place = -1;

  @Override
  public boolean fill(Row row, String line) {
    if (line.indexOf(':') < 0 || line.contains("=")) {
      return false;
    }
    List<String> fields = Brackets.split(line, ':');
    if (fields.size() < 2 || fields.stream().noneMatch(field -> field.startsWith("["))) {
      return false;
    }
    row.set(Row.LABEL, fields.get(0).startsWith("[") ? null : fields.get(0));
    place = place < 0 ? placeOfCurve(fields) : place;
    if (place >= fields.size() || !fields.get(place).startsWith("[")) {
      row.unreadable(
          "field " + (place + 1) + " of this record is no curve, as it is on earlier lines");
    } else {
      row.set("ainvs", fields.get(place));
    }
    return true;
  }

  /** Five coefficients come before two, which could as well be a torsion group. */
  private static int placeOfCurve(List<String> fields) {
    for (int length : new int[] {5, 2, 1}) {
      int[] places =
          IntStream.range(0, fields.size()).filter(i -> isCurve(fields.get(i), length)).toArray();
      if (places.length > 1) {
        throw new InvalidInputException(
            "the curve may be field "
                + (places[0] + 1)
                + " or field "
                + (places[1] + 1)
                + " of this record: add a first line that names them, such as label:ainvs:other");
      }
      if (places.length == 1) {
        return places[0];
      }
    }
    throw new InvalidInputException("no field of this record is a list of coefficients");
  }

  private static boolean isCurve(String field, int length) {
    List<String> entries = Brackets.entries(field);
    return entries.size() == length
        && (length == 5 || !entries.get(0).startsWith("["))
        && (length > 1 || field.contains("x"));
  }
}
