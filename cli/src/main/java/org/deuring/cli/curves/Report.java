package org.deuring.cli.curves;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.cells.GivenFiniteCurve;
import org.deuring.cli.output.Status;
import org.deuring.cmmethod.Finding;
import org.deuring.cmmethod.Inspection;
import org.deuring.montgomery.IntegerFactors.Partial;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.Point.Affine;
import org.jspecify.annotations.Nullable;

/** All that {@code inspect} has found. */
record Report(
    Claims claims,
    Inspection inspection,
    Partial factors,
    Finding<List<BigInteger>> structure,
    Finding<List<Affine>> generators,
    Finding<BigInteger> embeddingDegree,
    @Nullable Finding<BigInteger> subgroupEmbeddingDegree,
    Finding<BigInteger> discriminant)
    implements Answer {
  private static final String SUBGROUP_DEGREE = "subgroupEmbeddingDegree";
  private static final String UNKNOWN = "unknown";
  private static final String PARTIAL = "partialFactors";
  private static final String MODULUS = "generatorsModulus";

  /** The keys that every answer has, if only as null. */
  static final List<String> VALUE_KEYS =
      List.of(
          "order",
          "trace",
          "supersingular",
          "method",
          "anomalous",
          "twistOrder",
          "orderFactors",
          "structure",
          "generators",
          "embeddingDegree",
          "discriminant");

  static final List<String> KEYS =
      Stream.concat(
              VALUE_KEYS.stream(),
              Stream.of(PARTIAL, MODULUS, Claims.HOLDS, UNKNOWN, SUBGROUP_DEGREE, Claims.FALSE))
          .toList();

  /** Does the work that the inspection has put off. */
  static Report of(Claims claims, Inspection inspection) {
    Finding<BigInteger> subgroupDegree =
        claims.subgroupOrders.isEmpty()
            ? null
            : inspection.subgroupEmbeddingDegree(claims.subgroupOrders.get(0));
    claims.checkNumbers(
        inspection, subgroupDegree == null ? inspection.embeddingDegree() : subgroupDegree);
    return new Report(
        claims,
        inspection,
        inspection.orderFactors(),
        inspection.structure(),
        inspection.generators(),
        inspection.embeddingDegree(),
        subgroupDegree,
        inspection.discriminant());
  }

  GivenFiniteCurve given() {
    return claims.given;
  }

  boolean isFactored() {
    return factors.cofactor().equals(BigInteger.ONE);
  }

  /** Returns the modulus in which points are written, if the input left its choice to us. */
  @Nullable String chosenModulus() {
    FiniteField field = inspection.curve().field();
    return field.degree() == 1 || given().reading().field().contains("modulus")
        ? null
        : field.modulus().toString();
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    Map<String, String> unknown = new LinkedHashMap<>();
    json.writeStringField("order", inspection.order().toString());
    json.writeStringField("trace", inspection.trace().toString());
    json.writeBooleanField("supersingular", inspection.isSupersingular());
    json.writeStringField(
        "method",
        inspection.countMethod().map(m -> m.name().toLowerCase(Locale.ROOT)).orElse("claim"));
    json.writeBooleanField("anomalous", inspection.isAnomalous());
    json.writeStringField("twistOrder", inspection.twistOrder().toString());
    writeFactors(json, unknown);
    if (begin(json, "structure", structure, unknown)) {
      writeStrings(json, structure.orElseThrow().stream().map(BigInteger::toString).toList());
    }
    if (begin(json, "generators", generators, unknown)) {
      json.writeStartArray();
      for (Affine point : generators.orElseThrow()) {
        writeStrings(json, coordinates(point));
      }
      json.writeEndArray();
      if (chosenModulus() != null) {
        json.writeStringField(MODULUS, chosenModulus());
      }
    }
    if (begin(json, "embeddingDegree", embeddingDegree, unknown)) {
      json.writeString(embeddingDegree.orElseThrow().toString());
    }
    if (subgroupEmbeddingDegree != null
        && begin(json, SUBGROUP_DEGREE, subgroupEmbeddingDegree, unknown)) {
      json.writeString(subgroupEmbeddingDegree.orElseThrow().toString());
    }
    if (begin(json, "discriminant", discriminant, unknown)) {
      json.writeString(discriminant.orElseThrow().toString());
    }
    writeEnd(json, claims, unknown);
  }

  /** Writes the verdict on the claims, the reasons for what is unknown, and the reading. */
  static void writeEnd(JsonGenerator json, Claims claims, Map<String, String> unknown)
      throws IOException {
    claims.write(json, unknown);
    json.writeObjectFieldStart(UNKNOWN);
    for (Map.Entry<String, String> gap : unknown.entrySet()) {
      json.writeStringField(gap.getKey(), gap.getValue());
    }
    json.writeEndObject();
    claims.given.writeReading(json);
  }

  List<String> coordinates(Affine point) {
    return List.of(given().reading().text(point.x()), given().reading().text(point.y()));
  }

  private void writeFactors(JsonGenerator json, Map<String, String> unknown) throws IOException {
    json.writeFieldName("orderFactors");
    if (!isFactored()) {
      json.writeNull();
      unknown.put(
          "orderFactors",
          "a composite factor of "
              + factors.cofactor().toString().length()
              + " digits was not split");
      json.writeObjectFieldStart(PARTIAL);
      json.writeFieldName("primes");
    }
    json.writeStartArray();
    for (Map.Entry<BigInteger, Integer> power : factors.primes().entrySet()) {
      json.writeStartObject();
      json.writeStringField("p", power.getKey().toString());
      json.writeNumberField("exponent", power.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (!isFactored()) {
      json.writeStringField("composite", factors.cofactor().toString());
      json.writeEndObject();
    }
  }

  /** Writes the key, and null unless the caller has a value to write. */
  private static boolean begin(
      JsonGenerator json, String key, Finding<?> finding, Map<String, String> unknown)
      throws IOException {
    json.writeFieldName(key);
    if (finding instanceof Finding.Known<?>) {
      return true;
    }
    json.writeNull();
    if (finding instanceof Finding.Unknown<?> gap) {
      unknown.put(key, gap.reason());
    }
    return false;
  }

  private static void writeStrings(JsonGenerator json, List<String> values) throws IOException {
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  @Override
  public String describe() {
    return ReportText.of(this);
  }

  @Override
  public @Nullable String complaint() {
    return given().warning();
  }

  @Override
  public Status status() {
    return claims.isAnyFalse() ? Status.REJECTED : Status.ANSWERED;
  }
}
