package org.deuring.bench.tool;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.deuring.bench.host.Refusal;
import org.deuring.bench.host.Shell;
import picocli.CommandLine.Command;

@Command(name = "smoke", description = "Run every case once with its checks, and judge no time.")
final class SmokeCommand implements Callable<Integer> {
  @Override
  public Integer call() throws IOException {
    Build build = Build.ofWorkingTree();
    Set<String> missing = new LinkedHashSet<>(Selection.quickSet());
    build.cases().forEach(c -> missing.add(c.name()));
    List<Measurement> ran =
        build.jmh(
            List.of("-f", "0", "-bm", "ss", "-wi", "0", "-i", "1"),
            Shell.VECTOR_API,
            "-Djmh.ignoreLock=true");
    ran.forEach(measurement -> missing.remove(measurement.name()));
    if (!missing.isEmpty()) {
      throw new Refusal("these cases did not run: " + missing);
    }
    System.out.println("All " + ran.size() + " benchmark cases ran, and their results are right.");
    return 0;
  }
}
