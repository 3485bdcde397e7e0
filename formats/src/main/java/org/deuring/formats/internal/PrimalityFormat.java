package org.deuring.formats.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.deuring.cmmethod.Primality;
import org.deuring.cmmethod.PrimeStep;
import org.deuring.montgomery.InvalidInputException;

/**
 * The keys of an answer about primality, as docs/primes.md describes them. Nothing that is read is
 * trusted.
 */
@SuppressWarnings("exports") // Only cli sees this package.
public final class PrimalityFormat {
  public static final String PRIME = "prime";
  static final String CERTIFICATE = "certificate";
  static final String KIND = "kind";
  private static final String N = "n";
  private static final String WITNESS = "witness";
  private static final String FACTOR = "factor";
  private static final String BASE = "base";
  private static final String TRACE = "trace";
  private static final String NORM = "norm";
  private static final String STEPS = "steps";

  private PrimalityFormat() {}

  public static void write(JsonGenerator json, Primality answer) throws IOException {
    write(json, N, answer.n());
    json.writeBooleanField(PRIME, answer.isPrime());
    start(json, answer.isPrime() ? CERTIFICATE : WITNESS);
    if (answer instanceof Primality.Prime prime) {
      json.writeStringField(KIND, PRIME);
      writeSteps(json, prime);
    } else if (answer instanceof Primality.HasFactor divisible) {
      write(json, FACTOR, divisible.factor());
    } else {
      write(json, BASE, ((Primality.HasWitness) answer).base());
    }
    json.writeEndObject();
  }

  static void start(JsonGenerator json, String key) throws IOException {
    json.writeObjectFieldStart(key);
    json.writeNumberField(VerdictWriter.VERSION.getValue(), VerdictWriter.FORMAT_VERSION);
  }

  /** Writes an object with the number and its steps. */
  static void writeProof(JsonGenerator json, Primality.Prime prime) throws IOException {
    json.writeStartObject();
    write(json, N, prime.n());
    writeSteps(json, prime);
    json.writeEndObject();
  }

  private static void writeSteps(JsonGenerator json, Primality.Prime prime) throws IOException {
    json.writeArrayFieldStart(STEPS);
    for (PrimeStep step : prime.steps()) {
      json.writeStartObject();
      write(json, N, step.n());
      write(json, "s", step.s());
      if (step instanceof PrimeStep.Elliptic curve) {
        write(json, "t", curve.t());
        write(json, "a", curve.a());
        write(json, "x", curve.x());
        write(json, "y", curve.y());
      } else if (step instanceof PrimeStep.PlusOne lucas) {
        write(json, TRACE, lucas.trace());
        write(json, NORM, lucas.norm());
      } else {
        write(json, BASE, ((PrimeStep.MinusOne) step).base());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void write(JsonGenerator json, String key, BigInteger value) throws IOException {
    json.writeStringField(key, value.toString());
  }

  public static Primality read(JsonNode row) {
    boolean prime = VerdictReader.truth(row, PRIME);
    JsonNode proof = row.path(prime ? CERTIFICATE : WITNESS);
    if (!proof.isObject()) {
      throw new InvalidInputException("the answer has no " + (prime ? CERTIFICATE : WITNESS));
    }
    VerdictReader.requireVersion(proof);
    BigInteger n = integer(row, N);
    if (prime) {
      return new Primality.Prime(n, steps(proof));
    }
    return proof.has(FACTOR)
        ? new Primality.HasFactor(n, integer(proof, FACTOR))
        : new Primality.HasWitness(n, integer(proof, BASE));
  }

  static Primality.Prime readProof(JsonNode node) {
    return new Primality.Prime(integer(node, N), steps(node));
  }

  private static List<PrimeStep> steps(JsonNode node) {
    return list(node, STEPS, PrimalityFormat::step);
  }

  private static PrimeStep step(JsonNode node) {
    BigInteger n = integer(node, N);
    BigInteger s = integer(node, "s");
    if (node.has(BASE)) {
      return new PrimeStep.MinusOne(n, s, integer(node, BASE));
    }
    return node.has(NORM)
        ? new PrimeStep.PlusOne(n, s, integer(node, TRACE), integer(node, NORM))
        : new PrimeStep.Elliptic(
            n, integer(node, "t"), s, integer(node, "a"), integer(node, "x"), integer(node, "y"));
  }

  static <T> List<T> list(JsonNode node, String key, Function<JsonNode, T> read) {
    if (!node.path(key).isArray()) {
      throw new InvalidInputException("'" + key + "' must be a list");
    }
    List<T> items = new ArrayList<>();
    node.path(key).forEach(item -> items.add(read.apply(item)));
    return items;
  }

  static BigInteger integer(JsonNode node, String key) {
    return VerdictReader.integer(node.path(key), key);
  }
}
