package org.deuring.bench.tool;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
    name = "simd",
    description =
        "Check that each lane loop is vectorised by this JDK. The status is 1 if one is not.")
final class SimdCommand implements Callable<Integer> {
  /**
   * A loop that stays scalar gains nothing from the vectoriser; one that does not gains 2 or more.
   */
  private static final double LEAST_GAIN = 1.5;

  private static final int MAX_FORKS = 3;

  @Override
  public Integer call() throws IOException {
    Machine machine = Machine.detect();
    System.out.println(machine);
    List<String> widths =
        machine.kernel().startsWith("512")
            ? List.of("-XX:UseAVX=2", "-XX:UseAVX=3")
            : List.of("-XX:+UseSuperWord");
    System.out.println(
        "Time per lane without the vectoriser, and the gain with "
            + String.join(" and with ", widths));
    Build build = Build.ofWorkingTree();
    int scalarLoops = 0;
    for (Case loop : build.cases().stream().filter(c -> c.name().startsWith("Loop.")).toList()) {
      double scalar = time(build, loop, "-XX:-UseSuperWord");
      System.out.printf("%-44s %9s", loop.name(), Times.format(scalar));
      for (String width : widths) {
        // Where its arrays happen to lie can halve one fork's gain.
        double gain = 0;
        for (int fork = 0; fork < MAX_FORKS && gain < LEAST_GAIN; fork++) {
          gain = scalar / time(build, loop, width);
        }
        System.out.printf(Locale.ROOT, " %6.1fx%s", gain, gain < LEAST_GAIN ? " SCALAR" : "");
        scalarLoops += gain < LEAST_GAIN ? 1 : 0;
      }
      System.out.println();
    }
    return scalarLoops > 0 ? Main.FOUND_FAULT : 0;
  }

  private static double time(Build build, Case loop, String option) throws IOException {
    return build.measure(loop, Effort.LOOP, 1, option).nanoseconds();
  }
}
