package org.deuring.cli.curves;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.command.CountCommand;
import org.deuring.cmmethod.Finding;
import org.deuring.cmmethod.Inspection;
import org.deuring.montgomery.Primes;
import org.deuring.schoof.Point.Affine;

/** A {@link Report} for a person: the verdict on a claim, a table, and what is special. */
final class ReportText {
  /** Up to this degree, a pairing can be computed. */
  private static final BigInteger SMALL_EMBEDDING_DEGREE = BigInteger.valueOf(100);

  private static final String NEXT_LINE = "\n" + label("");

  private final Report report;
  private final Inspection inspection;
  private final StringJoiner lines = new StringJoiner("\n");
  private boolean gaps;

  private ReportText(Report report) {
    this.report = report;
    inspection = report.inspection();
  }

  static String of(Report report) {
    ReportText text = new ReportText(report);
    text.addOrder();
    text.addTable();
    text.addWarnings();
    return text.lines + Echo.line(report.given().understood());
  }

  private static String label(String name) {
    return name + " ".repeat(18 - name.length());
  }

  private void addOrder() {
    lines.add(
        inspection.order() + (inspection.order().equals(BigInteger.ONE) ? " point." : " points."));
    lines.add(
        "Proven by "
            + inspection
                .countMethod()
                .map(CountCommand::proof)
                .orElse("points whose orders leave no other number in Hasse's interval."));
    BigInteger claim = report.given().claimedOrder();
    if (claim != null) {
      lines.add(
          report.isClaimFalse()
              ? "The claimed order " + claim + " is FALSE" + mistake(claim)
              : "The claimed order is true.");
    }
  }

  private String mistake(BigInteger claim) {
    if (claim.signum() > 0 && inspection.order().mod(claim).signum() == 0) {
      return ": it lacks the cofactor " + inspection.order().divide(claim) + ".";
    }
    return claim.equals(inspection.twistOrder()) ? ": it is that of the twist." : ".";
  }

  private void addTable() {
    lines.add(label("Factors") + factors());
    add("Group", report.structure(), ReportText::group);
    if (!inspection.order().equals(BigInteger.ONE)) {
      add("Generators", report.generators(), this::points);
    }
    lines.add(label("Trace") + inspection.trace());
    BigInteger twist = inspection.twistOrder();
    lines.add(label("Twist's order") + twist + (Primes.isProbablePrime(twist) ? ", a prime" : ""));
    add("Embedding degree", report.embeddingDegree(), BigInteger::toString);
    add("CM discriminant", report.discriminant(), BigInteger::toString);
  }

  private <T> void add(String name, Finding<T> finding, Function<T, String> text) {
    if (finding instanceof Finding.Unknown<T> unknown) {
      gaps = true;
      lines.add(label(name) + "unknown: " + unknown.reason());
    } else if (finding instanceof Finding.Undefined<T> undefined) {
      lines.add(label(name) + "none: " + undefined.reason());
    } else {
      lines.add(label(name) + text.apply(finding.orElseThrow()));
    }
  }

  private String factors() {
    if (report.factors().primes().containsKey(inspection.order())) {
      return "the order is prime";
    }
    StringJoiner product = new StringJoiner(" * ").setEmptyValue("1");
    report.factors().primes().forEach((p, e) -> product.add(p + (e == 1 ? "" : "^" + e)));
    if (!report.isFactored()) {
      product.add(report.factors().cofactor() + " (composite)");
    }
    return product.toString();
  }

  private static String group(List<BigInteger> factors) {
    return switch (factors.size()) {
      case 0 -> "trivial";
      case 1 -> "cyclic";
      default -> "Z/" + factors.get(0) + " x Z/" + factors.get(1);
    };
  }

  private String points(List<Affine> points) {
    String modulus = report.chosenModulus();
    return points.stream()
            .map(point -> "(" + String.join(", ", report.coordinates(point)) + ")")
            .collect(Collectors.joining(NEXT_LINE))
        + (modulus == null ? "" : NEXT_LINE + "with the modulus " + modulus);
  }

  private void addWarnings() {
    if (inspection.isAnomalous()) {
      lines.add(
          "The curve is ANOMALOUS: it has as many points as its field has elements, so its"
              + " discrete logarithms are easy.");
    }
    if (inspection.isSupersingular()) {
      lines.add("The curve is SUPERSINGULAR.");
    }
    report
        .embeddingDegree()
        .ifKnown()
        .filter(k -> k.compareTo(SMALL_EMBEDDING_DEGREE) <= 0)
        .ifPresent(
            k ->
                lines.add(
                    "The embedding degree is SMALL: a pairing moves discrete logarithms to "
                        + (k.equals(BigInteger.ONE) ? "F_q." : "F_{q^" + k + "}.")));
    if (gaps) {
      lines.add("A larger --effort may reach what is unknown.");
    }
  }
}
