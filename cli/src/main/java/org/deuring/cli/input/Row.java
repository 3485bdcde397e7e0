package org.deuring.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One input: text cells by column name, or the reason why its line could not be read. */
public final class Row {
  public static final String LABEL = "label";

  private final long line;
  private final Columns columns;
  private final @Nullable String[] cells;
  private @Nullable String fault;
  private @Nullable JsonNode json;

  Row(long line, Columns columns) {
    this.line = line;
    this.columns = columns;
    cells = columns.defaults();
  }

  public static Row of(Map<String, String> cells) {
    return new Row(1, new Columns(List.copyOf(cells.keySet()), cells));
  }

  /** An empty cell is an absent one. */
  void set(int column, String text) {
    String value = withoutTextMarks(text.strip());
    if (column >= 0 && !value.isEmpty() && !value.equals("\u00A0")) {
      cells[column] = column == Columns.LABEL && value.equals(text.strip()) ? text : value;
    }
  }

  /** Spreadsheets keep a cell as text if it is written 'x or ="x". */
  private static String withoutTextMarks(String cell) {
    if (cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")) {
      return cell.substring(2, cell.length() - 1);
    }
    return cell.length() > 1 && cell.charAt(0) == '\'' && !Character.isLetter(cell.charAt(1))
        ? cell.substring(1)
        : cell;
  }

  Row unreadable(String reason) {
    fault = reason;
    return this;
  }

  void setJson(JsonNode object) {
    json = object;
  }

  public long line() {
    return line;
  }

  /** Returns the whole object, if the row came from JSON. */
  public @Nullable JsonNode json() {
    return json;
  }

  public @Nullable String get(String column) {
    int index = columns.indexOf(column);
    return index < 0 ? null : cells[index];
  }

  public String require(String column) {
    String text = get(column);
    if (text == null) {
      throw new InvalidInputException("no " + column + " is given");
    }
    return text;
  }

  /** Reads a required cell, and names its column in any error. */
  public <T> T parse(String column, Function<String, T> parser) {
    String text = require(column);
    try {
      return parser.apply(text);
    } catch (InvalidInputException e) {
      throw inColumn(column, e);
    }
  }

  public static InvalidInputException inColumn(String column, InvalidInputException cause) {
    return new InvalidInputException(column + ": " + cause.getMessage());
  }

  public void requireReadable() {
    if (fault != null) {
      throw new InvalidInputException(fault);
    }
  }

  /** Returns the number of characters held. */
  public long size() {
    long size = 0;
    for (String cell : cells) {
      size += cell == null ? 0 : cell.length();
    }
    return size;
  }
}
