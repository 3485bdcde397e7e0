package org.deuring.cli.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** TSV and CSV, with a header. */
final class TableRows extends LineRows {
  /** A quote that is still open after this many lines is a mistake. */
  private static final int MAX_LINES_PER_ROW = 100;

  private final char separator;
  private final int[] layout;

  TableRows(Lines lines, Columns columns, char separator) throws IOException {
    super(lines, columns);
    this.separator = separator;
    String header = lines.next();
    layout = columns.locate(cells(header == null ? "" : header), lines.number());
  }

  @Override
  @Nullable Row read(String line) throws IOException {
    Row row = new Row(lines.number(), columns);
    List<String> cells;
    try {
      cells = cells(line);
    } catch (InvalidInputException e) {
      return row.unreadable(String.valueOf(e.getMessage()));
    }
    boolean empty = true;
    for (int i = 0; i < cells.size(); i++) {
      if (!cells.get(i).isBlank()) {
        if (i >= layout.length) {
          return row.unreadable(
              "the row has more cells than the header: put quotes around cells that hold '"
                  + (separator == '\t' ? "tab" : separator)
                  + "'");
        }
        empty = false;
        row.set(layout[i], cells.get(i));
      }
    }
    return empty ? null : row;
  }

  private List<String> cells(String line) throws IOException {
    List<String> cells = new ArrayList<>();
    for (int from = 0; from <= line.length(); ) {
      if (from < line.length() && line.charAt(from) == '"') {
        return quotedCells(line);
      }
      int to = line.indexOf(separator, from);
      to = to < 0 ? line.length() : to;
      cells.add(line.substring(from, to));
      from = to + 1;
    }
    return cells;
  }

  /** A quoted cell may go on over the following lines. */
  private List<String> quotedCells(String firstLine) throws IOException {
    StringBuilder record = new StringBuilder(firstLine);
    boolean open = endsInQuotes(firstLine, false);
    for (int count = 1; open; count++) {
      String more = count < MAX_LINES_PER_ROW ? lines.next() : null;
      if (more == null) {
        throw new InvalidInputException("a quote is never closed, up to line " + lines.number());
      }
      record.append('\n').append(more);
      open = endsInQuotes(more, true);
    }
    try {
      return CsvReader.builder()
          .fieldSeparator(separator)
          .acceptCharsAfterQuotes(false)
          .maxBufferSize(Lines.MAX_LINE_BYTES)
          .ofCsvRecord(record.toString())
          .iterator()
          .next()
          .getFields();
    } catch (CsvParseException e) {
      throw new InvalidInputException("a quoted cell is malformed or too long");
    }
  }

  /** Only a quote at the start of a cell opens one, and a doubled quote reopens it. */
  private boolean endsInQuotes(String line, boolean startsInQuotes) {
    boolean open = startsInQuotes;
    boolean mayOpen = true;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      boolean toggles = c == '"' && (open || mayOpen);
      open ^= toggles;
      mayOpen = toggles || c == separator;
    }
    return open;
  }
}
