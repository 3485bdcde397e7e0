package org.deuring.cli.input.parameters;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;

/** A curve as ecgen writes it. Its order is that of the whole group. */
public final class EcgenJson {
  private EcgenJson() {}

  public static boolean matches(JsonNode object) {
    JsonNode field = object.path("field");
    return (field.has("p") || field.has("m")) && object.has("a");
  }

  /** A binary field is x^m + x^e1 + x^e2 + x^e3 + 1, where an exponent of 0 is no further term. */
  public static CurveParameters read(JsonNode object) {
    JsonNode field = object.path("field");
    BigInteger a = JsonNumbers.required(object, "a");
    BigInteger b = JsonNumbers.required(object, "b");
    BigInteger order = JsonNumbers.optional(object, "order");
    if (field.has("p")) {
      return CurveParameters.prime(JsonNumbers.required(field, "p"), a, b, order);
    }
    BigInteger modulus = BigInteger.ONE;
    for (String key : List.of("m", "e1", "e2", "e3")) {
      modulus = modulus.setBit(field.has(key) ? JsonNumbers.exponent(field, key) : 0);
    }
    return CurveParameters.binary(modulus, a, b, order);
  }
}
