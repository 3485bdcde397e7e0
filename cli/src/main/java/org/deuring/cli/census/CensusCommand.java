package org.deuring.cli.census;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.CurveCells;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.GivenCurve;
import org.deuring.cli.cells.Plot;
import org.deuring.cli.command.AnsweringCommand;
import org.deuring.cli.command.Synopsis;
import org.deuring.cli.input.Row;
import org.deuring.cli.output.Status;
import org.deuring.cmtest.Census;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring census}. */
public final class CensusCommand extends AnsweringCommand {
  private final CensusEngine engine;

  public CensusCommand(CensusEngine engine) {
    super(
        new Synopsis(
            "census",
            "Count the good and the supersingular prime ideals of a curve, up to a norm.",
            "census --j -3375 --bound 1e7 --plot census.svg",
            SweepCells.COLUMNS,
            List.of(
                "from",
                "bound",
                "ideals",
                "good",
                "supersingular",
                "ratio",
                "traceSum",
                "histogram"),
            GivenCurve.READING_KEYS));
    this.engine = engine;
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    SweepCells.addOptions(spec);
    Plot.addOptions(spec, "Draw the traces and the supersingular share.");
    engine.addOptions(spec);
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    requireOwnFiles(options, List.of(Plot.OPTION, CensusEngine.CHECKPOINT));
    Plot plot = Plot.of(options);
    Function<SweepCells, Census> counter = engine.prepare(options, resources);
    CurveCells curves = new CurveCells();
    return row -> {
      SweepCells cells = SweepCells.read(row, curves);
      Census census = counter.apply(cells);
      return new Counted(
          cells, census, plot.draw(() -> CensusPlot.svg(census, cells.given().title())));
    };
  }

  private record Counted(SweepCells cells, Census census, Plot.Drawn drawn) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeNumberField("from", census.from());
      json.writeNumberField("bound", census.bound());
      json.writeNumberField("ideals", census.ideals());
      json.writeNumberField("good", census.good());
      json.writeNumberField("supersingular", census.supersingular());
      json.writePOJOField("ratio", census.good() == 0 ? null : census.ratio());
      json.writeStringField("traceSum", census.traceSum().toString());
      json.writeArrayFieldStart("histogram");
      for (long count : census.histogram()) {
        json.writeNumber(count);
      }
      json.writeEndArray();
      cells.given().writeReading(json);
      drawn.writeTo(json);
    }

    @Override
    public String describe() {
      return String.format(
              Locale.ROOT,
              "%,d prime ideals have norm from %,d to %,d, and %,d of them are good.\n%,d are supersingular%s\nThe traces sum to %d.",
              census.ideals(),
              census.from(),
              census.bound(),
              census.good(),
              census.supersingular(),
              census.good() == 0
                  ? "."
                  : String.format(Locale.ROOT, ": a share of %.4f.", census.ratio()),
              census.traceSum())
          + Echo.line(cells.understood());
    }

    @Override
    public @Nullable String complaint() {
      return drawn.complaint();
    }

    @Override
    public Status status() {
      return drawn.status();
    }
  }
}
