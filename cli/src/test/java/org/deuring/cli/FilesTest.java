package org.deuring.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people have them. Each holds a curve with CM by −4, and then one with CM by −15. */
class FilesTest {
  private static final String[] CM = {"cm", "--input", "-", "--json"};
  private static final List<String> EXPECTED = List.of("-4", "-15");
  private static final String SHEET =
      "Mes courbes 2024;;\n;;\nLabel;Field;AINVS\né;;y²=x³–x\n;;\nb;a^2-a-1;[1,-1,a,-2a,a]\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        # comment
        ellinit([1,0])

        y^2 + xy + ay = x^3 - x^2 - 2ax + a OVER a^2 - a - 1
        """,
        """
        Elliptic Curve defined by y^2 = x^3 + x over Rational Field
        Elliptic Curve defined by y^2 + x*y + z*y = x^3 + (-1)*x^2 + (-2*z)*x + z over Number Field in z \
        with defining polynomial x^2 - x - 1 with z = 1.618033988749895?
        """,
        """
        Elliptic Curve defined by y^2 = x^3 + x over Rational Field
        Elliptic Curve defined by y^2 + x*y + $.1*y = x^3 - x^2 - 2*$.1*x + $.1 over Number Field \
        with defining polynomial x^2 - x - 1 over the Rational Field
        """,
        """
        # Each entry in the following data list has the form:
        #    [Label, Base field, Weierstrass coefficients, j-invariant]

        "one"\t"2.0.4.1"\t[[0,0],[0,0],[0,0],[1,0],[0,0]]\t"1728,0"
        "two"\t"2.2.5.1"\t"1,0;-1,0;0,1;0,-2;0,1"\t"-52515,-85995"

        # Label --
        """,
        """
        // Search results
        columns := ["short_label", "field_label", "field_coeffs", "ainvs"];
        data := [*
        [*"one", "3.3.49.1", [1, -2, -1, 1], [[0,0,0],[0,0,0],[0,0,0],[1,0,0],[0,0,0]]*],
        [*"two", "2.2.5.1", [-1, -1, 1], [[1,0],[-1,0],[0,1],[0,-2],[0,1]]*]
        *];
        function MakeData()
        """,
        """
        \\\\ Search results
        columns = ["field_label", "jinv"];
        data = {[
        ["2.0.4.1", "1728,0"],
        ["2.2.5.1", "-52515,-85995"]
        ]};
        make_data() = data;
        """,
        """
        "=HYPERLINK(""https://example.org/a"", ""field_coeffs"")","=HYPERLINK(""https://example.org/b"", ""ainvs"")"
        "[0, 1]","[0, 0, 0, 1, 0]"
        "[-1, -1, 1]","[[1, 0], [-1, 0], [0, 1], [0, -2], [0, 1]]"
        """,
        """
        sep=,
        field,a1,a2,a3,a4,a6
        ,0,0,0,1,0
        field,a1,a2,a3,a4,a6
        a^2-a-1,1,-1,a,-2a,a
        """
      })
  void readsEachLayout(String file) {
    assertEquals(EXPECTED, Run.withInput(file, CM).column("discriminant"));
    assertEquals(EXPECTED, Run.withInput(file.replace("\n", "\r\n"), CM).column("discriminant"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "UTF-32LE",
        "windows-1252"
      })
  void readsEachEncodingAndLineEnding(String charset) {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      Run run = Run.withInput(SHEET.replace("\n", ending).getBytes(Charset.forName(charset)), CM);
      assertEquals(EXPECTED, run.column("discriminant"));
      assertEquals(List.of("é", "b"), run.column("label"));
    }
  }

  @Test
  void takesACodePageAndWarnsWithoutOne() {
    byte[] file = "label,j\nж,0\n".getBytes(Charset.forName("windows-1251"));
    assertTrue(Run.withInput(file, CM).err().contains("line 2 is not UTF-8"));
    assertEquals(
        List.of("ж"),
        Run.withInput(file, "cm", "--input", "-", "--json", "--encoding", "cp1251")
            .column("label"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "j\\n1.23457E+18 | rounded",
        "field;j\\na^2-5;1,728 | comma",
        "ainvs\\n1,728 | one number or a list",
        "field;ainvs\\na^2+1;[0,1] over a^2+2 | names the field",
        "Elliptic Curve defined by y^2 = x^3 + 1 over Finite Field of size 7 | a number field is needed",
        "ainvs\\nEllipticCurve(K, [1,0]) | the field K is only named",
        "j,j\\n1,2 | twice",
        "only words | no data"
      })
  void refusesWhatIsUnclear(String file, String cause) {
    Run run = Run.withInput(file.replace("\\n", "\n"), CM);
    assertEquals(2, run.status());
    assertTrue((run.out() + run.err()).contains(cause), run.out() + run.err());
  }

  @Test
  void goesOnAfterALineThatIsTooLong() {
    Run run = Run.withInput("j\n" + "7".repeat(70_000_000) + "\n0\n", CM);
    assertEquals(List.of("2", ""), run.column("line"));
    assertEquals("-3", run.column("discriminant").get(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv"})
  void tablesAreSafeInASpreadsheetAndReadBack(String format) {
    String input = "label\tj\n=1+1\t-15^3\n@x,\"y\"\t-262537412640768000\n";
    Run table = Run.withInput(input, "cm", "--input", "-", "--format", format);
    assertTrue(
        table.out().contains("'=1+1")
            && table.out().contains("'-15^3")
            && table.out().contains("'-2625"));
    assertEquals(Run.withInput(input, CM), Run.withInput(table.out(), CM));
  }

  @Test
  void anOutputFileIsReplacedOnlyByACompleteRun() throws IOException {
    Path file = Files.writeString(folder.resolve("out.txt"), "good");
    assertEquals(2, Run.of("cm", "--input", "no-such-file", "--output", file.toString()).status());
    assertEquals(2, Run.of("cm", "[0,0]", "--output", file.toString()).status());
    assertEquals("good", Files.readString(file));
    assertEquals(new Run(0, "", ""), Run.of("classpoly", "-4", "--output", file.toString()));
    assertEquals("x - 1728\n", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  /** Passing over it would answer for the curve over Q. */
  @Test
  void refusesAnObjectInAColumnThatIsRead() {
    Run run =
        Run.withInput(
            "{\"field\":{\"poly\":\"a^2+1\"},\"ainvs\":\"[1,0]\"}\n",
            "cm",
            "--input",
            "-",
            "--json");
    assertEquals(2, run.status());
    assertTrue(run.column("error").get(0).startsWith("field: "), run.out());
  }
}
