package org.deuring.formats.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.deuring.cmmethod.Primality;
import org.deuring.cmmethod.PrimeStep;
import org.deuring.montgomery.InvalidInputException;

/** The vector of PARI's {@code primecert}: a prime below 2^64, or steps [N, t, s, a, [x, y]]. */
public final class PariCertificate {
  private static final int STEP_LENGTH = 5;

  private PariCertificate() {}

  public static String write(Primality.Prime prime) {
    StringJoiner steps = new StringJoiner(", ", "[", "]").setEmptyValue(prime.n().toString());
    for (PrimeStep step : prime.steps()) {
      if (!(step instanceof PrimeStep.Elliptic curve)) {
        throw new InvalidInputException(
            "PARI's format has only elliptic steps, and this proof has others");
      }
      steps.add(
          List.of(curve.n(), curve.t(), curve.s(), curve.a(), List.of(curve.x(), curve.y()))
              .toString());
    }
    return steps.toString();
  }

  /** Also takes it as an assignment, or as GP prints a result. */
  public static Primality.Prime read(String text) {
    JsonNode vector;
    try {
      vector =
          Json.readValue(text.replaceFirst("^\\s*+[%\\w]++\\s*+=", "").replaceFirst(";\\s*+$", ""));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "PARI's certificate must be an integer, or a whole vector of steps [N, t, s, a, [x, y]]");
    }
    if (!vector.isArray()) {
      return new Primality.Prime(VerdictReader.integer(vector, "N"), List.of());
    }
    if (!vector.path(0).isArray()) {
      throw new InvalidInputException(
          "of PARI's certificates only that of primecert(N) is read, whose entries are steps, and not that of primecert(N, 1)");
    }
    List<PrimeStep> steps = new ArrayList<>();
    for (JsonNode step : vector) {
      JsonNode point = step.path(STEP_LENGTH - 1);
      if (step.size() != STEP_LENGTH || point.size() != 2) {
        throw new InvalidInputException(
            "step " + (steps.size() + 1) + " is not [N, t, s, a, [x, y]]");
      }
      steps.add(
          new PrimeStep.Elliptic(
              entry(step, 0, "N"),
              entry(step, 1, "t"),
              entry(step, 2, "s"),
              entry(step, 3, "a"),
              entry(point, 0, "x"),
              entry(point, 1, "y")));
    }
    return new Primality.Prime(steps.get(0).n(), steps);
  }

  private static BigInteger entry(JsonNode vector, int index, String name) {
    return VerdictReader.integer(vector.path(index), name);
  }
}
