package org.deuring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.deuring.cli.output.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written, and what is never lost. */
class OutputTest {
  private static final String POSIX = "Windows has neither permission bits nor signals.";

  @TempDir Path folder;

  private Path good() throws IOException {
    return Files.writeString(folder.resolve("out"), "good");
  }

  private List<Path> parts() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".part")).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv"})
  void aFailedRunLeavesAGoodFile(String format) throws IOException {
    Path file = good();
    assertEquals(
        2, Run.of("cm", "[0,0]", "--format", format, "--output", file.toString()).status());
    assertEquals(List.of(), parts());
    assertEquals(
        2,
        Run.withInput(
                "[0,0]\n", "cm", "--input", "-", "--format", format, "--output", file.toString())
            .status());
    assertEquals("good", Files.readString(file));
  }

  @Test
  void aRunThatIsCutShortStaysBesideTheFile() throws IOException {
    Path file = good();
    Run json =
        Run.withInput(
            "[\n{\"j\":0},\n{\"j\":", "cm", "--input", "-", "--json", "--output", file.toString());
    assertTrue(
        json.err().contains("the results so far are in " + parts().get(0).toRealPath()),
        json.err());
    assertTrue(Files.readString(parts().get(0)).contains("\"discriminant\":-3"));
    assertEquals(
        2,
        Run.of(
                "traces",
                "[1,1]",
                "--bound",
                "1e15",
                "--time-limit",
                "1",
                "--output",
                file.toString())
            .status());
    assertEquals(2, parts().size());
    assertEquals("good", Files.readString(file));
  }

  @Test
  void aBatchWithABadRowIsComplete() throws IOException {
    Path file = good();
    assertEquals(
        2,
        Run.withInput("[0,0]\n[0,1]\n", "cm", "--input", "-", "--json", "--output", file.toString())
            .status());
    assertEquals(2, Files.readAllLines(file).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--output", "--plot"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = POSIX)
  void keepsPermissionsReadOnlyFilesAndLinks(String option) throws IOException {
    Path file = good();
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r-----"));
    assertTrue(census(option, file).err().contains("read-only"));
    assertEquals("good", Files.readString(file));

    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw--w----"));
    assertEquals(0, census(option, file).status());
    assertEquals("rw--w----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));

    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("later"));
    assertEquals(0, census(option, link).status());
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(Files.readString(file), Files.readString(folder.resolve("later")));
    assertEquals(
        2,
        census(option, Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"))).status());
  }

  private static Run census(String option, Path file) {
    return Run.of("census", "[1,1]", "--bound", "50", option, file.toString());
  }

  @Test
  void twoOptionsCannotShareAFile() {
    String file = folder.resolve("both").toString();
    assertTrue(
        Run.of("census", "[1,1]", "--bound", "50", "--output", file, "--checkpoint", file)
            .err()
            .contains("of its own"));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = POSIX)
  void aSignalLeavesTheFinishedRowsAndSaysWhere() throws Exception {
    Path file = good();
    Path input = Files.writeString(folder.resolve("in"), "j\tbound\n0\t50\n0\t1e15\n");
    Path errors = folder.resolve("err");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "census",
                "--json",
                "--threads",
                "1",
                "--input",
                input.toString(),
                "--output",
                file.toString())
            .redirectError(errors.toFile())
            .start();
    while (process.isAlive() && (parts().isEmpty() || Files.size(parts().get(0)) == 0)) {
      Thread.sleep(20);
    }
    process.destroy();
    assertEquals(143, process.waitFor());
    assertTrue(
        Files.readString(errors).contains(parts().get(0).getFileName().toString()),
        Files.readString(errors));
    assertEquals(1, Files.readAllLines(parts().get(0)).size());
    assertEquals("good", Files.readString(file));
  }

  /** The pipe is a real one, so the message is in the system's own language. */
  @ParameterizedTest
  @CsvSource({"cm --j 0, 0", "traces --j 0 --bound 1e15, 0", "cm --json --j 1/0, 2"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "There Java's own pipes are sockets.")
  void aClosedPipeEndsTheRunWithTheStatusSoFar(String args, int status) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      assertEquals(
          status,
          Main.run(
              new Streams(new ByteArrayInputStream(new byte[0]), out, System.err),
              args.split(" ")));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "007",
        "1.10",
        "1e5",
        ".5",
        "(2)",
        "$5",
        "TRUE",
        "MAR1",
        "Sep-2",
        "-0",
        "1234567890123456"
      })
  void aSpreadsheetLeavesLabelsAlone(String label) {
    Run table =
        Run.withInput("label\tj\n" + label + "\t0\n", "cm", "--input", "-", "--format", "csv");
    assertTrue(table.out().contains("\n'" + label + ","), table.out());
    assertEquals(
        List.of(label), Run.withInput(table.out(), "cm", "--input", "-", "--json").column("label"));
  }

  @Test
  void tablesPassNoEscapeCharacters() {
    Run table =
        Run.withInput(
            "label\tj\n17\u001b[2J\u009b\t0\n".getBytes(UTF_8),
            "cm",
            "--input",
            "-",
            "--format",
            "tsv");
    assertTrue(table.out().contains("17\\u001b[2J\\u009b"), table.out());
    assertFalse(table.out().contains("\u001b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cm --j -9603 | j = -9603 over Q",
        "cm --j 10^99999 | j = <a number of 332190 bits> over Q",
        "cm --minpoly 2x^2-4 | j a root of x^2 - 2",
        "cm --minpoly-a x-1 --minpoly-b x^2-2 | A a root of x - 1, and B of x^2 - 2",
        "cm --field a^2-2,b^2-a [a,b] | [0, 0, 0, b^2, b] over b^4 - 2, where a = b^2",
        "galois y^2=4x^3+1 --ell 5 | [0, 0, 0, 0, 16] over Q, modulo 5",
        "census --j √5 --bound 9 | j = sqrt5 over sqrt5^2 - 5",
        "traces [1,1] --bound 9 | [0, 0, 0, 1, 1] over Q",
        "count --p 2 --modulus 0x25 [1,a+1,0,0,0x6] | [1, 0x3, 0, 0, 0x6] over GF(2^5, modulus=x^5 + x^2 + 1)",
        "decompose --field Q(i) 2^2+1 | 5 over i^2 + 1, where sqrt(-1) = i",
        "ideal [2,1+sqrt(-5)] | [2, gen + 1] over gen^2 + 5, where sqrt(-5) = gen"
      })
  void eachTextAnswerShowsWhatWasUnderstood(String args, String understood) {
    Run run = Run.of(args.split(" "));
    assertTrue(run.out().contains("Read as " + understood + ".\n"), run.out() + run.err());
  }

  @Test
  void theTimeLimitFailsOneRow() {
    Run run =
        Run.withInput(
            "j\tbound\n0\t1e15\n0\t50\n", "census", "--input", "-", "--json", "--time-limit", "2");
    assertEquals(List.of("no answer within the time limit of 2 s", ""), run.column("error"));
    assertEquals(List.of("", "15"), run.column("ideals"));
    assertEquals(2, run.status());
    assertTrue(Run.of("cm", "--j", "0", "--time-limit", "0").err().contains("positive"));
  }
}
