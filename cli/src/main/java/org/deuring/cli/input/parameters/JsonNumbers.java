package org.deuring.cli.input.parameters;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.Integers;
import org.jspecify.annotations.Nullable;

/** The integers of JSON parameter files, which are decimal or hexadecimal text. */
final class JsonNumbers {
  private static final int MAX_EXPONENT = 10_000;

  private JsonNumbers() {}

  static BigInteger required(JsonNode object, String key) {
    BigInteger value = optional(object, key);
    if (value == null) {
      throw new InvalidInputException("the key '" + key + "' must hold an integer");
    }
    return value;
  }

  static @Nullable BigInteger optional(JsonNode object, String key) {
    String text = object.path(key).asText();
    return text.matches("-?(?:0x[0-9a-fA-F]++|[0-9]++)") ? Integers.parse(text) : null;
  }

  static int exponent(JsonNode object, String key) {
    BigInteger value = required(object, key);
    if (value.signum() < 0 || value.compareTo(BigInteger.valueOf(MAX_EXPONENT)) > 0) {
      throw new InvalidInputException(
          "the key '" + key + "' must lie between 0 and " + MAX_EXPONENT);
    }
    return value.intValue();
  }
}
