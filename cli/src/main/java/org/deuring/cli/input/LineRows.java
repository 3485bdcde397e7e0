package org.deuring.cli.input;

import java.io.IOException;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A format in which rows start on lines of their own, and blank lines mean nothing. */
abstract class LineRows implements RowSource {
  final Lines lines;
  final Columns columns;

  LineRows(Lines lines, Columns columns) {
    this.lines = lines;
    this.columns = columns;
  }

  /** Reads the row that starts with this line, or returns null if there is none to answer. */
  abstract @Nullable Row read(String line) throws IOException;

  @Override
  public final @Nullable Row next() throws IOException {
    while (true) {
      long number = lines.number() + 1;
      try {
        String line = lines.next();
        Row row = line == null || line.isBlank() ? null : read(line);
        if (line == null || row != null) {
          return row;
        }
      } catch (InvalidInputException e) {
        return new Row(number, columns).unreadable(String.valueOf(e.getMessage()));
      }
    }
  }

  /**
   * Takes a line without leading space. Comments are those of Sage, Magma and GP, and Markdown's
   * fences.
   */
  static boolean isComment(String text) {
    return text.startsWith("#")
        || text.startsWith("```")
        || text.startsWith("//")
        || text.startsWith("\\\\");
  }

  @Override
  public final boolean isReady() throws IOException {
    return lines.isReady();
  }

  @Override
  public final void close() throws IOException {
    lines.close();
  }
}
