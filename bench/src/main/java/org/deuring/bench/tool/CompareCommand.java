package org.deuring.bench.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.deuring.bench.host.ExitStatus;
import org.deuring.bench.host.Refusal;
import org.deuring.bench.host.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Compare two git revisions, or two files of stored results. The status is 1 if anything is slower.",
    footer = "%nExample: ./benchmark compare main --only Sweep")
final class CompareCommand implements Callable<Integer> {

  @Parameters(index = "0", paramLabel = "OLD", description = "A revision or a file.")
  String before = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NEW",
      description = "The same (default: the working tree).")
  @Nullable String after;

  @Option(
      names = "--threshold",
      paramLabel = "PERCENT",
      description = "Tolerate this much slowdown (default: 5).")
  double threshold = 5;

  @Mixin Selection selection = new Selection();

  private final Map<String, Integer> verdicts = new TreeMap<>();

  @Override
  public Integer call() throws IOException {
    if (!(threshold >= 0 && Double.isFinite(threshold))) {
      throw new Refusal("--threshold takes a percentage from 0 on");
    }
    boolean stored = Files.isRegularFile(Path.of(before));
    if (stored != (after != null && Files.isRegularFile(Path.of(after)))) {
      throw new Refusal("give two revisions, or two files of stored results that exist");
    }
    if (stored) {
      compare(
          StoredRun.read(Path.of(before)), StoredRun.read(Path.of(Objects.requireNonNull(after))));
    } else {
      compare(Build.of(before), after == null ? Build.ofWorkingTree() : Build.of(after));
    }
    if (verdicts.isEmpty()) {
      throw new Refusal("the two have no case in common");
    }
    int slower = verdicts.getOrDefault("SLOWER", 0);
    System.out.printf(
        Locale.ROOT,
        "Of %d cases, %d are slower by over %s%%, %d unsure and %d faster.%n",
        verdicts.values().stream().mapToInt(Integer::intValue).sum(),
        slower,
        threshold,
        verdicts.getOrDefault("unsure", 0),
        verdicts.getOrDefault("faster", 0));
    return slower > 0 ? ExitStatus.FOUND_FAULT : 0;
  }

  private double limit() {
    return 1 + threshold / 100;
  }

  private void compare(Build old, Build current) throws IOException {
    Map<String, Case> oldCases = Case.byName(old.cases());
    Map<String, Case> newCases = Case.byName(current.cases());
    Map<String, Case> all = new LinkedHashMap<>(newCases);
    oldCases.forEach(all::putIfAbsent);
    List<Case> cases = selection.among(List.copyOf(all.values()));
    Effort effort = selection.effort();
    printHeader();
    for (Case c : cases) {
      Case oldCase = oldCases.get(c.name());
      if (oldCase != null && newCases.containsKey(c.name())) {
        print(
            c.name(),
            Duel.run(
                () -> old.measure(oldCase, effort, 1).nanoseconds(),
                () -> current.measure(c, effort, 1).nanoseconds(),
                effort.forks,
                limit()));
      } else {
        printUnmatched(c.name());
      }
    }
  }

  private void compare(StoredRun old, StoredRun current) {
    if (!old.machine().equals(current.machine())) {
      System.out.printf(
          "These ran on different machines:%n  %s; %s%n  %s; %s%n",
          old.machine(), old.machine().os(), current.machine(), current.machine().os());
    }
    printHeader();
    List<String> names =
        Stream.concat(current.measurements().stream(), old.measurements().stream())
            .map(Measurement::name)
            .distinct()
            .filter(selection::allows)
            .toList();
    for (String name : names) {
      if (old.find(name).isPresent() && current.find(name).isPresent()) {
        Measurement a = old.find(name).orElseThrow();
        Measurement b = current.find(name).orElseThrow();
        print(
            name,
            new Duel.Result(a.nanoseconds(), b.nanoseconds(), Ratio.ofRuns(a.forks(), b.forks())));
      } else {
        printUnmatched(name);
      }
    }
  }

  private static void printHeader() {
    printLine("case", "old", "new", "new/old (99% interval)", "");
  }

  private static void printUnmatched(String name) {
    printLine(name, "", "", "only one side has it", "");
  }

  private void print(String name, Duel.Result result) {
    String verdict = result.ratio().verdict(limit());
    verdicts.merge(verdict, 1, Integer::sum);
    printLine(
        name,
        Times.format(result.before()),
        Times.format(result.after()),
        result.ratio().toString(),
        verdict);
  }

  private static void printLine(
      String name, String old, String current, String ratio, String verdict) {
    System.out.println(
        String.format("%-44s %9s %9s  %-26s %s", name, old, current, ratio, verdict)
            .stripTrailing());
  }
}
