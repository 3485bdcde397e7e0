package org.deuring.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.input.Row;
import org.deuring.cmtest.Curve;
import org.deuring.formats.internal.VerdictWriter;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;

/**
 * The answer for the minimal polynomials of A and B, which may fit several curves. Each has its own
 * verdict under {@code factors}. With one curve, or where all agree, the usual keys say the same.
 */
record CompositumAnswer(Row row, String method, List<CmAnswer> factors) implements Answer {
  static final String A = "minpoly-a";
  static final String B = "minpoly-b";
  static final String FACTORS = "factors";

  static boolean isAskedFor(Row row) {
    return row.get(A) != null || row.get(B) != null;
  }

  static List<Curve> curves(Row row) {
    return Curve.ofMinimalPolynomials(polynomial(row, A), polynomial(row, B));
  }

  private static IntegerPolynomial polynomial(Row row, String column) {
    return row.parse(column, text -> RationalPolynomial.parse(text).numerator());
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    VerdictWriter.write(
        json,
        VerdictWriter.Summary.common(factors.stream().map(CmAnswer::verdict).toList()),
        method);
    json.writeStringField(A, row.require(A));
    json.writeStringField(B, row.require(B));
    json.writeArrayFieldStart(FACTORS);
    for (CmAnswer factor : factors) {
      json.writeStartObject();
      factor.writeFields(json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public String describe() {
    StringBuilder text =
        new StringBuilder(
            factors.size() == 1
                ? "These minimal polynomials give one curve."
                : "These minimal polynomials do not fix the curve: they give "
                    + factors.size()
                    + ", one for each factor of the compositum.");
    for (CmAnswer factor : factors) {
      text.append("\n")
          .append(factor.given().title())
          .append(":\n  ")
          .append(factor.verdictText().replace("\n", "\n  "));
    }
    return text
        + Echo.line(
            "A a root of "
                + Echo.of(polynomial(row, A), "x")
                + ", and B of "
                + Echo.of(polynomial(row, B), "x"));
  }
}
