package org.deuring.cli.input.layout;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.deuring.cli.input.Columns;
import org.deuring.cli.input.Header;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.parameters.EcgenJson;
import org.deuring.cli.input.parameters.StdCurvesJson;
import org.deuring.formats.internal.Json;
import org.deuring.montgomery.InvalidInputException;

/** Makes rows of JSON values: objects whose keys are columns, and those of parameter files. */
final class JsonObjects {
  private final Columns columns;
  private List<String> lastKeys = List.of();
  private Header lastHeader;

  JsonObjects(Columns columns) {
    this.columns = columns;
    lastHeader = new Header(lastKeys, columns);
  }

  /** A value is one row, unless it lists several under {@code curves}. */
  void read(JsonNode value, long line, Consumer<Row> rows) {
    if (value.path("curves").path(0).isObject()) {
      value.path("curves").forEach(curve -> rows.accept(row(curve, line)));
    } else {
      rows.accept(row(value, line));
    }
  }

  private Row row(JsonNode value, long line) {
    Row row = new Row(line, columns);
    try {
      if (!value.isObject()) {
        row.set(Columns.ARGUMENT, Json.text(value));
      } else if (StdCurvesJson.matches(value)) {
        row.set(Row.LABEL, value.path("name").asText());
        return StdCurvesJson.read(value).into(row);
      } else if (EcgenJson.matches(value)) {
        return EcgenJson.read(value).into(row);
      } else {
        fill(row, value);
      }
      return row;
    } catch (InvalidInputException e) {
      return row.unreadable(String.valueOf(e.getMessage()));
    }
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
    if (!keys.equals(lastKeys)) {
      lastHeader = new Header(keys, columns);
      lastKeys = keys;
    }
    var unused = lastHeader.fill(row, cells);
  }
}
