package org.deuring.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/**
 * Rewrites JSON Lines as CSV or TSV with fixed columns, on their way out. Each flush must end with
 * a whole line. A cell that a spreadsheet would run as a formula, or change, gets a leading
 * apostrophe, which the readers of this program take off again.
 */
public final class Table extends OutputStream {
  private final ObjectMapper mapper =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
              .build());
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final OutputStream out;
  private final Format format;
  private final List<String> keys;
  private boolean started;

  public Table(OutputStream out, Format format, List<String> keys) {
    this.out = out;
    this.format = format;
    this.keys = keys;
  }

  @Override
  public void write(int b) {
    pending.write(b);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    pending.write(bytes, from, length);
  }

  @Override
  public void flush() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (CsvWriter csv =
            CsvWriter.builder()
                .fieldSeparator(format == Format.CSV ? ',' : '\t')
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(text, StandardCharsets.UTF_8));
        MappingIterator<JsonNode> rows =
            mapper.readerFor(JsonNode.class).readValues(pending.toByteArray())) {
      if (!started) {
        csv.writeRecord(keys);
        started = true;
      }
      while (rows.hasNextValue()) {
        JsonNode row = rows.nextValue();
        csv.writeRecord(keys.stream().map(key -> cell(row.path(key))).toList());
      }
    }
    pending.reset();
    text.writeTo(out);
    out.flush();
  }

  private static String cell(JsonNode value) {
    if (value.isNull() || value.isMissingNode()) {
      return "";
    }
    if (value.isFloatingPointNumber() || value.isBoolean()) {
      return value.asText();
    }
    return Spreadsheets.protect(visible(value.isValueNode() ? value.asText() : value.toString()));
  }

  /** Spells out the control characters that would steer a terminal. Quotes hold the others. */
  private static String visible(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
