package org.deuring.cli.input.layout;

import java.io.IOException;
import java.util.List;
import org.deuring.cli.input.Columns;
import org.deuring.cli.input.Header;
import org.deuring.cli.input.LineRows;
import org.deuring.cli.input.Lines;
import org.deuring.cli.input.Row;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The LMFDB's downloads. For Sage, GP, Magma and Oscar, each row is a list inside the assignment to
 * {@code data}, and the code after it is ignored. In the text layout, tabs separate the cells.
 */
final class ListRows extends LineRows {
  private final Header header;
  private boolean ended;

  ListRows(Lines lines, Columns columns, Header header) {
    super(lines, columns);
    this.header = header;
  }

  static boolean startsData(String line) {
    return line.matches("\\s*data\\s*:?=[\\s{\\[*\\\\A-Za-z]*");
  }

  @Override
  protected @Nullable Row read(String line) throws IOException {
    String text = line.strip();
    if (ended || isComment(text) || startsData(text)) {
      return null;
    }
    if (text.startsWith("]") || text.startsWith("*]")) {
      ended = true;
      return null;
    }
    Row row = new Row(lines.number(), columns);
    header.fill(
        row, text.contains("\t") && !text.startsWith("[") ? split(line, '\t') : items(text));
    return row;
  }

  /** Returns the entries of the list that a line holds, without their quotes. */
  static List<String> items(String line) {
    int open = line.indexOf('[');
    int close = line.lastIndexOf(']');
    if (open < 0 || close < open) {
      throw new InvalidInputException("expected one row of the download on this line");
    }
    int stars =
        line.startsWith("[*", open) && line.startsWith("*]", close - 1) && close > open + 2 ? 1 : 0;
    return split(line.substring(open + 1 + stars, close - stars), ',');
  }

  private static List<String> split(String text, char separator) {
    return Brackets.split(text, separator).stream().map(ListRows::unquoted).toList();
  }

  private static String unquoted(String cell) {
    boolean quoted =
        cell.length() > 1
            && "\"'".indexOf(cell.charAt(0)) >= 0
            && cell.endsWith(cell.substring(0, 1));
    // Magma's untyped lists are ordinary ones to the parser.
    return quoted
        ? cell.substring(1, cell.length() - 1).replace("\\\\", "\\")
        : cell.replace("[*", "[").replace("*]", "]");
  }
}
