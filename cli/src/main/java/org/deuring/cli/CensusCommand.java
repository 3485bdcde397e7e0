package org.deuring.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.deuring.cli.input.Row;
import org.deuring.cmtest.Census;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring census}. */
final class CensusCommand extends AnsweringCommand {
  @Override
  String name() {
    return "census";
  }

  @Override
  List<String> tableKeys() {
    return List.of(
        "from", "bound", "ideals", "good", "supersingular", "ratio", "traceSum", "histogram");
  }

  @Override
  void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("Count the good and the supersingular prime ideals of a curve, up to a norm.")
        .footer("%nExample: deuring census --j -3375 --bound 1e7 --plot census.svg");
    SweepCells.addOptions(spec);
    spec.addOption(
        Options.value("--plot", "FILE.svg", "Draw the traces and the supersingular share."));
    spec.addOption(
        Options.value("--checkpoint", "FILE", "Save the run as it goes, and resume from there."));
  }

  @Override
  List<String> columns() {
    return SweepCells.COLUMNS;
  }

  @Override
  Function<Row, Answer> solver(ParseResult options, Resources resources) {
    Path plot = outputFile(options, "--plot");
    Path checkpointFile = outputFile(options, "--checkpoint");
    CurveCells curves = new CurveCells();
    return row -> {
      SweepCells cells = SweepCells.read(row, curves);
      Census census =
          run(
              cells,
              checkpointFile == null ? null : new Checkpoint(checkpointFile, cells),
              resources);
      if (plot == null) {
        return new Counted(census, null);
      }
      // A plot that cannot be written must not lose the counts.
      String svg = CensusPlot.svg(census, CurveCells.title(row));
      return new Counted(census, WholeFiles.tryWrite(plot, svg.getBytes(StandardCharsets.UTF_8)));
    };
  }

  private @Nullable Path outputFile(ParseResult options, String name) {
    String file = option(options, name);
    if (file != null && inputFile(options) != null) {
      throw usageError(options, name + " is for one curve, and does not go with --input");
    }
    return file == null ? null : WholeFiles.writable(file);
  }

  private static Census run(
      SweepCells cells, @Nullable Checkpoint checkpoint, Resources resources) {
    Census start = checkpoint == null ? Census.empty(cells.from()) : checkpoint.load();
    try (Resources.Share share = resources.share()) {
      return cells
          .sweep()
          .withExecutor(share.executor(), share.threads())
          .extend(
              start,
              cells.bound(),
              done -> {
                if (checkpoint != null) {
                  checkpoint.save(done);
                }
                double before = cells.shareUpTo(start.bound() + 1);
                share.progress((cells.shareUpTo(done.bound()) - before) / (1 - before));
              });
    }
  }

  private record Counted(Census census, @Nullable String complaint) implements Answer {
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
          census.traceSum());
    }

    @Override
    public Status status() {
      return complaint == null ? Status.ANSWERED : Status.INVALID;
    }
  }
}
