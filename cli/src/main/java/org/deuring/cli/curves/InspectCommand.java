package org.deuring.cli.curves;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.FiniteCurveCells;
import org.deuring.cli.cells.GivenFiniteCurve;
import org.deuring.cli.cells.Options;
import org.deuring.cli.command.AnsweringCommand;
import org.deuring.cli.command.VectorApi;
import org.deuring.cli.input.Row;
import org.deuring.cli.output.Status;
import org.deuring.cmmethod.CurveInspector;
import org.deuring.cmmethod.Inspection;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.Integers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring inspect}. */
public final class InspectCommand extends AnsweringCommand {
  private static final String ORDER = "order";
  private static final String COFACTOR = "cofactor";
  private static final List<String> COLUMNS =
      Stream.concat(FiniteCurveCells.COLUMNS.stream(), Stream.of(ORDER, COFACTOR)).toList();

  @Override
  public String name() {
    return "inspect";
  }

  @Override
  protected List<String> tableKeys() {
    return Report.KEYS;
  }

  @Override
  protected List<String> readingKeys() {
    return GivenFiniteCurve.READING_KEYS;
  }

  @Override
  protected void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("Report on a curve over a finite field, and check a claimed order.")
        .footer("%nExample: deuring inspect secp256k1");
    FiniteCurveCells.addOptions(spec);
    spec.addOption(Options.value("--order", "N", "A claimed number of points, to be checked."));
    spec.addOption(Options.value("--cofactor", "H", "The claim is H times that (default: 1)."));
    spec.addOption(
        Options.value(
            "--effort", "N", "Try N times as long to factor (default: 1, for any of 66 digits)."));
  }

  @Override
  public List<String> columns() {
    return COLUMNS;
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    CurveInspector standard =
        CurveInspector.standard().withEffort((int) number(options, "--effort", 1, 0, 1_000_000));
    FiniteCurveCells curves = new FiniteCurveCells();
    boolean longRun = inputFile(options) != null;
    return row -> {
      VectorApi.loadFor(row, longRun);
      GivenFiniteCurve given = withClaim(curves.read(row), row);
      try (Resources.Share share = resources.share()) {
        return inspect(
            given,
            standard.withExecutor(share.executor(), share.threads()).withProgress(share::progress),
            share);
      }
    };
  }

  /** A claim in the row comes before that of a parameter file or a standard. */
  private static GivenFiniteCurve withClaim(GivenFiniteCurve given, Row row) {
    if (row.get(ORDER) == null) {
      return given;
    }
    BigInteger claim = row.parse(ORDER, Integers::parse);
    return new GivenFiniteCurve(
        given.reading(),
        given.spelledOut(),
        row.get(COFACTOR) == null ? claim : claim.multiply(row.parse(COFACTOR, Integers::parse)));
  }

  private static Answer inspect(
      GivenFiniteCurve given, CurveInspector inspector, Resources.Share share) {
    BigInteger claim = given.claimedOrder();
    boolean refuted = claim != null && CurveInspector.refutes(given.curve(), claim);
    if (refuted) {
      share.note("the claimed order is false");
    }
    Inspection inspection;
    try {
      inspection =
          claim == null
              ? inspector.inspect(given.curve())
              : inspector.inspect(given.curve(), claim);
    } catch (InvalidInputException uncounted) {
      if (refuted) {
        return new Refuted(given, String.valueOf(uncounted.getMessage()));
      }
      throw claim == null
          ? uncounted
          : new InvalidInputException(
              "the claimed order passes on a few points, but only a count could prove it: "
                  + uncounted.getMessage());
    }
    share.note(
        (claim == null ? "" : "the claimed order is " + claim.equals(inspection.order()) + ": ")
            + "the curve has "
            + inspection.order()
            + " points");
    return Report.of(given, inspection);
  }

  /** A false claim about a curve that cannot be counted. */
  private record Refuted(GivenFiniteCurve given, String reason) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      for (String key : Report.VALUE_KEYS) {
        json.writeNullField(key);
      }
      json.writeBooleanField(Report.CLAIM_HOLDS, false);
      json.writeObjectFieldStart(Report.UNKNOWN);
      for (String key : Report.VALUE_KEYS) {
        json.writeStringField(key, reason);
      }
      json.writeEndObject();
      given.writeReading(json);
    }

    @Override
    public String describe() {
      return "The claimed order "
          + given.claimedOrder()
          + " is FALSE.\nThe true one is unknown: "
          + reason
          + "."
          + Echo.line(given.understood());
    }

    @Override
    public Status status() {
      return Status.REJECTED;
    }
  }
}
