package org.deuring.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code construct}, {@code search} and {@code inspect}. */
class CurveCommandsTest {
  @Test
  void inspectReadsAndConfirmsWhatTheOthersWrite() {
    String built =
        Run.withInput(
                "p,discriminant,order\n2,,4\n3,,7\n59,-23,\n1009,,1010\n1000003,,1000033\n",
                "construct",
                "--input",
                "-",
                "--json")
            .out();
    String found = Run.of("search", "61", "--from", "2", "--json").out();
    assertEquals(
        "{\"p\":\"61\",\"b\":\"3\",\"ainvs\":\"[-3,3]\",\"order\":\"73\",\"twistOrder\":\"51\"}\n",
        found);
    Run run = Run.withInput(built + found, "inspect", "--input", "-", "--json");
    assertEquals(0, run.status(), run.out());
    assertEquals(List.of("true"), run.column("claimHolds").stream().distinct().toList());
    assertEquals(
        List.of("-7", "null", "-23", "null", "-33051"), run.column("discriminant").subList(0, 5));
  }

  @Test
  void writesTheDocumentedKeys() {
    JsonNode row = Run.of("inspect", "--p", "127", "[0,1]", "--json").rows().get(0);
    assertEquals("[\"18\",\"6\"]", row.path("structure").toString());
    assertEquals(
        "[{\"p\":\"2\",\"exponent\":2},{\"p\":\"3\",\"exponent\":3}]",
        row.path("orderFactors").toString());
    assertEquals(2, row.path("generators").size());
    assertEquals("148", row.path("twistOrder").asText());
    assertEquals("{}", row.path("unknown").toString());
    assertTrue(
        Run.of("inspect", "--p", "127", "[0,1]", "--format", "tsv")
            .out()
            .contains("\n\t108\t20\t"));
  }

  @Test
  void aPartialFactorisationIsShownAsSuch() {
    String[] args = {"inspect", "--p", "2^127-1", "[1,1]", "--effort", "0", "--json"};
    JsonNode row = Run.of(args).rows().get(0);
    assertTrue(
        row.path("orderFactors").isNull() && row.path("generators").isNull(), row.toString());
    assertTrue(row.path("unknown").path("orderFactors").asText().contains("digits"));
    assertTrue(row.path("partialFactors").has("composite"));
  }

  @Test
  void aFalseClaimHasStatusOneEvenWhereNoCountIsPossible() {
    Run run = Run.of("inspect", "--p", "2^1279-1", "[1,1]", "--order", "2^1279", "--json");
    assertEquals(1, run.status(), run.out());
    assertEquals(List.of("false"), run.column("claimHolds"));
    assertEquals(List.of("null"), run.column("order"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inspect secp112r1|0|The claimed order is true.",
        "inspect secp112r1 --order 7|1|The claimed order 7 is FALSE.",
        "inspect --p 127 [0,1] --order 27|1|it lacks the cofactor 4",
        "inspect --p 127 [0,1] --order 27 --cofactor 4|0|Z/18 x Z/6",
        "inspect --p 127 [0,1] --order 148|1|that of the twist",
        "inspect --p 2^89-1 [-1,0]|0|SUPERSINGULAR",
        "inspect --p 1019 [-1,0]|0|F_{q^2}",
        "inspect --p 5 [3,2]|0|ANOMALOUS",
        "inspect --p 7^2 [1,3]|0|with the modulus x^2",
        "inspect --p 2 --modulus 0x11b [1,0x21,0,0,0x53]|0|(0x",
        "inspect --p 2 [0,0,1,1,1]|0|trivial",
        "construct 59 --discriminant -23|0|72",
        "construct 59|2|give an order",
        "construct 57 --order 58|2|p: ",
        "construct 59 --discriminant -10^30|2|-10^12",
        "search 1009 --prime-twist|0|b = 293 ",
        "search 1009 --cofactor 0|2|not positive",
        "search --a 1|2|no p is given",
        "search 2^255-19 --prime-twist --from 7 --time-limit 0.5|2|can go on with --from "
      })
  void says(String command, int status, String words) {
    Run run = Run.of(command.split(" ", -1));
    assertTrue((run.out() + run.err()).contains(words), run.toString());
    assertEquals(status, run.status());
  }
}
