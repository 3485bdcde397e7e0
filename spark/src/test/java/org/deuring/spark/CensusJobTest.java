package org.deuring.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CensusJobTest {
  private static final String[] CURVE = {"--minpoly", "x^3-12*x^2+8", "--json"};

  @TempDir Path folder;

  private record Run(int status, String out, String err) {}

  @AfterAll
  static void stopSpark() {
    SparkContext.getOrCreate().stop();
  }

  private static String[] withCurve(Object... options) {
    return Stream.concat(Stream.of(CURVE), Stream.of(options).map(String::valueOf))
        .toArray(String[]::new);
  }

  private static Run onSpark(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = CensusJob.run(out, new PrintStream(err, true, UTF_8), args);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs the real {@code deuring census}, in a process of its own. */
  private static String alone(String... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                "../cli/target/classes" + File.pathSeparator + "../cli/target/lib/*",
                "org.deuring.cli.Main",
                "census"));
    command.addAll(List.of(args));
    return new String(
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .start()
            .getInputStream()
            .readAllBytes(),
        UTF_8);
  }

  private List<Path> stored() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  @Test
  void aMinimalCensusMatchesTheCommandAndKeepsItsRangesApart() throws IOException {
    String curve = "[0,-4,8,-160,-1280]";
    String store = "--checkpoint=" + folder;
    assertEquals(
        alone(curve, "--bound=3000", "--minimal"),
        onSpark(curve, "--bound=3000", "--minimal", "--count-points", "--ranges=2", store).out());
    Run other = onSpark(curve, "--bound=3000", store);
    assertEquals(2, other.status());
    assertTrue(other.err().contains("counts on minimal models"), other.err());
  }

  @Test
  void outputAndPlotMatchTheCommand() throws IOException {
    Path ours = folder.resolve("spark.svg");
    Path theirs = folder.resolve("alone.svg");
    assertEquals(
        new Run(0, alone(withCurve("--bound", "3e5", "--plot", theirs)), ""),
        onSpark(withCurve("--bound", "3e5", "--plot", ours)));
    assertEquals(Files.readString(theirs), Files.readString(ours));
    assertEquals(
        alone(withCurve("--from", 7, "--bound", 7)),
        onSpark(withCurve("--from", 7, "--bound", 7)).out);
  }

  @Test
  void aSecondStartDoesOnlyTheRest() throws IOException {
    Run whole = onSpark(withCurve("--bound", "1e5", "--ranges", 8, "--checkpoint", folder));
    assertEquals(8, stored().size());
    Files.delete(stored().get(3));
    List<Path> kept = stored();
    assertEquals(
        whole, onSpark(withCurve("--bound", "1e5", "--ranges", 2, "--checkpoint", folder)));
    assertEquals(kept.size() + 2, stored().size());

    for (String bound : List.of("2e5", "5e4")) {
      assertEquals(
          alone(withCurve("--bound", bound)),
          onSpark(withCurve("--bound", bound, "--ranges", 2, "--checkpoint", folder)).out);
    }
  }

  @Test
  void opensVersion1AndRefusesWhatDoesNotFit() throws IOException {
    Path file =
        Files.copy(
            Path.of("../cli/src/test/resources/checkpoint-v1.json"),
            folder.resolve("0-10000.json"));
    String name = folder.toString();
    assertEquals(
        alone("--j", "-3375", "--bound", "1e4"),
        onSpark("--j", "-3375", "--bound", "1e4", "--checkpoint", name).out);
    assertEquals(List.of(file), stored());

    assertRefused("another curve", withCurve("--bound", 9, "--checkpoint", name));
    assertRefused(
        "cannot use the checkpoint folder", withCurve("--bound", 9, "--checkpoint", file));
    assertRefused("singular", "[0,0]", "--bound", "9");
    Files.writeString(file, Files.readString(file).replace("\"ideals\":1", "\"ideals\":2"));
    assertRefused(
        "0-10000.json is damaged", "--j", "-3375", "--bound", "1e4", "--checkpoint", name);
  }

  private static void assertRefused(String cause, String... args) {
    Run run = onSpark(args);
    assertEquals(2, run.status);
    assertTrue(run.err.contains(cause), run.err);
  }
}
