package org.deuring.cli.input;

import org.jspecify.annotations.Nullable;

/** One input per line, which is what the command would take as its argument. */
final class PlainRows extends LineRows {
  PlainRows(Lines lines, Columns columns) {
    super(lines, columns);
  }

  @Override
  @Nullable Row read(String line) {
    if (isComment(line.strip())) {
      return null;
    }
    Row row = new Row(lines.number(), columns);
    row.set(Columns.ARGUMENT, line);
    return row;
  }
}
