package org.deuring.cli.curves;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.FiniteCurveCells;
import org.deuring.cli.cells.GivenFiniteCurve;
import org.deuring.cli.cells.Options;
import org.deuring.cli.command.Synopsis;
import org.deuring.cli.command.VectorApi;
import org.deuring.cli.input.Row;
import org.deuring.cli.output.Status;
import org.deuring.cmmethod.CurveInspector;
import org.deuring.cmmethod.Inspection;
import org.deuring.montgomery.LimitException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring inspect}. */
public final class InspectCommand extends CertifyingCommand {
  private static final List<String> COLUMNS =
      Stream.concat(FiniteCurveCells.COLUMNS.stream(), Stream.of(Claims.ORDER, Claims.COFACTOR))
          .toList();

  public InspectCommand() {
    super(
        new Synopsis(
            "inspect",
            "Report on a curve over a finite field, and check what is claimed of it.",
            "inspect secp256k1",
            COLUMNS,
            Report.KEYS,
            GivenFiniteCurve.READING_KEYS));
  }

  @Override
  void addOwnOptions(CommandSpec spec) {
    FiniteCurveCells.addOptions(spec);
    spec.addOption(Options.value("--order", "N", "A claimed number of points, to be checked."));
    spec.addOption(Options.value("--cofactor", "H", "The claim is H times that (default: 1)."));
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    Certifier certifier = Certifier.of(options);
    CurveInspector standard = CurveInspector.standard().withEffort(certifier.effort());
    FiniteCurveCells curves = new FiniteCurveCells();
    boolean longRun = inputFile(options) != null;
    return row -> {
      VectorApi.loadFor(row, longRun);
      Claims claims = new Claims(curves.read(row), row);
      try (Resources.Share share = resources.share()) {
        return inspect(
            claims,
            standard
                .withSubgroupOrders(claims.subgroupOrders)
                .withExecutor(share.executor(), share.threads())
                .withProgress(share::progress),
            certifier,
            share);
      }
    };
  }

  private static Answer inspect(
      Claims claims, CurveInspector inspector, Certifier certifier, Resources.Share share) {
    GivenFiniteCurve given = claims.given;
    BigInteger claim = given.claimedOrder();
    boolean refuted = claim != null && CurveInspector.refutes(given.curve(), claim);
    if (refuted) {
      share.note("the claimed order is false");
    }
    claims.checkPoints(inspector);
    if (claims.isAnyFalse() && !refuted) {
      share.note("a claim about a point is false");
    }
    Inspection inspection;
    try {
      inspection =
          claims.subgroupOrders.isEmpty()
              ? inspector.inspect(given.curve())
              : inspector.inspect(
                  given.curve(), claim == null ? claims.subgroupOrders.get(0) : claim);
    } catch (LimitException uncounted) {
      if (refuted) {
        claims.refuteOrder();
      }
      if (claims.isAnyFalse()) {
        return new Refuted(claims, String.valueOf(uncounted.getMessage()));
      }
      throw claim == null
          ? uncounted
          : uncounted.prefixed(
              "the claimed order passes on a few points, but only a count could prove it: ");
    }
    share.note(
        (claims.isAnyFalse() ? "a claim about a point is false; " : "")
            + (claim == null
                ? ""
                : "the claimed order is " + claim.equals(inspection.order()) + ": ")
            + "the curve has "
            + inspection.order()
            + " points");
    return certifier.add(Report.of(claims, inspection), inspection);
  }

  /** A false claim about a curve that cannot be counted. */
  private record Refuted(Claims claims, String reason) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      Map<String, String> unknown = new LinkedHashMap<>();
      for (String key : Report.VALUE_KEYS) {
        json.writeNullField(key);
        unknown.put(key, reason);
      }
      Report.writeEnd(json, claims, unknown);
    }

    @Override
    public String describe() {
      return String.join("\n", claims.sentences())
          + "\nThe true order is unknown: "
          + reason
          + "."
          + Echo.line(claims.given.understood());
    }

    @Override
    public Status status() {
      return Status.REJECTED;
    }
  }
}
