package org.deuring.bench.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.deuring.bench.host.Machine;
import org.deuring.bench.host.Shell;
import org.deuring.bench.host.Times;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Measure the working tree, and store the results.",
    footer = "%nExample: ./benchmark run --only Ntt")
final class RunCommand implements Callable<Integer> {
  @Mixin Selection selection = new Selection();

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description = "Where to store them (default: " + StoredRun.FOLDER + ").")
  Path results = Shell.ROOT.resolve(StoredRun.FOLDER);

  @Override
  public Integer call() throws IOException {
    Build build = Build.ofWorkingTree();
    List<Case> cases = selection.among(build.cases());
    boolean tracked = Files.exists(Shell.ROOT.resolve(".git"));
    StoredRun run =
        new StoredRun(
            Instant.now().truncatedTo(ChronoUnit.SECONDS),
            tracked ? Shell.run("git", "rev-parse", "HEAD") : "unknown",
            tracked && !Shell.run("git", "status", "--porcelain").isEmpty(),
            Machine.detect(),
            new ArrayList<>());
    Path file =
        Files.createDirectories(results)
            .resolve(run.time().toString().replace(":", "") + "-" + run.revision() + ".json");
    System.out.println(run.machine());
    for (Case benchmark : cases) {
      Measurement measured = build.measure(benchmark, selection.effort(), selection.effort().forks);
      System.out.printf(
          "%-50s %9s %15s%n",
          benchmark.name(), Times.format(measured.nanoseconds()), measured.allocation());
      run.measurements().add(measured);
      run.write(file); // A run that breaks off keeps what it has.
    }
    System.out.println("Stored in " + file);
    return 0;
  }
}
