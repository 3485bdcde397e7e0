package org.deuring.cli.census;

import java.util.List;
import java.util.function.Supplier;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Job;
import org.deuring.cli.batch.Outlet;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.CurveCells;
import org.deuring.cli.cells.GivenField;
import org.deuring.cli.command.RowCommand;
import org.deuring.cli.command.Synopsis;
import org.deuring.cli.output.Streams;
import org.deuring.cmtest.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * {@code deuring traces}. A row has endless output, so rows take turns and each uses all threads.
 */
public final class TracesCommand extends RowCommand {
  public TracesCommand() {
    super(
        new Synopsis(
            "traces",
            "List the trace of Frobenius at each prime ideal, up to a norm.",
            "traces --field 'a^2+1' '[a,1]' --bound 30",
            SweepCells.COLUMNS,
            List.of("p", "f", "ideal", "good", "trace"),
            GivenField.READING_KEYS));
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    SweepCells.addOptions(spec);
  }

  @Override
  public Job job(ParseResult options, Resources resources, Streams streams) {
    CurveCells curves = new CurveCells();
    boolean json = wantsJson(options);
    return new Job(
        row -> new Listing(SweepCells.read(row, curves), json, resources, streams).get(),
        json,
        inputFile(options) != null,
        true);
  }

  /** One row's lines, which give back their share of the threads whenever they pause. */
  private static final class Listing implements Supplier<Answer> {
    private final Resources resources;
    private final Outlet outlet;
    private final TraceLines lines;
    private final Sweep.Cursor cursor;
    private Resources.@Nullable Share current;

    Listing(SweepCells cells, boolean json, Resources resources, Streams streams) {
      this.resources = resources;
      outlet = resources.outlet(streams);
      lines =
          new TraceLines(
              cells,
              json,
              outlet,
              p -> {
                if (current != null && !streams.isOutputATerminal()) {
                  current.progress(cells.shareUpTo(p));
                }
              });
      try (Resources.Share share = resources.share()) {
        cursor =
            cells
                .sweep()
                .withExecutor(share.executor(), share.threads())
                .cursor(cells.from(), cells.bound());
      }
    }

    @Override
    public Answer get() {
      try (Resources.Share share = resources.share()) {
        current = share;
        return cursor.advance(lines, outlet::isBackedUp) ? Outlet.SENT : Outlet.paused(this);
      }
    }
  }
}
