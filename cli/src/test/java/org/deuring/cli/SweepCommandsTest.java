package org.deuring.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandsTest {
  /** A census of j = −3375 to 10^4, as the first release wrote it. */
  private static final Path VERSION_1 = Path.of("src/test/resources/checkpoint-v1.json");

  @TempDir Path folder;

  private static Run census(String j, String bound, Path checkpoint) {
    return Run.of(
        "census", "--j", j, "--bound", bound, "--json", "--checkpoint", checkpoint.toString());
  }

  @Test
  void resumesFromWhatAnEarlierReleaseWrote() throws IOException {
    Path file = Files.copy(VERSION_1, folder.resolve("run.json"));
    Run fresh = Run.of("census", "--j", "-3375", "--bound", "3e4", "--json");
    assertEquals(fresh, census("-15^3", "3e4", file));
    assertTrue(Files.readString(file).contains("\"bound\":30000"));
    assertEquals(fresh, census("-3375", "3e4", file));
  }

  @Test
  void refusesAndKeepsACheckpointThatDoesNotFit() throws IOException {
    Path file = Files.copy(VERSION_1, folder.resolve("run.json"));
    assertTrue(census("8000", "3e4", file).err().contains("another curve"));
    assertTrue(census("-3375", "1e3", file).err().contains("covers the norms from 0 to 10000"));
    assertEquals(Files.readString(VERSION_1), Files.readString(file));
    Files.writeString(file, Files.readString(file).replace("\"ideals\":1", "\"ideals\":2"));
    assertTrue(census("-3375", "3e4", file).err().contains("damaged"));
    Files.writeString(file, "my notes");
    assertEquals(2, census("-3375", "3e4", file).status());
    assertEquals("my notes", Files.readString(file));
  }

  @Test
  void eachKindOfCensusResumesOnlyItsOwnCheckpoints() throws IOException {
    Path old = Files.copy(VERSION_1, folder.resolve("old.json"));
    Path minimal =
        Files.copy(Path.of("src/test/resources/checkpoint-v2.json"), folder.resolve("new.json"));
    assertTrue(census("-3375", "3e4", minimal).err().contains("counts on minimal models"));
    assertTrue(minimalCensus("--checkpoint=" + old).err().contains("counts on the given model"));
    assertEquals(minimalCensus("--count-points"), minimalCensus("--checkpoint=" + minimal));
    assertEquals(0, census("-3375", "3e4", old).status());
    assertTrue(Files.readString(old).contains("\"version\":1,"));
    assertTrue(Files.readString(minimal).contains("\"bound\":30000"));
  }

  private static Run minimalCensus(String option) {
    return Run.of("census", "--minimal", "--j", "-3375", "--bound", "3e4", "--json", option);
  }

  @Test
  void minimalIsAFlagOrAColumn() {
    String curve = "[0,-4,8,-160,-1280]";
    Run run = Run.of("traces", "--minimal", curve, "--bound", "11", "--json");
    assertEquals(List.of("-2", "-1", "1", "-2", "1"), run.column("trace"));
    assertEquals(List.of("true", "true", "true", "true", "false"), run.column("good"));
    assertTrue(
        Run.of("traces", curve, "--bound=11", "--minimal").out().endsWith("11\t1\t1\t(11)\tbad\n"));
    Run batch =
        Run.withInput(
            "bound\tminimal\n11\tTRUE\n11\tfalse\n11\t\n11\tmaybe\n",
            "census",
            curve,
            "--input",
            "-",
            "--json");
    assertEquals(List.of("4", "3", "3", ""), batch.column("good"));
    assertEquals("minimal: it must be true or false", batch.column("error").get(3));
  }

  @Test
  void findsConductors() {
    assertEquals(
        """
        The conductor has norm 11.
        (11)^1  with e = 1, f = 1: split, I5, Tamagawa number 5, minimal discriminant valuation 5
        Read as [0, -4, 8, -160, -1280] over Q.
        """,
        Run.of("conductor", "[0,-4,8,-160,-1280]").out());
    JsonNode row = Run.of("conductor", "[0,0,1,0,-7]", "--json").rows().get(0);
    assertEquals("27", row.get("conductorNorm").textValue());
    assertEquals(
        "[{'p':'3','e':1,'f':1,'generators':['3','3'],'exponent':3,'kodaira':'IV*','tamagawa':3,"
            + "'reduction':'additive','discriminantValuation':9}]",
        row.get("primes").toString().replace('"', '\''));
  }

  @Test
  void plotsAreWellFormedWhateverTheTitleOrRange() throws Exception {
    Path file = folder.resolve("plot.svg");
    for (String bound : List.of("0", "5", "1e4")) {
      assertEquals(
          0, Run.of("census", "[1,\u000b1]", "--bound", bound, "--plot", file.toString()).status());
      assertEquals(
          "svg",
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(file.toFile())
              .getDocumentElement()
              .getTagName());
      assertTrue(!Files.readString(file).contains("NaN"));
    }
  }

  @Test
  void listsTracesAndGoesOnAfterABadRow() {
    Run run =
        Run.withInput(
            "label\tainvs\tbound\nbad\t[0,0]\t9\ngood\t[0,-1,1,0,0]\t13\n",
            "traces",
            "--input",
            "-",
            "--json");
    assertEquals(2, run.status());
    assertEquals(List.of("", "-2", "-1", "1", "-2", "null", "4"), run.column("trace"));
    assertEquals(List.of("", "2", "3", "5", "7", "11", "13"), run.column("p"));
    assertEquals(
        """
        # Read as [0, 0, 0, a, 1] over 2*a^2 + 1.
        p\tf\ttrace\tideal
        67\t1\t-3\t(67, 2*a + 47)
        67\t1\t-4\t(67, 2*a + 20)
        """,
        Run.of("traces", "--field", "2a^2+1", "[a,1]", "--from", "67", "--bound", "67").out());
  }

  @Test
  void reproducesThePapersTables() {
    List<JsonNode> rows = Run.of("tables", "--json").rows();
    assertEquals(17, rows.size());
    rows.forEach(
        row -> assertEquals(row.get("published").asDouble(), row.get("ratio").asDouble(), 0.0001));
  }

  @Test
  void factorsIdeals() {
    assertEquals(
        """
        (2, a + 1)^2  with e = 2, f = 1
        (3, a + 1)^1  with e = 1, f = 1
        Read as [6, 2*a + 2] over a^2 + 5.
        """,
        Run.of("ideal", "--field", "a^2+5", "[6,2+2a]").out());
    assertEquals(
        "{\"ideals\":[{\"p\":\"3\",\"e\":1,\"f\":2,\"generators\":[\"3\",\"3\"]}]}\n",
        Run.of("decompose", "--field", "a^2+1", "--prime", "3", "--json").out());
  }
}
