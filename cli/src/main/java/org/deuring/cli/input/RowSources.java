package org.deuring.cli.input;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Opens inputs. */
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
      String file,
      InputStream standardInput,
      Decoding decoding,
      List<String> wanted,
      Map<String, String> given)
      throws IOException {
    InputStream in;
    try {
      in = file.equals("-") ? standardInput : new FileInputStream(file);
    } catch (FileNotFoundException e) {
      throw new InvalidInputException("cannot open " + e.getMessage());
    }
    try {
      return Formats.detect(new Lines(in, decoding), new Columns(wanted, given));
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }
}
