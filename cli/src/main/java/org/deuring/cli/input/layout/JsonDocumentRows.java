package org.deuring.cli.input.layout;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.deuring.cli.input.Columns;
import org.deuring.cli.input.Lines;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.RowSource;
import org.deuring.formats.internal.Json;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** JSON that is laid out freely: arrays of rows, which stream, or objects one after another. */
final class JsonDocumentRows implements RowSource {
  private final Lines lines;
  private final long linesBefore;
  private final JsonParser parser;
  private final JsonObjects objects;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private boolean inArray;

  JsonDocumentRows(Lines lines, Columns columns) throws IOException {
    this.lines = lines;
    linesBefore = lines.number();
    parser = Json.parser(lines.rest());
    objects = new JsonObjects(columns);
  }

  /** After a fault nothing can be told apart, so it ends the run. */
  @Override
  public @Nullable Row next() throws IOException {
    try {
      while (ahead.isEmpty()) {
        JsonToken token = parser.nextToken();
        if (token == null) {
          return null;
        }
        if (token == JsonToken.END_ARRAY || (token == JsonToken.START_ARRAY && !inArray)) {
          inArray = !inArray;
        } else {
          long line = linesBefore + parser.currentTokenLocation().getLineNr();
          objects.read(Json.tree(parser), line, ahead::add);
        }
      }
      return ahead.remove();
    } catch (JsonProcessingException e) {
      throw new InvalidInputException(
          "the JSON is damaged or cut short on line "
              + (linesBefore + parser.currentLocation().getLineNr())
              + ", at column "
              + parser.currentLocation().getColumnNr());
    }
  }

  /** An array is taken to be written to its end without waiting for answers. */
  @Override
  public boolean isReady() throws IOException {
    return inArray || !ahead.isEmpty() || lines.isReady();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
