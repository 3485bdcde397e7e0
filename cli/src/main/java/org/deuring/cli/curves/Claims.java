package org.deuring.cli.curves;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.GivenFiniteCurve;
import org.deuring.cli.input.Form;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.parameters.CurveParameters;
import org.deuring.cmmethod.ClaimedPoint;
import org.deuring.cmmethod.CurveInspector;
import org.deuring.cmmethod.Finding;
import org.deuring.cmmethod.Inspection;
import org.deuring.formats.internal.Json;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.poly.FieldElement;
import org.jspecify.annotations.Nullable;

/** What a row and its source claim of a curve, and a sentence on each claim once it is checked. */
final class Claims {
  static final String ORDER = "order";
  static final String COFACTOR = "cofactor";
  static final String HOLDS = "claimHolds";
  static final String FALSE = "falseClaims";

  private record Subgroup(
      Map<String, String> facts, @Nullable BigInteger order, @Nullable BigInteger cofactor) {}

  /** It has the claimed number of points: a row's comes before that of a file or a standard. */
  final GivenFiniteCurve given;

  /** The claimed orders of subgroups, the chief one first. */
  final List<BigInteger> subgroupOrders = new ArrayList<>();

  private final List<Subgroup> subgroups = new ArrayList<>();
  private final Map<String, String> curveFacts;
  private final boolean keepsCoordinates;
  private final List<String> sentences = new ArrayList<>();
  private final List<String> falsehoods = new ArrayList<>();
  private @Nullable String unknown;

  Claims(GivenFiniteCurve read, Row row) {
    Map<String, String> cells = new HashMap<>();
    for (String column : List.of(ORDER, COFACTOR)) {
      cells.compute(column, (key, absent) -> row.get(key));
    }
    BigInteger order = read.number(cells, ORDER);
    BigInteger cofactor = read.number(cells, COFACTOR);
    BigInteger whole =
        order == null
            ? read.claimedOrder()
            : order.multiply(cofactor == null ? BigInteger.ONE : cofactor);
    if (order != null) {
      subgroupOrders.add(order);
    }
    for (Map<String, String> facts : read.stated()) {
      BigInteger n = read.number(facts, "n");
      BigInteger h = read.number(facts, "h");
      h = h == null && order == null ? cofactor : h;
      h = h == null || h.signum() == 0 ? null : h;
      whole = whole == null && n != null && h != null ? n.multiply(h) : whole;
      // An order with its cofactor is that of the base point.
      subgroups.add(
          new Subgroup(facts, n == null && cofactor != null && hasPoint(facts) ? order : n, h));
      if (n != null) {
        subgroupOrders.add(n);
      }
    }
    if (subgroupOrders.isEmpty() && whole != null) {
      subgroupOrders.add(whole);
    }
    given = read.withClaimedOrder(whole);
    curveFacts = read.stated().isEmpty() ? Map.of() : read.stated().get(0);
    String text = row.require("ainvs");
    keepsCoordinates =
        curveFacts.containsKey("form")
            || CurveParameters.mayBeName(text)
            || (text.startsWith("[") && !text.contains("x^3"));
  }

  private static boolean hasPoint(Map<String, String> facts) {
    return facts.containsKey("g") || facts.containsKey("gx") || facts.containsKey("gy");
  }

  /** Checks what needs no count. */
  void checkPoints(CurveInspector inspector) {
    for (Subgroup subgroup : subgroups) {
      Map<String, String> facts = subgroup.facts;
      BigInteger n = subgroup.order;
      if (hasPoint(facts) && !keepsCoordinates) {
        leaveOpen("a base point is checked only where the curve is given by its coefficients");
      } else if (hasPoint(facts)) {
        checkBasePoint(
            inspector,
            basePoint(facts),
            n,
            subgroups.size() > 2 ? "Point " + subgroups.indexOf(subgroup) : "The base point");
      }
      String key = facts.get("public-key");
      if (key != null) {
        ClaimedPoint point = decoded(key);
        boolean holds = n == null ? point.isOnCurve() : point.isKilledBy(n);
        add(
            holds,
            holds
                ? "The public key is a point of the curve"
                    + (n == null ? "." : " that the claimed order kills.")
                : point.isOnCurve()
                    ? "The public key is NOT in the subgroup of the claimed order."
                    : "The public key is NOT on the curve.");
      }
    }
  }

  private void checkBasePoint(
      CurveInspector inspector, ClaimedPoint point, @Nullable BigInteger n, String name) {
    if (n == null || !point.isOnCurve()) {
      add(point.isOnCurve(), name + (point.isOnCurve() ? " is" : " is NOT") + " on the curve.");
      return;
    }
    Finding<Boolean> verdict = inspector.hasOrder(point, n);
    if (verdict instanceof Finding.Unknown<Boolean> gap) {
      leaveOpen("the claimed order kills its point, but " + gap.reason());
    } else if (verdict.orElseThrow()) {
      add(true, name + " is on the curve, and has the claimed order.");
    } else {
      add(false, name + " does NOT have the claimed order " + n + ".");
    }
  }

