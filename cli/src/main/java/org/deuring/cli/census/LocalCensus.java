package org.deuring.cli.census;

import java.nio.file.Path;
import java.util.function.Function;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Options;
import org.deuring.cli.command.Command;
import org.deuring.cli.output.WholeFile;
import org.deuring.cmtest.Census;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Counts on this machine's threads. */
public final class LocalCensus implements CensusEngine {
  @Override
  public void addOptions(CommandSpec spec) {
    spec.addOption(
        Options.value(CHECKPOINT, "FILE", "Save the run as it goes, and resume from there."));
  }

  @Override
  public Function<SweepCells, Census> prepare(ParseResult options, Resources resources) {
    String name = Command.option(options, CHECKPOINT);
    Path file = name == null ? null : WholeFile.writable(name);
    return cells -> run(cells, file == null ? null : new Checkpoint(file, cells), resources);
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
                share.progress(SweepCost.share(start.bound() + 1, done.bound(), cells.bound()));
              });
    }
  }
}
