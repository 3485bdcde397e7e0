package org.deuring.formats.internal;

import static org.deuring.formats.internal.PrimalityFormat.CERTIFICATE;
import static org.deuring.formats.internal.PrimalityFormat.KIND;
import static org.deuring.formats.internal.PrimalityFormat.integer;
import static org.deuring.formats.internal.PrimalityFormat.list;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.deuring.cmmethod.Finding;
import org.deuring.cmmethod.OrderCertificate;
import org.deuring.cmmethod.Primality;
import org.deuring.cmtest.FiniteCurveParser;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.schoof.EllipticCurve;

/** The certificate of an order, as docs/primes.md describes it. Nothing that is read is trusted. */
@SuppressWarnings("exports") // Only cli sees this package.
public final class OrderFormat {
  /** The key for the reason why there is none. */
  public static final String UNCERTIFIED = "uncertified";

  private static final String ORDER = "order";
  private static final String P = "p";
  private static final String MODULUS = "modulus";
  private static final String POINTS = "points";
  private static final String PRIMES = "primes";

  private OrderFormat() {}

  /** Writes the key certificate, and if that is null the reason. */
  public static void write(JsonGenerator json, Finding<OrderCertificate> finding)
      throws IOException {
    if (finding instanceof Finding.Unknown<OrderCertificate> gap) {
      json.writeNullField(CERTIFICATE);
      json.writeStringField(UNCERTIFIED, gap.reason());
      return;
    }
    OrderCertificate certificate = finding.orElseThrow();
    FiniteField field = certificate.curve().field();
    PrimalityFormat.start(json, CERTIFICATE);
    json.writeStringField(KIND, ORDER);
    PrimalityFormat.write(json, P, field.characteristic());
    if (field.degree() > 1) {
      Json.writeTexts(json, MODULUS, field.modulus().coefficients());
    }
    writeElements(json, CurveKeys.AINVS, certificate.curve().coefficients());
    PrimalityFormat.write(json, ORDER, certificate.order());
    writeElements(json, POINTS, certificate.points());
    json.writeArrayFieldStart(PRIMES);
    for (Primality.Prime prime : certificate.primes()) {
      PrimalityFormat.writeProof(json, prime);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeElements(JsonGenerator json, String key, List<FieldElement> elements)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (FieldElement element : elements) {
      String[] coordinates =
          element.coordinates().stream().map(BigInteger::toString).toArray(String[]::new);
      if (coordinates.length == 1) {
        json.writeString(coordinates[0]);
      } else {
        json.writeArray(coordinates, 0, coordinates.length);
      }
    }
    json.writeEndArray();
  }

  /** Tells whether a row has such a certificate, or says why it has none. */
  public static boolean isIn(JsonNode row) {
    return row.has(UNCERTIFIED) || row.path(CERTIFICATE).path(KIND).asText().equals(ORDER);
  }

  /**
   * Reads a row's certificate. What the row itself says of the curve and its order must agree with
   * it.
   */
  public static OrderCertificate read(JsonNode row) {
    JsonNode node = row.path(CERTIFICATE);
    if (!node.isObject()) {
      throw new InvalidInputException("the order has no certificate");
    }
    VerdictReader.requireVersion(node);
    FiniteField prime = FiniteField.prime(integer(node, P));
    FiniteField field =
        node.has(MODULUS)
            ? FiniteField.extension(polynomial(prime, node.path(MODULUS), MODULUS))
            : prime;
    OrderCertificate certificate =
        new OrderCertificate(
            EllipticCurve.of(
                list(
                    node,
                    CurveKeys.AINVS,
                    c -> field.element(polynomial(prime, c, CurveKeys.AINVS)))),
            integer(node, ORDER),
            list(node, PRIMES, PrimalityFormat::readProof),
            list(node, POINTS, x -> field.element(polynomial(prime, x, POINTS))));
    requireSameNumbers(row, certificate);
    requireSameCurve(row, certificate.curve());
    return certificate;
  }

  private static Poly polynomial(FiniteField prime, JsonNode value, String key) {
    List<BigInteger> coefficients = new ArrayList<>();
    for (JsonNode c : value.isArray() ? value : List.of(value)) {
      coefficients.add(VerdictReader.integer(c, key));
    }
    return prime.polynomials().ofIntegers(coefficients);
  }

  private static void requireSameNumbers(JsonNode row, OrderCertificate certificate) {
    FiniteField field = certificate.curve().field();
    BigInteger trace = field.order().add(BigInteger.ONE).subtract(certificate.order());
    require(row, ORDER, key -> integer(row, key).equals(certificate.order()));
    require(row, "trace", key -> integer(row, key).equals(trace));
    require(
        row,
        "twistOrder",
        key -> integer(row, key).equals(certificate.order().add(trace.shiftLeft(1))));
    require(
        row,
        "supersingular",
        key -> VerdictReader.truth(row, key) == (trace.mod(field.characteristic()).signum() == 0));
    require(row, P, key -> integer(row, key).equals(field.order()));
  }

  private static void requireSameCurve(JsonNode row, EllipticCurve curve) {
    String size = curve.field().order().toString();
    require(
        row,
        "b",
        key -> curve.field().element(integer(row, key)).equals(curve.coefficients().get(4)));
    require(row, CurveKeys.AINVS, key -> isSame(size, Json.text(row.path(key)), curve));
    require(
        row,
        CurveKeys.MODEL,
        key -> isSame(row.path("finiteField").asText(size), row.path(key).asText(), curve));
  }

  /**
   * A field without a modulus has only coefficients in its prime field, and then any modulus
   * serves.
   */
  private static boolean isSame(String field, String model, EllipticCurve curve) {
    EllipticCurve stated = FiniteCurveParser.ofOrder(field).parse(model).curve();
    return field.contains(MODULUS)
        ? stated.equals(curve)
        : stated.field().order().equals(curve.field().order())
            && coordinates(stated).equals(coordinates(curve));
  }

  private static List<List<BigInteger>> coordinates(EllipticCurve curve) {
    return curve.coefficients().stream().map(FieldElement::coordinates).toList();
  }

  private static void require(JsonNode row, String key, Predicate<String> agrees) {
    if (row.has(key) && !agrees.test(key)) {
      throw new InvalidInputException("'" + key + "' is not what the certificate is about");
    }
  }
}
