package org.deuring.cli.input.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deuring.cli.input.Columns;
import org.deuring.cli.input.Header;
import org.deuring.cli.input.LineRows;
import org.deuring.cli.input.Lines;
import org.deuring.cli.input.RowSource;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Tells the formats of batch files apart by their first lines, and passes over titles. */
final class Formats {
  private static final int MAX_PREAMBLE_LINES = 200;
  private static final int MAX_HEADER_LENGTH = 1 << 16;

  private Formats() {}

  static RowSource detect(Lines lines, Columns columns) throws IOException {
    List<String> seen = new ArrayList<>();
    Header announced = null;
    // Once a line could be data, a header is looked for only while that needs no waiting.
    while (seen.isEmpty() || (seen.size() < MAX_PREAMBLE_LINES && lines.isReady())) {
      String line = lines.next();
      if (line == null) {
        break;
      }
      String text = line.strip();
      boolean jsonObject =
          text.startsWith("{") && text.substring(1).stripLeading().startsWith("\"");
      if (jsonObject && (text.endsWith("}") || !seen.isEmpty() || !isOpenAtEnd(text))) {
        seen.add(line);
        lines.unread(seen);
        return new JsonRows(lines, columns);
      }
      if (seen.isEmpty() && announced == null && (jsonObject || opensJsonDocument(text))) {
        lines.unread(List.of(line));
        return new JsonDocumentRows(lines, columns);
      }
      if (seen.isEmpty() && OpenSslRows.opensWith(text)) {
        lines.unread(List.of(line));
        return new OpenSslRows(lines, columns);
      }
      if (text.length() <= MAX_HEADER_LENGTH) {
        Header listed = listedHeader(text, columns);
        announced = listed == null ? announced : listed;
        if (listed == null && announced != null && !text.isEmpty() && !LineRows.isComment(text)) {
          lines.unread(List.of(line));
          return new ListRows(lines, columns, announced);
        }
        RowSource table = listed == null ? TableRows.ifHeader(line, lines, columns) : null;
        if (table != null) {
          return table;
        }
      }
      if (!seen.isEmpty() || mayBeData(text)) {
        seen.add(line);
      }
      if (text.length() > MAX_HEADER_LENGTH && !seen.isEmpty()) {
        break;
      }
    }
    if (seen.isEmpty()) {
      throw new InvalidInputException(
          "the input has no data, and no header with some of the columns "
              + String.join(", ", columns.names()));
    }
    lines.unread(seen);
    PlainRows.requireReadable(seen, lines, columns);
    return new PlainRows(lines, columns);
  }

  private static boolean isOpenAtEnd(String text) {
    return text.endsWith(",") || text.endsWith("[") || text.endsWith("{");
  }

  /** LaTeX starts with braces too, but never with one alone or before a quote. */
  private static boolean opensJsonDocument(String text) {
    String inside = text.startsWith("[") ? text.substring(1).stripLeading() : text;
    return text.equals("[")
        || inside.equals("{")
        || (inside.startsWith("{") && inside.substring(1).stripLeading().startsWith("\""));
  }

  /** The LMFDB lists its columns in a comment, and for most layouts again as {@code columns}. */
  private static @Nullable Header listedHeader(String text, Columns columns) {
    int open = text.indexOf('[');
    if (open < 0
        || text.lastIndexOf(']') < open
        || !text.substring(0, open).matches("(#|//|\\\\\\\\|columns\\s*:?=)\\s*")) {
      return null;
    }
    Header header = new Header(ListRows.items(text), columns);
    return header.isUseful() ? header : null;
  }

  /** A title has no digit or bracket, or else starts with two words that are not Sage's. */
  private static boolean mayBeData(String text) {
    if (LineRows.isComment(text)) {
      return false;
    }
    String opening = text.substring(0, Math.min(text.length(), 200));
    boolean hasMathematics =
        opening.chars().anyMatch(c -> Character.isDigit(c) || "[=".indexOf(c) >= 0);
    return hasMathematics
        && (opening.contains("Elliptic Curve defined by")
            || !opening.matches("\\p{L}{4,}[ :]+[\\p{L}0-9]+[^\\[=]*"));
  }
}
