package org.deuring.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.deuring.cmtest.Census;
import org.deuring.cmtest.Curve;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.NumberFieldElement;

/**
 * One curve's censuses as JSON with a checksum, as {@code deuring census --checkpoint} keeps them.
 */
public final class CheckpointFormat {
  private static final String FORMAT = "deuring-census";
  private static final int VERSION = 1;

  /**
   * It adds the key {@code minimal}. A release that would overlook that key refuses the version.
   */
  private static final int MINIMAL_VERSION = 2;

  private static final int MAX_BYTES = 1 << 20;

  private final ObjectMapper mapper = new ObjectMapper();
  private final String curve;
  private final boolean minimal;

  /** Takes the curve whose censuses are stored. Another spelling of the same model fits too. */
  public CheckpointFormat(Curve model) {
    this(model, false);
  }

  /**
   * Takes the curve, and whether its censuses come from {@link org.deuring.cmtest.Sweep#minimal}.
   * Each kind refuses the checkpoints of the other.
   */
  public CheckpointFormat(Curve model, boolean minimal) {
    this.minimal = minimal;
    StringBuilder numbers = new StringBuilder(model.field().polynomial().coefficients().toString());
    for (NumberFieldElement c : model.coefficients()) {
      numbers
          .append(c.polynomial().numerator().coefficients())
          .append(c.polynomial().denominator());
    }
    curve = sha256(numbers.toString());
  }

  /**
   * Reads a checkpoint of any released version, and leaves the stream open.
   *
   * @param name what messages call it
   * @throws InvalidInputException if it is damaged, or of another curve or kind
   */
  public Census read(InputStream in, String name) {
    JsonNode saved;
    try {
      saved = mapper.readTree(in.readNBytes(MAX_BYTES));
    } catch (IOException e) {
      throw refusal(name, "cannot be read as one");
    }
    if (!(saved instanceof ObjectNode object) || !saved.path("format").asText().equals(FORMAT)) {
      throw refusal(name, "cannot be read as one");
    }
    int version = saved.path("version").asInt();
    if (version != VERSION && version != MINIMAL_VERSION) {
      throw refusal(name, "has a format version that this release cannot read");
    }
    String checksum = saved.path("checksum").asText();
    if (!checksum.equals(sha256(object.without("checksum").toString()))) {
      throw refusal(name, "is damaged");
    }
    if (!saved.path("curve").asText().equals(curve)) {
      throw refusal(name, "belongs to another curve");
    }
    if (saved.path("minimal").asBoolean() != minimal) {
      throw refusal(
          name,
          minimal
              ? "counts on the given model, and this census on minimal ones"
              : "counts on minimal models, and this census on the given one");
    }
    return census(saved);
  }

  private static Census census(JsonNode saved) {
    return new Census(
        saved.path("from").asLong(),
        saved.path("bound").asLong(),
        saved.path("ideals").asLong(),
        new BigInteger(saved.path("traceSum").asText()),
        counts(saved.path("histogram")),
        counts(saved.path("goodByNorm")),
        counts(saved.path("supersingularByNorm")));
  }

  private static List<Long> counts(JsonNode array) {
    List<Long> counts = new ArrayList<>();
    array.forEach(count -> counts.add(count.asLong()));
    return counts;
  }

  /** Returns the checkpoint of a census of this curve: one line of UTF-8. */
  public byte[] write(Census census) {
    ObjectNode saved = mapper.createObjectNode().put("format", FORMAT);
    saved.put("version", minimal ? MINIMAL_VERSION : VERSION).put("curve", curve);
    if (minimal) {
      saved.put("minimal", true);
    }
    saved.put("from", census.from()).put("bound", census.bound()).put("ideals", census.ideals());
    saved.put("traceSum", census.traceSum().toString());
    census.histogram().forEach(saved.putArray("histogram")::add);
    census.goodByNorm().forEach(saved.putArray("goodByNorm")::add);
    census.supersingularByNorm().forEach(saved.putArray("supersingularByNorm")::add);
    saved.put("checksum", sha256(saved.toString()));
    return (saved + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static InvalidInputException refusal(String name, String reason) {
    return new InvalidInputException("the checkpoint " + name + " " + reason);
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
