package org.deuring.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.deuring.cmtest.Census;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.NumberFieldElement;

/** A census so far, in a file of the format that docs/census.md describes. */
final class Checkpoint {
  private static final String FORMAT = "deuring-census";
  private static final int VERSION = 1;
  private static final long MAX_BYTES = 1 << 20;

  private final ObjectMapper mapper = new ObjectMapper();
  private final Path file;
  private final SweepCells cells;
  private final String curve;

  Checkpoint(Path file, SweepCells cells) {
    this.file = file;
    this.cells = cells;
    // Numbers, not text, so that another spelling of the curve resumes too.
    StringBuilder numbers =
        new StringBuilder(cells.curve().field().polynomial().coefficients().toString());
    for (NumberFieldElement c : cells.curve().coefficients()) {
      numbers
          .append(c.polynomial().numerator().coefficients())
          .append(c.polynomial().denominator());
    }
    curve = sha256(numbers.toString());
  }

  /** Returns the empty census if there is no file yet. A file that does not fit is left alone. */
  Census load() {
    if (!Files.exists(file)) {
      return Census.empty(cells.from());
    }
    JsonNode saved;
    try {
      saved =
          Files.size(file) > MAX_BYTES ? mapper.createObjectNode() : mapper.readTree(file.toFile());
    } catch (IOException e) {
      throw refusal("cannot be read as one");
    }
    if (!(saved instanceof ObjectNode object) || !saved.path("format").asText().equals(FORMAT)) {
      throw refusal("cannot be read as one");
    }
    if (saved.path("version").asInt() != VERSION) {
      throw refusal("has a format version that this release cannot read");
    }
    String checksum = saved.path("checksum").asText();
    if (!checksum.equals(sha256(object.without("checksum").toString()))) {
      throw refusal("is damaged");
    }
    if (!saved.path("curve").asText().equals(curve)) {
      throw refusal("belongs to another curve");
    }
    Census census = census(saved);
    if (census.from() != cells.from() || census.bound() > cells.bound()) {
      throw refusal(
          "covers the norms from "
              + census.from()
              + " to "
              + census.bound()
              + ", which is not how this range begins");
    }
    return census;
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

  void save(Census census) {
    ObjectNode saved =
        mapper.createObjectNode().put("format", FORMAT).put("version", VERSION).put("curve", curve);
    saved.put("from", census.from()).put("bound", census.bound()).put("ideals", census.ideals());
    saved.put("traceSum", census.traceSum().toString());
    census.histogram().forEach(saved.putArray("histogram")::add);
    census.goodByNorm().forEach(saved.putArray("goodByNorm")::add);
    census.supersingularByNorm().forEach(saved.putArray("supersingularByNorm")::add);
    saved.put("checksum", sha256(saved.toString()));
    String fault = WholeFiles.tryWrite(file, (saved + "\n").getBytes(StandardCharsets.UTF_8));
    if (fault != null) {
      throw new InvalidInputException(fault);
    }
  }

  private InvalidInputException refusal(String reason) {
    return new InvalidInputException("the checkpoint " + file + " " + reason);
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
