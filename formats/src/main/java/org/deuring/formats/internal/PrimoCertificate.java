package org.deuring.formats.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deuring.cmmethod.Primality;
import org.deuring.cmmethod.PrimeStep;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.Integers;
import org.deuring.runtime.internal.Interrupts;

/**
 * Format 4 of Primo: sections of keys, with numbers in hexadecimal. A step's keys tell its kind. An
 * elliptic one has the trace W, a curve [A, B] or its J, and a T. For L = T³ + A·T + B, its point
 * is (T·L, L²) on the twist by L.
 */
public final class PrimoCertificate {
  public static final String HEADING = "[PRIMO - Primality Certificate]";

  private static final Pattern NUMBER =
      Pattern.compile("(-?)(?:(?:0[xX]|\\$)(\\p{XDigit}++)|([0-9]++))");

  private final Map<String, Map<String, String>> sections = new HashMap<>();

  private PrimoCertificate(String text) {
    Map<String, String> section = new HashMap<>();
    for (String line : text.lines().map(String::strip).toList()) {
      int equals = line.indexOf('=');
      if (line.startsWith("[") && line.endsWith("]")) {
        section = new HashMap<>();
        if (sections.put(line, section) != null) {
          throw new InvalidInputException("the section " + line + " appears twice");
        }
      } else if (equals > 0) {
        // No number is read from a key that is given twice.
        section.merge(
            line.substring(0, equals).strip(),
            line.substring(equals + 1).strip(),
            (first, second) -> "");
      }
    }
  }

  public static String write(Primality.Prime prime) {
    StringBuilder text =
        new StringBuilder(
            HEADING
                + "\nFormat=4\nTestCount="
                + prime.steps().size()
                + "\n\n[Candidate]\n"
                + line("N", prime.n()));
    int index = 0;
    for (PrimeStep step : prime.steps()) {
      text.append("\n[" + ++index + "]\n" + line("S", step.s()));
      if (step instanceof PrimeStep.Elliptic curve) {
        BigInteger n = curve.n();
        BigInteger b =
            curve.y().pow(2).subtract(curve.x().pow(2).add(curve.a()).multiply(curve.x()));
        text.append(
            line("W", curve.t())
                + line("A", centred(curve.a(), n))
                + line("B", centred(b, n))
                + line("T", curve.x().mod(n)));
      } else if (step instanceof PrimeStep.PlusOne lucas) {
        if (!lucas.trace().equals(trace(lucas.norm()))) {
          throw new InvalidInputException(
              "Primo's format fixes the trace of a Lucas step by its norm");
        }
        text.append(line("Q", lucas.norm()));
      } else {
        text.append(line("B", ((PrimeStep.MinusOne) step).base()));
      }
    }
    return text.toString();
  }

  private static BigInteger centred(BigInteger x, BigInteger n) {
    return x.add(n.shiftRight(1)).mod(n).subtract(n.shiftRight(1));
  }

  private static String line(String key, BigInteger value) {
    return key
        + (value.signum() < 0 ? "=-0x" : "=0x")
        + value.abs().toString(16).toUpperCase(Locale.ROOT)
        + "\n";
  }

  private static BigInteger trace(BigInteger norm) {
    return norm.testBit(0) ? BigInteger.TWO : BigInteger.ONE;
  }

  public static Primality.Prime read(String text) {
    return new PrimoCertificate(text).prime();
  }

  /** It stops at a step that leads nowhere, which the verifier then names. */
  private Primality.Prime prime() {
    BigInteger format = number(HEADING, "Format");
    if (!format.equals(BigInteger.valueOf(4))) {
      throw new InvalidInputException("of Primo's formats only 4 is read, and this is " + format);
    }
    BigInteger candidate = number("[Candidate]", "N");
    List<PrimeStep> steps = new ArrayList<>();
    for (BigInteger n = candidate;
        n.signum() > 0 && sections.containsKey("[" + (steps.size() + 1) + "]"); ) {
      Interrupts.check();
      PrimeStep step = step("[" + (steps.size() + 1) + "]", n);
      steps.add(step);
      n = step.s().signum() == 0 ? BigInteger.ZERO : step.next();
    }
    return new Primality.Prime(candidate, steps);
  }

  private PrimeStep step(String section, BigInteger n) {
    Set<String> keys = sections.getOrDefault(section, Map.of()).keySet();
    BigInteger s = number(section, "S");
    if (keys.equals(Set.of("S", "B"))) {
      return new PrimeStep.MinusOne(n, s, number(section, "B"));
    }
    if (keys.equals(Set.of("S", "Q"))) {
      return new PrimeStep.PlusOne(n, s, trace(number(section, "Q")), number(section, "Q"));
    }
    BigInteger a;
    BigInteger b;
    if (keys.equals(Set.of("S", "W", "J", "T"))) {
      BigInteger j = number(section, "J").mod(n);
      BigInteger gap = BigInteger.valueOf(1728).subtract(j);
      a = j.multiply(gap).multiply(BigInteger.valueOf(3));
      b = j.multiply(gap.pow(2)).shiftLeft(1);
    } else if (keys.equals(Set.of("S", "W", "A", "B", "T"))) {
      a = number(section, "A");
      b = number(section, "B");
    } else {
      throw new InvalidInputException("the keys of " + section + " make no step of Primo's");
    }
    BigInteger x = number(section, "T").mod(n);
    BigInteger twist = x.pow(2).add(a).multiply(x).add(b).mod(n);
    BigInteger y = twist.pow(2).mod(n);
    return new PrimeStep.Elliptic(
        n, number(section, "W"), s, a.multiply(y).mod(n), x.multiply(twist).mod(n), y);
  }

  private BigInteger number(String section, String key) {
    Matcher number = NUMBER.matcher(sections.getOrDefault(section, Map.of()).getOrDefault(key, ""));
    if (!number.matches()) {
      throw new InvalidInputException(section + " needs one number as " + key);
    }
    return Integers.parse(
        number.group(1) + (number.group(2) == null ? number.group(3) : "0x" + number.group(2)));
  }
}
