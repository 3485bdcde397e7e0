package org.deuring.cli.cells;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.deuring.formats.internal.CurveKeys;
import org.deuring.numberfield.NumberField;

/**
 * A number field, and whether the input spelled out its polynomial. If not, the output names it.
 */
public record GivenField(NumberField field, boolean spelledOut) {
  public static final List<String> READING_KEYS = List.of(CurveKeys.ABSOLUTE_FIELD);

  static GivenField parse(String text) {
    NumberField field = NumberField.parse(text);
    boolean plain = field.names().isEmpty() && isPlain(text, field.generatorName());
    return new GivenField(field, plain || field.equals(NumberField.rationals()));
  }

  /** Returns a field that no column gave. */
  public static GivenField implied(NumberField field) {
    return new GivenField(field, field.equals(NumberField.rationals()));
  }

  /** Tells whether text has no more than numbers, arithmetic, brackets and the generator. */
  static boolean isPlain(String text, String generator) {
    char letter = generator.length() == 1 ? generator.charAt(0) : ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c > ';' || c == '.') && c != letter && (c < '[' || c > '^')) {
        return false;
      }
    }
    return true;
  }

  public void writeIfDerived(JsonGenerator json) throws IOException {
    if (!spelledOut) {
      json.writeStringField(CurveKeys.ABSOLUTE_FIELD, field.toString());
    }
  }
}
