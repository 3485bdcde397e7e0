package org.deuring.cli.input.parameters;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.StringJoiner;
import org.deuring.cli.input.Forms;
import org.deuring.montgomery.InvalidInputException;

/** A curve of the standard curve database of Jancar and Sedlacek. Its order is a subgroup's. */
public final class StdCurvesJson {
  private StdCurvesJson() {}

  public static boolean matches(JsonNode object) {
    return object.path("field").has("type") && object.has("params");
  }

  public static CurveParameters read(JsonNode object) {
    JsonNode field = object.path("field");
    String type = field.path("type").asText();
    boolean binary = type.equals("Binary");
    if (binary && !field.path("basis").asText().equals("poly")) {
      throw field.path("basis").asText().equals("normal")
          ? CurveParameters.normalBasis()
          : new InvalidInputException("a binary field must say that its basis is 'poly'");
    }
    BigInteger p =
        switch (type) {
          case "Prime" -> JsonNumbers.required(field, "p");
          case "Binary" -> BigInteger.TWO;
          case "Extension" -> JsonNumbers.required(field, "base");
          default ->
              throw new InvalidInputException("a field's type must be Prime, Binary or Extension");
        };
    return new CurveParameters(
        null,
        p.toString(),
        type.equals("Prime") ? null : polynomial(field.path("poly")),
        Forms.model(
            object.path("form").asText(),
            key -> element(object.path("params").path(key), binary),
            binary),
        CurveParameters.product(
            JsonNumbers.optional(object, "order"), JsonNumbers.optional(object, "cofactor")));
  }

  private static String element(JsonNode element, boolean binary) {
    if (element.has("poly")) {
      return polynomial(element.path("poly"));
    }
    BigInteger raw = JsonNumbers.required(element, "raw");
    return binary ? CurveParameters.hex(raw) : raw.toString();
  }

  private static String polynomial(JsonNode terms) {
    if (!terms.isArray()) {
      throw new InvalidInputException("the key 'poly' must hold a list of terms");
    }
    StringJoiner sum = new StringJoiner("+").setEmptyValue("0");
    for (JsonNode term : terms) {
      int power = JsonNumbers.exponent(term, "power");
      sum.add(JsonNumbers.required(term, "coeff") + (power == 0 ? "" : "*t^" + power));
    }
    return sum.toString();
  }
}
