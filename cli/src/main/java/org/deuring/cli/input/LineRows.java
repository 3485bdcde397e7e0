package org.deuring.cli.input;

import java.io.IOException;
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
    for (String line = lines.next(); line != null; line = lines.next()) {
      Row row = line.isBlank() ? null : read(line);
      if (row != null) {
        return row;
      }
    }
    return null;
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
