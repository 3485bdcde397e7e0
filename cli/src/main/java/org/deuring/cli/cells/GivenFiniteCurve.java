package org.deuring.cli.cells;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import org.deuring.cmtest.FiniteCurveParser.Reading;
import org.deuring.formats.internal.CurveKeys;
import org.deuring.schoof.EllipticCurve;
import org.jspecify.annotations.Nullable;

/**
 * A curve over a finite field, as a row gave it.
 *
 * @param spelledOut whether the row has p and a list of coefficients
 * @param claimedOrder the number of points that a parameter file states
 */
public record GivenFiniteCurve(
    Reading reading, boolean spelledOut, @Nullable BigInteger claimedOrder) {
  private static final String FIELD = "finiteField";
  private static final String CLAIMED_ORDER = "claimedOrder";
  public static final List<String> READING_KEYS = List.of(FIELD, CurveKeys.MODEL, CLAIMED_ORDER);

  public EllipticCurve curve() {
    return reading.curve();
  }

  /** Returns the curve and its field as they were understood, abridged. */
  public String understood() {
    StringJoiner model = new StringJoiner(", ");
    for (String coefficient : reading.model().split(", ", -1)) {
      model.add(Echo.abridge(coefficient));
    }
    return model + " over " + Echo.abridge(reading.field());
  }

  /** Names the field and the model, unless the input spells them out, and repeats any claim. */
  public void writeReading(JsonGenerator json) throws IOException {
    if (!spelledOut) {
      json.writeStringField(FIELD, reading.field());
      json.writeStringField(CurveKeys.MODEL, reading.model());
    }
    if (claimedOrder != null) {
      json.writeStringField(CLAIMED_ORDER, claimedOrder.toString());
    }
  }

  public @Nullable String warning() {
    return reading.warnings().isEmpty()
        ? null
        : "warning: " + String.join("; ", reading.warnings());
  }
}
