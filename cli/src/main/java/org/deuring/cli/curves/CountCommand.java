package org.deuring.cli.curves;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Job;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.FiniteCurveCells;
import org.deuring.cli.cells.GivenFiniteCurve;
import org.deuring.cli.cells.Options;
import org.deuring.cli.command.Synopsis;
import org.deuring.cli.command.VectorApi;
import org.deuring.cli.input.Row;
import org.deuring.cli.output.IntegerText;
import org.deuring.schoof.CountMethod;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.PointCount;
import org.deuring.schoof.PointCounter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring count}. */
public final class CountCommand extends CertifyingCommand {
  private static final List<String> METHODS = List.of("auto", "bsgs", "schoof", "sea", "padic");

  public CountCommand() {
    super(
        new Synopsis(
            "count",
            "Count the points of a curve over a finite field.",
            "count --p '2^255-19' '[0,486662,0,1,0]'",
            FiniteCurveCells.COLUMNS,
            List.of("order", "trace", "supersingular", "method"),
            GivenFiniteCurve.READING_KEYS));
  }

  @Override
  void addOwnOptions(CommandSpec spec) {
    FiniteCurveCells.addOptions(spec);
    spec.addOption(
        Options.value("--method", "NAME", String.join(", ", METHODS) + " (default: auto)."));
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    CountMethod method =
        CountMethod.valueOf(choice(options, "--method", METHODS).toUpperCase(Locale.ROOT));
    PointCounter counter = PointCounter.auto().withMethod(method).withSeed(seed(options));
    return new Solver(
        counter, method, inputFile(options) != null, Certifier.of(options), resources);
  }

  private static final class Solver implements Job.Gathering {
    private final FiniteCurveCells curves = new FiniteCurveCells();
    private final PointCounter counter;
    private final CountMethod method;
    private final boolean batch;
    private final Certifier certifier;
    private final Resources resources;

    Solver(
        PointCounter counter,
        CountMethod method,
        boolean batch,
        Certifier certifier,
        Resources resources) {
      this.certifier = certifier;
      this.counter = counter;
      this.method = method;
      this.batch = batch;
      this.resources = resources;
    }

    @Override
    public Answer apply(Row row) {
      VectorApi.loadFor(row, batch || method == CountMethod.SCHOOF);
      GivenFiniteCurve given = curves.read(row);
      if (batch) {
        VectorApi.loadFor(given.curve().field());
      }
      try (Resources.Share share = resources.share()) {
        PointCount count =
            counter
                .withExecutor(share.executor(), share.threads())
                .withProgress(share::progress)
                .count(given.curve());
        return certifier.add(new Counted(given, count), given.curve(), count.order(), share);
      }
    }

    @Override
    public List<@Nullable Answer> applyTogether(List<Row> rows) {
      List<@Nullable GivenFiniteCurve> given = new ArrayList<>(rows.size());
      List<EllipticCurve> together = new ArrayList<>(rows.size());
      for (Row row : rows) {
        GivenFiniteCurve curve =
            method == CountMethod.AUTO && !certifier.wanted() ? curves.readIfShort(row) : null;
        given.add(curve);
        if (curve != null) {
          together.add(curve.curve());
        }
      }
      Iterator<PointCount> counts = counter.countAll(together).iterator();
      List<@Nullable Answer> answers = new ArrayList<>(rows.size());
      for (GivenFiniteCurve curve : given) {
        answers.add(curve == null ? null : new Counted(curve, counts.next()));
      }
      return answers;
    }
  }

  private record Counted(GivenFiniteCurve given, PointCount count) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeStringField("order", IntegerText.of(count.order()));
      json.writeStringField("trace", IntegerText.of(count.trace()));
      json.writeBooleanField("supersingular", count.supersingular());
      json.writeStringField("method", count.method().name().toLowerCase(Locale.ROOT));
      given.writeReading(json);
    }

    @Override
    public @Nullable String complaint() {
      return given.warning();
    }

    @Override
    public String describe() {
      BigInteger claimed = given.claimedOrder();
      String comparison =
          claimed == null || claimed.equals(count.order())
              ? ""
              : "\nIts parameters claim another number: " + claimed + ".";
      return answer() + comparison + Echo.line(given.understood());
    }

    private String answer() {
      return count.order()
          + " points.\nThe trace of Frobenius is "
          + count.trace()
          + (count.supersingular()
              ? ", so the curve is supersingular."
              : ", so the curve is ordinary.")
          + "\nProven by "
          + proof(count.method());
    }
  }

  /** Returns the end of a sentence that begins with "Proven by". */
  static String proof(CountMethod method) {
    return switch (method) {
      case SCHOOF -> "Schoof's algorithm.";
      case SEA -> "the Schoof-Elkies-Atkin algorithm.";
      case NAIVE -> "listing the points.";
      case CM -> "complex multiplication.";
      case SUPERSINGULAR -> "supersingularity, which allows few traces.";
      case SUBFIELD -> "a count over the field of j.";
      case HASSE -> "the Hasse invariant, which gives the trace modulo p.";
      case PADIC -> "a p-adic lift of Frobenius.";
      case AUTO, BSGS -> "baby-step giant-step on the curve and its twist.";
    };
  }
}
