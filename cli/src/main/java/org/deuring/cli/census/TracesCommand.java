package org.deuring.cli.census;

import java.util.List;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Job;
import org.deuring.cli.batch.Outlet;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.CurveCells;
import org.deuring.cli.cells.GivenField;
import org.deuring.cli.command.RowCommand;
import org.deuring.cli.output.Streams;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * {@code deuring traces}. A row has endless output, so rows take turns and each uses all threads.
 */
public final class TracesCommand extends RowCommand {
  @Override
  public String name() {
    return "traces";
  }

  @Override
  protected List<String> tableKeys() {
    return List.of("p", "f", "ideal", "good", "trace");
  }

  @Override
  protected List<String> readingKeys() {
    return GivenField.READING_KEYS;
  }

  @Override
  protected void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("List the trace of Frobenius at each prime ideal, up to a norm.")
        .footer("%nExample: deuring traces --field 'a^2+1' '[a,1]' --bound 30");
    SweepCells.addOptions(spec);
  }

  @Override
  public List<String> columns() {
    return SweepCells.COLUMNS;
  }

  @Override
  public Job job(ParseResult options, Resources resources, Streams streams) {
    CurveCells curves = new CurveCells();
    boolean json = wantsJson(options);
    return new Job(
        row -> stream(SweepCells.read(row, curves), json, resources, streams),
        json,
        inputFile(options) != null,
        true);
  }

  private static Answer stream(
      SweepCells cells, boolean json, Resources resources, Streams streams) {
    try (Resources.Share share = resources.share()) {
      TraceLines lines =
          new TraceLines(
              cells,
              json,
              resources.outlet(streams),
              p -> {
                if (!streams.isOutputATerminal()) {
                  share.progress(cells.shareUpTo(p));
                }
              });
      cells
          .sweep()
          .withExecutor(share.executor(), share.threads())
          .forEach(cells.from(), cells.bound(), lines);
      return Outlet.SENT;
    }
  }
}
