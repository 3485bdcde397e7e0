package org.deuring.cli.input.layout;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.deuring.cli.input.Columns;
import org.deuring.cli.input.Header;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.parameters.JsonParameters;
import org.deuring.formats.internal.IsogenyWriter;
import org.deuring.formats.internal.Json;
import org.deuring.formats.internal.OrderFormat;
import org.deuring.formats.internal.PrimalityFormat;
import org.deuring.montgomery.InvalidInputException;

/** Makes rows of JSON values: objects whose keys are columns, and those of parameter files. */
public final class JsonObjects {
  private final Columns columns;
  private volatile Layout last;

  private record Layout(List<String> keys, Header header) {}

  public JsonObjects(Columns columns) {
    this.columns = columns;
    last = new Layout(List.of(), new Header(List.of(), columns));
  }

  /** A value is one row, unless it lists several under {@code curves} and is no isogeny class. */
  void read(JsonNode value, long line, Consumer<Row> rows) {
    if (value.path("curves").path(0).isObject() && !value.has(IsogenyWriter.MATRIX)) {
      value.path("curves").forEach(curve -> rows.accept(row(curve, line)));
    } else {
      rows.accept(row(value, line));
    }
  }

  /** Many threads may call this at once. */
  public Row row(JsonNode value, long line) {
    Row row = new Row(line, columns);
    try {
      if (!value.isObject() && columns.names().size() > Columns.ARGUMENT) {
        row.set(Columns.ARGUMENT, Json.text(value));
      } else if (row.hasColumn(ProofRows.COLUMN) && isAboutPrimes(value)) {
        row.setJson(value);
        row.set(Row.LABEL, value.path(Row.LABEL).asText(""));
      } else if (!JsonParameters.fill(row, value)) {
        fill(row, value);
      }
      return row;
    } catch (InvalidInputException e) {
      return row.unreadable(e);
    }
  }

  /** Tells a claim on a number or a finite field, whose keys are not those of a curve's columns. */
  public static boolean isAboutPrimes(JsonNode value) {
    return (value.path(PrimalityFormat.PRIME).isBoolean() || OrderFormat.isIn(value))
        && Stream.of("cm", IsogenyWriter.MATRIX, IsogenyWriter.Q_CURVE).noneMatch(value::has);
  }

  private void fill(Row row, JsonNode object) {
    row.setJson(object);
    List<String> keys = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      if (!member.getValue().isNull()) {
        keys.add(member.getKey());
        cells.add(Json.text(member.getValue()));
      }
    }
    Layout layout = last;
    if (!keys.equals(layout.keys)) {
      layout = new Layout(keys, new Header(keys, columns));
      last = layout;
    }
    var unused = layout.header.fill(row, cells);
  }
}
