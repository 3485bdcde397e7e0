package org.deuring.cli.input.parameters;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What {@code openssl ecparam -text} prints: keys, each with a short number such as {@code 1 (0x1)}
 * beside it or with bytes such as {@code 00:db:7c} on the lines below.
 */
public final class OpenSslText {
  private static final int LONGEST_VALUE = 1 << 14;

  private final Map<String, StringBuilder> values = new HashMap<>();
  private StringBuilder current = new StringBuilder();

  public OpenSslText() {}

  public static boolean opensWith(String line) {
    return line.matches(
        "(?:(?:EC|ECDSA|SM2)-Parameters|(?:Private|Public)-Key|Field Type|ASN1 OID):.*");
  }

  /** Takes a line without the space around it, or returns false if it belongs to what follows. */
  public boolean accept(String line) {
    if (line.matches("[0-9a-f]{2}(?::[0-9a-f]{2})*+:?")) {
      current.append(current.length() < LONGEST_VALUE ? line : "");
      return true;
    }
    int colon = line.indexOf(':');
    if (colon < 0 || values.containsKey(line.substring(0, colon))) {
      return line.isEmpty();
    }
    if (opensWith(line) && (values.containsKey("Field Type") || values.containsKey("ASN1 OID"))) {
      return false;
    }
    current = new StringBuilder(line.substring(colon + 1).strip());
    values.put(line.substring(0, colon), current);
    return true;
  }

  public CurveParameters parameters() {
    if (values.containsKey("ASN1 OID")) {
      return NamedCurves.byName(text("ASN1 OID"));
    }
    BigInteger order = CurveParameters.product(optional("Order"), optional("Cofactor"));
    if (text("Field Type").equals("prime-field")) {
      return CurveParameters.prime(number("Prime"), number("A"), number("B"), order);
    }
    if (text("Basis Type").matches("[go]nBasis")) {
      throw CurveParameters.normalBasis();
    }
    return CurveParameters.binary(number("Polynomial"), number("A"), number("B"), order);
  }

  private String text(String key) {
    StringBuilder value = values.get(key);
    if (value == null) {
      throw new InvalidInputException("OpenSSL's parameters lack the line '" + key + ":'");
    }
    return value.toString();
  }

  private @Nullable BigInteger optional(String key) {
    return values.containsKey(key) ? number(key) : null;
  }

  /** Bytes that end in a colon have been cut short. */
  private BigInteger number(String key) {
    String text = text(key);
    if (text.matches("0|[0-9]{1,20} \\(0x[0-9a-f]+\\)")) {
      return new BigInteger(text.split(" ", 2)[0]);
    }
    if (text.length() >= LONGEST_VALUE || !text.matches("[0-9a-f]{2}(?::[0-9a-f]{2})++")) {
      throw new InvalidInputException("the number after '" + key + ":' is damaged or cut short");
    }
    return new BigInteger(text.replace(":", ""), 16);
  }
}
