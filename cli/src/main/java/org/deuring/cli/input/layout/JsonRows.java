package org.deuring.cli.input.layout;

import org.deuring.cli.input.Columns;
import org.deuring.cli.input.LineRows;
import org.deuring.cli.input.Lines;
import org.deuring.cli.input.Row;
import org.deuring.formats.internal.Json;
import org.jspecify.annotations.Nullable;

/** JSON Lines: one object on each line, so a line that is damaged costs one row. */
final class JsonRows extends LineRows {
  private final JsonObjects objects;

  JsonRows(Lines lines, Columns columns) {
    super(lines, columns);
    objects = new JsonObjects(columns);
  }

  @Override
  protected @Nullable Row read(String line) {
    if (line.startsWith("{") || !isComment(line.strip())) {
      objects.read(Json.readObject(line), lines.number(), this::add);
    }
    return null;
  }
}
