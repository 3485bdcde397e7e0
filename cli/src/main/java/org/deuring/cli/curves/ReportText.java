package org.deuring.cli.curves;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.deuring.cli.cells.Echo;
import org.deuring.cmmethod.Finding;
import org.deuring.cmmethod.Inspection;
import org.deuring.montgomery.Primes;
import org.deuring.schoof.Point.Affine;
import org.jspecify.annotations.Nullable;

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
    report.claims().sentences().forEach(lines::add);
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
    Finding<BigInteger> subgroup = subgroupDegree();
    if (subgroup != null) {
      add("  of the subgroup", subgroup, BigInteger::toString);
    }
    add("CM discriminant", report.discriminant(), BigInteger::toString);
  }

  /** Returns the embedding degree of a claimed prime subgroup, if that adds to the report. */
  private @Nullable Finding<BigInteger> subgroupDegree() {
    Finding<BigInteger> degree = report.subgroupEmbeddingDegree();
    boolean largest =
        degree != null
            && report.isFactored()
            && report.factors().primes().tailMap(report.claims().subgroupOrders.get(0)).size() == 1;
    return largest || degree instanceof Finding.Undefined<?> ? null : degree;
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
    warnIfSmall("The embedding degree", report.embeddingDegree());
    warnIfSmall("The subgroup's embedding degree", subgroupDegree());
    if (gaps) {
      lines.add("A larger --effort may reach what is unknown.");
    }
  }

  private void warnIfSmall(String name, @Nullable Finding<BigInteger> degree) {
    if (degree instanceof Finding.Known<BigInteger> known
        && known.value().compareTo(SMALL_EMBEDDING_DEGREE) <= 0) {
      lines.add(
          name
              + " is SMALL: a pairing moves discrete logarithms to "
              + (known.value().equals(BigInteger.ONE) ? "F_q." : "F_{q^" + known.value() + "}."));
    }
  }
}
