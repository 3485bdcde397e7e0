package org.deuring.cli.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** JSON Lines: one object per row. A key given twice is an error, since readers disagree on it. */
final class JsonRows extends LineRows {
  private final ObjectMapper mapper =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxStringLength(Lines.MAX_LINE_BYTES)
                          .maxNumberLength(1_000_000)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private List<String> lastKeys = List.of();
  private Header lastHeader;

  JsonRows(Lines lines, Columns columns) {
    super(lines, columns);
    lastHeader = new Header(lastKeys, columns);
  }

  @Override
  Row read(String line) {
    Row row = new Row(lines.number(), columns);
    JsonNode object;
    try {
      object = mapper.readTree(line);
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNr();
      return row.unreadable("the line is not one JSON object: it fails" + place);
    }
    if (!object.isObject()) {
      return row.unreadable("the line is not a JSON object");
    }
    row.setJson(object);
    List<String> keys = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      if (!member.getValue().isNull()) {
        keys.add(member.getKey());
        cells.add(text(member.getValue()));
      }
    }
    if (!keys.equals(lastKeys)) {
      lastHeader = new Header(keys, columns);
      lastKeys = keys;
    }
    var unused = lastHeader.fill(row, cells);
    return row;
  }

  /** An array stands for the list of its entries. */
  private static String text(JsonNode value) {
    if (!value.isArray()) {
      return value.isTextual() ? value.textValue() : value.toString();
    }
    StringJoiner list = new StringJoiner(",", "[", "]");
    value.forEach(entry -> list.add(text(entry)));
    return list.toString();
  }
}
