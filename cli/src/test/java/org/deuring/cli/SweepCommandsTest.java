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
