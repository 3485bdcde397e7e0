package org.deuring.bench.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deuring.bench.host.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredResultsTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/results-v1.json");

  @TempDir Path folder;
  private final StringWriter errors = new StringWriter();

  private int run(Object... words) {
    return Main.commandLine()
        .setErr(new PrintWriter(errors))
        .execute(Stream.of(words).map(String::valueOf).toArray(String[]::new));
  }

  private Path edited(String name, String from, String to) throws IOException {
    return Files.writeString(folder.resolve(name), Files.readString(VERSION_1).replace(from, to));
  }

  @Test
  void version1OpensWhole() throws IOException {
    StoredRun run = StoredRun.read(VERSION_1);
    assertEquals(
        List.of("ModularProduct.lanes", "Ntt.roundTrip[2048]"),
        run.measurements().stream().map(Measurement::name).toList());
    assertEquals(3, run.measurements().get(1).forks().length);
    assertEquals("0 B", run.measurements().get(1).allocation());
    run.write(folder.resolve("again.json"));
    assertEquals(run, StoredRun.read(folder.resolve("again.json")));
  }

  @Test
  void onlyASlowdownFails() throws IOException {
    Path slower = edited("slower.json", "us/op", "ms/op");
    assertEquals(0, run("compare", VERSION_1, VERSION_1));
    assertEquals(ExitStatus.FOUND_FAULT, run("compare", VERSION_1, slower));
    assertEquals(0, run("compare", slower, VERSION_1));
    assertEquals(0, run("compare", VERSION_1, slower, "--only", "lanes"));
  }

  @ParameterizedTest
  @CsvSource({
    "'\"version\":1', '\"version\":2', format version",
    "deuring-benchmarks, other, does not hold benchmark results",
    "rawData, gone, has no times",
    "'\"time\":\"', '\"time\":\"x', cannot read",
    "'{', '', cannot read|does not hold",
    "org.deuring.bench., org.deuring.bench.Other, no case in common"
  })
  void namesWhatIsWrongWithAFile(String from, String to, String cause) throws IOException {
    assertEquals(ExitStatus.COULD_NOT_RUN, run("compare", VERSION_1, edited("bad.json", from, to)));
    assertTrue(Pattern.compile(cause).matcher(errors.toString()).find(), errors.toString());
  }

  @Test
  void theReportKeepsTextAsTextAndOutlivesABadFile() throws IOException {
    edited("a.json", "AMD", "<script>");
    edited("b.json", "rawData", "gone");
    assertEquals(ExitStatus.COULD_NOT_RUN, run("report", "--results", folder));
    String page = Files.readString(folder.resolve("index.html"));
    assertTrue(page.contains("&lt;script&gt;") && page.contains("Ntt.roundTrip[2048]"), page);
    assertFalse(page.contains("<script>"));
  }
}