  private ClaimedPoint basePoint(Map<String, String> facts) {
    String x = facts.get("gx");
    String y = facts.get("gy");
    String both = facts.get("g");
    Form form = Form.named(curveFacts.getOrDefault("form", "Weierstrass"));
    if (both != null && x == null && y == null) {
      if (!both.contains(",") && form == Form.WEIERSTRASS) {
        return decoded(both);
      }
      String[] pair = both.replaceFirst("^[(\\[](.*)[])]$", "$1").split(",", 2);
      x = pair.length == 2 ? pair[0] : null;
      y = pair[pair.length - 1];
    } else if (both != null) {
      throw new InvalidInputException("the base point is given twice, as G and by its coordinates");
    }
    if (x == null || (y == null && form == Form.EDWARDS)) {
      throw new InvalidInputException("the base point needs both coordinates");
    }
    Function<String, FieldElement> coefficient =
        name -> element(curveFacts.getOrDefault(name, "1"));
    FieldElement second = y == null ? null : element(y);
    if (form == Form.EDWARDS && second != null) {
      return ClaimedPoint.onEdwards(
          coefficient.apply("a"),
          coefficient.apply("c"),
          coefficient.apply("d"),
          element(x),
          second);
    }
    return form == Form.MONTGOMERY
        ? ClaimedPoint.onMontgomery(
            coefficient.apply("a"), coefficient.apply("b"), element(x), second)
        : ClaimedPoint.of(given.curve(), element(x), second);
  }

  private FieldElement element(String text) {
    try {
      return given.reading().element(text);
    } catch (InvalidInputException e) {
      throw Row.inColumn("the base point", e);
    }
  }

  private ClaimedPoint decoded(String text) {
    String digits = text.replaceAll("^0[xX]|[ :]", "");
    if (!digits.matches("\\p{XDigit}*+")) {
      throw new InvalidInputException(
          "a point is (x, y) or its bytes in hexadecimal, not " + Echo.abridge(text));
    }
    return ClaimedPoint.decode(
        given.curve(), HexFormat.of().parseHex("0".repeat(digits.length() % 2) + digits));
  }

  /** Notes a number of points that is shown to be false, though the true one is not known. */
  void refuteOrder() {
    addFirst(false, "The claimed order " + given.claimedOrder() + " is FALSE.");
  }

  /** Checks the rest, given the embedding degree of the chief subgroup. */
  void checkNumbers(Inspection inspection, Finding<BigInteger> embeddingDegree) {
    BigInteger order = inspection.order();
    BigInteger claim = given.claimedOrder();
    if (claim != null) {
      addFirst(
          claim.equals(order),
          claim.equals(order)
              ? "The claimed order is true."
              : "The claimed order " + claim + " is FALSE" + mistake(inspection, claim));
    }
    for (Subgroup subgroup : subgroups) {
      BigInteger n = subgroup.order;
      BigInteger h = subgroup.cofactor;
      if (n != null && h == null && !hasPoint(subgroup.facts)) {
        add(
            divides(n, order),
            "There is "
                + (divides(n, order) ? "a" : "NO")
                + " subgroup of the claimed order "
                + n
                + ".");
      } else if (n != null
          && h != null
          && !n.multiply(h).equals(claim)
          && !n.multiply(h).equals(order)) {
        add(false, "The claim that the order is " + h + " * " + n + " is FALSE.");
      }
    }
    compare("trace", new Finding.Known<>(inspection.trace()));
    compare("embedding degree", embeddingDegree);
  }

  private void compare(String name, Finding<BigInteger> found) {
    BigInteger claim = given.number(curveFacts, "stated-" + name.replace(' ', '-'));
    if (claim != null && found instanceof Finding.Known<BigInteger> known) {
      boolean holds = claim.equals(known.value());
      add(holds, "The claimed " + name + (holds ? " is true." : " " + claim + " is FALSE."));
    } else if (claim != null) {
      leaveOpen("the claimed " + name + " has no value to be compared with");
    }
  }

  private static boolean divides(BigInteger n, BigInteger order) {
    return n.signum() > 0 && order.mod(n).signum() == 0;
  }

  private static String mistake(Inspection inspection, BigInteger claim) {
    if (divides(claim, inspection.order())) {
      return ": it lacks the cofactor " + inspection.order().divide(claim) + ".";
    }
    return claim.equals(inspection.twistOrder()) ? ": it is that of the twist." : ".";
  }

  private void add(boolean holds, String sentence) {
    sentences.add(sentence);
    if (!holds) {
      falsehoods.add(sentence);
    }
  }

  private void addFirst(boolean holds, String sentence) {
    sentences.add(0, sentence);
    if (!holds) {
      falsehoods.add(0, sentence);
    }
  }

  private void leaveOpen(String reason) {
    unknown = reason;
    sentences.add("A claim is left open: " + reason + ".");
  }

  boolean isAnyFalse() {
    return !falsehoods.isEmpty();
  }

  List<String> sentences() {
    return sentences;
  }

  /** Writes the verdict, if there is a claim. It is null where none is false and one is open. */
  void write(JsonGenerator json, Map<String, String> gaps) throws IOException {
    if (sentences.isEmpty()) {
      return;
    }
    if (unknown != null && !isAnyFalse()) {
      json.writeNullField(HOLDS);
      gaps.put(HOLDS, unknown);
    } else {
      json.writeBooleanField(HOLDS, !isAnyFalse());
    }
    Json.writeTexts(json, FALSE, falsehoods);
  }
}
