package org.deuring.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.CellReader;
import org.deuring.cli.cells.CurveCells;
import org.deuring.cli.cells.Options;
import org.deuring.cli.census.CensusCommand;
import org.deuring.cli.census.CensusEngine;
import org.deuring.cli.census.SweepCells;
import org.deuring.cli.command.Command;
import org.deuring.cli.output.Streams;
import org.deuring.cmtest.Census;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * The command {@code census} with its counting done elsewhere. It serves the spark module alone.
 */
public final class ClusterCensus {
  private static final String RANGES = "--ranges";
  private static final int MAX_RANGES = 1_000_000;

  /**
   * A census whose input has been checked.
   *
   * @param curve cells for a {@link CellReader}
   * @param ranges how many to cut, or 0 to choose
   * @param folder where finished ranges are kept
   */
  public record Request(
      Map<String, String> curve,
      long from,
      long bound,
      boolean minimal,
      boolean countPoints,
      int ranges,
      @Nullable String folder) {}

  private ClusterCensus() {}

  /** Takes the options of {@code census}, and returns the exit status. */
  public static int run(
      Function<Request, Census> cluster, OutputStream out, PrintStream err, String... options) {
    String[] args = Stream.concat(Stream.of("census"), Stream.of(options)).toArray(String[]::new);
    return Main.run(
        List.of(new CensusCommand(new Engine(cluster))), new Streams(System.in, out, err), args);
  }

  private record Engine(Function<Request, Census> cluster) implements CensusEngine {
    @Override
    public void addOptions(CommandSpec spec) {
      spec.addOption(
          Options.value(CHECKPOINT, "FOLDER", "Keep finished ranges there, and do only the rest."));
      spec.addOption(Options.value(RANGES, "N", "How many tasks to cut the work into."));
    }

    @Override
    public Function<SweepCells, Census> prepare(ParseResult options, Resources resources) {
      int ranges = (int) Command.number(options, RANGES, 0, 1, MAX_RANGES);
      String folder = Command.option(options, CHECKPOINT);
      return cells ->
          cluster.apply(
              new Request(
                  CurveCells.cells(cells.given().row()),
                  cells.from(),
                  cells.bound(),
                  cells.minimal(),
                  cells.countPoints(),
                  ranges,
                  folder));
    }
  }
}
