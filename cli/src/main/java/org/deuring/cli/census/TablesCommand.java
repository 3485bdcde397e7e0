package org.deuring.cli.census;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Job;
import org.deuring.cli.batch.Outlet;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.command.Command;
import org.deuring.cli.command.Synopsis;
import org.deuring.cli.output.Streams;
import org.deuring.cmtest.Census;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Sweep;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import picocli.CommandLine.ParseResult;

/**
 * {@code deuring tables}: the two tables in the appendix of D. X. Charles, "Complex Multiplication
 * Tests for Elliptic Curves" (2004), computed afresh beside the ratios published there.
 */
public final class TablesCommand extends Command {
  private static final long BOUND = 100_000;

  /** Table 1 gives a discriminant, and table 2 the minimal polynomial of j. */
  private record Entry(int table, String curve, double published) {}

  private static List<Entry> entries() {
    return List.of(
        new Entry(1, "-212", 0.5043),
        new Entry(1, "-59", 0.5073),
        new Entry(1, "-244", 0.5079),
        new Entry(1, "-71", 0.5113),
        new Entry(1, "-292", 0.5110),
        new Entry(1, "-79", 0.5107),
        new Entry(1, "-83", 0.5088),
        new Entry(1, "-356", 0.5234),
        new Entry(1, "-388", 0.5040),
        new Entry(2, "x^5-12*x^4-65*x^3-33*x^2-22*x-51", 0.0032),
        new Entry(2, "x^5-78*x^4+28*x^3+14*x^2-92*x+19", 0.0036),
        new Entry(2, "x^5+25*x^4+7*x^3+25*x^2+96*x+92", 0.0035),
        new Entry(2, "x^5+71*x^4-71*x^3+41*x^2+61*x+93", 0.0034),
        new Entry(2, "x^5+23*x^4+84*x^3-17*x^2-36*x+62", 0.0031),
        new Entry(2, "x^5-94*x^4-74*x^3+78*x^2+51*x-10", 0.0033),
        new Entry(2, "x^5+79*x^4+97*x^3+5*x^2-78*x-39", 0.0033),
        new Entry(2, "x^5+68*x^4-17*x^3+99*x^2-34*x-93", 0.0025));
  }

  public TablesCommand() {
    super(
        new Synopsis(
            "tables",
            "Compute both tables of the appendix of Charles's paper, beside the published ratios.",
            "tables",
            List.of(),
            List.of(
                "table",
                "discriminant",
                "minpoly",
                "degree",
                "good",
                "supersingular",
                "ratio",
                "published"),
            List.of()));
  }

  @Override
  public Job job(ParseResult options, Resources resources, Streams streams) {
    boolean json = wantsJson(options);
    return new Job(row -> stream(resources.outlet(streams), json, resources), json, false, true);
  }

  private static Answer stream(Outlet outlet, boolean json, Resources resources) {
    List<Entry> entries = entries();
    for (int i = 0; i < entries.size(); i++) {
      outlet.add(line(entries, i, resources), json);
    }
    return Outlet.SENT;
  }

  private static Answer line(List<Entry> entries, int index, Resources resources) {
    Entry entry = entries.get(index);
    IntegerPolynomial minimal =
        entry.table == 1
            ? ClassPolynomials.hilbert(Long.parseLong(entry.curve))
            : RationalPolynomial.parse(entry.curve).numerator();
    try (Resources.Share share = resources.share()) {
      Census census =
          Sweep.of(Curve.ofMinimalPolynomial(minimal))
              .countingPoints() // The tables are evidence for the theory that the shortcut assumes.
              .withExecutor(share.executor(), share.threads())
              .census(0, BOUND);
      return new Line(
          entry,
          minimal.degree(),
          census,
          index == 0 || entries.get(index - 1).table != entry.table);
    }
  }

  private record Line(Entry entry, int degree, Census census, boolean startsTable)
      implements Answer {
    private static final String LAYOUT = "%-34s %6s %6s %13s %9s %9s";

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeNumberField("table", entry.table);
      json.writeStringField(entry.table == 1 ? "discriminant" : "minpoly", entry.curve);
      json.writeNumberField("degree", degree);
      json.writeNumberField("good", census.good());
      json.writeNumberField("supersingular", census.supersingular());
      json.writeNumberField("ratio", census.ratio());
      json.writeNumberField("published", entry.published);
    }

    @Override
    public String describe() {
      String header =
          (entry.table == 1 ? "Table 1: curves with CM" : "\nTable 2: curves without CM")
              + ", to norm 100,000\n"
              + String.format(
                  LAYOUT,
                  entry.table == 1 ? "discriminant" : "minimal polynomial of j",
                  "degree",
                  "good",
                  "supersingular",
                  "ratio",
                  "published")
              + "\n";
      return (startsTable ? header : "")
          + String.format(
              Locale.ROOT,
              LAYOUT,
              entry.curve,
              degree,
              census.good(),
              census.supersingular(),
              String.format(Locale.ROOT, "%.5f", census.ratio()),
              String.format(Locale.ROOT, "%.4f", entry.published));
    }
  }
}
