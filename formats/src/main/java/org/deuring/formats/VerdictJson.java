package org.deuring.formats;

import com.fasterxml.jackson.databind.JsonNode;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Verdict;
import org.deuring.formats.internal.CurveKeys;
import org.deuring.formats.internal.Json;
import org.deuring.formats.internal.VerdictReader;
import org.deuring.formats.internal.VerdictWriter;

/**
 * A curve and its verdict as one line of JSON, which {@code deuring cm --json} writes and {@code
 * deuring verify} reads. Text that is not such a line throws {@link
 * org.deuring.montgomery.InvalidInputException}.
 */
public final class VerdictJson {
  private VerdictJson() {}

  /** Returns the line, without a line break. The reason of an undecided verdict is not kept. */
  public static String write(Curve curve, Verdict verdict) {
    return Json.write(
        json -> {
          json.writeStartObject();
          VerdictWriter.write(json, VerdictWriter.Summary.of(verdict), null);
          json.writeStringField(CurveKeys.AINVS, curve.toString());
          json.writeEndObject();
        });
  }

  /**
   * Returns the verdict that a line claims. That proves nothing: see {@link
   * org.deuring.cmtest.Verifier}.
   */
  public static Verdict read(String line) {
    return VerdictReader.readAny(Json.readObject(line));
  }

  /** Returns the curve of a line. */
  public static Curve readCurve(String line) {
    JsonNode row = Json.readObject(line);
    Curve curve = CurveKeys.read(row);
    CurveKeys.requireSameReading(row, curve);
    return curve;
  }
}
