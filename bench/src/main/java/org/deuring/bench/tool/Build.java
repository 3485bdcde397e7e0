package org.deuring.bench.tool;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.deuring.bench.host.Refusal;
import org.deuring.bench.host.Scratch;
import org.deuring.bench.host.Shell;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/** The jars of one revision, with its own benchmarks. */
record Build(Path jars) {
  private static final String BENCH_JAR = "deuring-bench.jar";

  /** The launcher has built this one. */
  static Build ofWorkingTree() {
    return new Build(Shell.ROOT.resolve("target/benchmark/lib"));
  }

  /** Builds a revision outside the checkout, unless its jars are still there. */
  static Build of(String revision) throws IOException {
    String commit;
    try {
      commit =
          Shell.run("git", "rev-parse", "--verify", "--end-of-options", revision + "^{commit}");
    } catch (Refusal e) {
      throw new Refusal(revision + " is neither a git revision nor a file of stored results");
    }
    Path jars = Shell.ROOT.resolve("target/revisions").resolve(commit);
    if (Files.exists(jars.resolve(BENCH_JAR))) {
      return new Build(jars);
    }
    System.err.println("Building " + revision + "...");
    try (Scratch scratch = Scratch.create()) {
      String tree = scratch.folder().toString();
      Shell.run("git", "clone", "-q", "--shared", "--no-checkout", ".", tree);
      Shell.run("git", "-C", tree, "checkout", "-q", "--detach", commit);
      Shell.run(
          "mvn",
          "-B",
          "-q",
          "-f",
          tree,
          "-Dquick",
          "-Dmaven.test.skip",
          "-pl",
          "bench",
          "-am",
          "package");
      Files.createDirectories(jars);
      try (Stream<Path> libraries = Files.list(scratch.file("bench/target/lib"))) {
        for (Path jar : libraries.toList()) {
          Files.copy(jar, jars.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
      }
      // This one comes last and whole, since it marks the build as done.
      Path partial = jars.resolve("partial");
      Files.copy(
          scratch.file("bench/target/" + BENCH_JAR), partial, StandardCopyOption.REPLACE_EXISTING);
      Files.move(partial, jars.resolve(BENCH_JAR));
    }
    return new Build(jars);
  }

  List<Case> cases() throws IOException {
    List<BenchmarkListEntry> entries;
    try (ZipFile jar = new ZipFile(jars.resolve(BENCH_JAR).toFile())) {
      entries =
          BenchmarkList.readBenchmarkList(
              jar.getInputStream(jar.getEntry("META-INF/BenchmarkList")));
    }
    List<Case> cases = new ArrayList<>();
    for (BenchmarkListEntry entry :
        entries.stream().sorted(Comparator.comparing(BenchmarkListEntry::getUsername)).toList()) {
      List<Case> partial = List.of(new Case(entry.getUsername(), new TreeMap<>()));
      for (var parameter : entry.getParams().orElse(Map.of()).entrySet()) {
        partial =
            partial.stream()
                .flatMap(
                    c ->
                        Stream.of(parameter.getValue())
                            .map(value -> c.with(parameter.getKey(), value)))
                .toList();
      }
      cases.addAll(partial);
    }
    return cases;
  }

  /** Runs a case in fresh JVMs. */
  Measurement measure(Case benchmark, Effort effort, int forks, String... jvmOptions)
      throws IOException {
    List<String> options = new ArrayList<>(effort.jmhOptions());
    options.addAll(
        List.of("-f", "" + forks, "-prof", "gc", "^" + Pattern.quote(benchmark.method()) + "$"));
    benchmark
        .parameters()
        .forEach((name, value) -> options.addAll(List.of("-p", name + "=" + value)));
    // Forks inherit the options of JMH's own JVM.
    return jmh(options, jvmOptions).get(0);
  }

  List<Measurement> jmh(List<String> options, String... jvmOptions) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path result = scratch.file("result.json");
      List<String> command = new ArrayList<>(List.of(Shell.java()));
      command.addAll(Shell.jvmOptions());
      command.addAll(List.of(jvmOptions));
      command.addAll(List.of("-cp", jars + File.separator + "*", "org.openjdk.jmh.Main"));
      command.addAll(List.of("-foe", "true", "-rf", "json", "-rff", result.toString()));
      command.addAll(options);
      Shell.run(command, "");
      return Measurement.listOf(new ObjectMapper().readTree(result.toFile()));
    }
  }
}
