package org.deuring.cli.input;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Opens inputs, and tells their formats apart by content. */
public final class RowSources {
  private RowSources() {}

  /** Returns the one row that options give. */
  public static RowSource single(Map<String, String> cells) {
    return new RowSource() {
      private @Nullable Row row = Row.of(cells);

      @Override
      public @Nullable Row next() {
        Row only = row;
        row = null;
        return only;
      }

      @Override
      public boolean isReady() {
        return false;
      }

      @Override
      public void close() {}
    };
  }

  /**
   * Opens a file, or standard input for "-". The given cells fill those that a row leaves empty.
   */
  public static RowSource open(
      String file, InputStream standardInput, List<String> wanted, Map<String, String> given)
      throws IOException {
    Lines lines;
    try {
      lines = new Lines(file.equals("-") ? standardInput : new FileInputStream(file));
    } catch (FileNotFoundException e) {
      throw new InvalidInputException("cannot open " + e.getMessage());
    }
    try {
      return detect(lines, new Columns(wanted, given));
    } catch (IOException | RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  private static RowSource detect(Lines lines, Columns columns) throws IOException {
    String first = lines.next();
    while (first != null && first.isBlank()) {
      first = lines.next();
    }
    if (first == null) {
      throw new InvalidInputException("the input is empty");
    }
    lines.unread(first);
    if (first.stripLeading().startsWith("{")) {
      return new JsonRows(lines, columns);
    }
    char separator = first.contains("\t") ? '\t' : first.contains(";") ? ';' : ',';
    // A lone heading means one column, in which commas are data.
    boolean oneColumn = separator == ',' && !first.contains(",");
    return new TableRows(lines, columns, oneColumn ? '\t' : separator);
  }
}
