package org.deuring.cli;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.deuring.cli.input.Row;
import org.deuring.numberfield.NumberField;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Reads the column {@code field}, and remembers the results: a database has few fields and many
 * rows, and each field costs an irreducibility proof.
 */
final class Fields {
  static final String COLUMN = "field";

  private static final int MAX_CACHED_FIELDS = 4096;
  private static final int MAX_CACHED_TEXT = 2000;

  private final Map<String, NumberField> known = new ConcurrentHashMap<>();

  /** The last field that was too long to be kept with the others. */
  private volatile Map<String, NumberField> lastLong = Map.of();

  static void addOption(CommandSpec spec) {
    spec.addOption(Options.value("--field", "POLY", "The field's polynomial (default: Q)."));
  }

  NumberField readOrRationals(Row row) {
    NumberField field = read(row);
    return field == null ? NumberField.rationals() : field;
  }

  @Nullable NumberField read(Row row) {
    String text = row.get(COLUMN);
    if (text == null) {
      return null;
    }
    boolean isLong = text.length() > MAX_CACHED_TEXT;
    NumberField field = (isLong ? lastLong : known).get(text);
    if (field == null) {
      field = row.parse(COLUMN, NumberField::parse);
      if (isLong) {
        lastLong = Map.of(text, field);
      } else {
        if (known.size() >= MAX_CACHED_FIELDS) {
          known.clear();
        }
        known.put(text, field);
      }
    }
    return field;
  }
}
