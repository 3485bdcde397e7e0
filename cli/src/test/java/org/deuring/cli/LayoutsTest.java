package org.deuring.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and code from elsewhere. Each holds a curve with CM by −4, and then one with CM by −7. */
class LayoutsTest {
  private static final String[] CM = {"cm", "--input", "-", "--json"};

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 a 1 [0,0,0,3,0] 0 4\n2\tb\t1\t[0,0,0,-35,98]\t0\t2\n",
        "1 a 1 8 {2} [0,0,0,3,0]\n2 b 1 [0,0,0,-35,98] [[0,0,0,1,1]] [1,2,3,4,5]\n",
        "1a1 [0,0,0,3,0] [0]\n2.b1 [0,0,0,-35,98] [-7,2,3,4,5]\n",
        "[\"1a1\",[0,0,0,3,0],[]]\n[\"2b1\",[0,0,0,-35,98],[[1,2]]]\n",
        """
        2.2.8.1 9.1 a 1 (3) 9 0,0;0,0;0,0;0,3;0,0 1728,0 (1) 1 {y}^2={x}^{3}+3a{x} -4 [] 1
        2.0.3.1 9.1 CMb 2 (3) 9 0,0;0,0;0,0;-35,0;98,0 -3375,0 (1) 1 eq -7 [] 1
        """,
        "u:[2,2]:[0,0,0,3,0]:[]\nv:[2,3,5,7,11]:[0,0,0,-35,98]:[]\n",
        "u:9:[0,0,0,a,0]/(a^2-2):[[2],[[1]]]\nv:7:[x^3-35*x+98]:[[7],[[1]]]\n",
        "[3,0]:1\n[-35,98]:2\n",
        "label:primes:ainvs\nu:[2,3,5,7,11]:[0,0,0,3,0]\nv:[]:[0,0,0,-35,98]\n",
        "name,A,B\nu,3,0\nv,-35,98\n",
        "[{\"j\":1728},{\"ainvs\":[-35,98]}]",
        "[\n  [3, 0],\n  \"y^2 = x^3 - 35x + 98\"\n]\n",
        "{\n  \"j\": 1728\n}\n{\n  \"j\": -3375\n}\n",
        "lmfdb_label,jinv\n32.a3,\"[1728, 1]\"\n49.a4,\"[-3375, 1]\"\n",
        """
        # [Label, Base field, Base field defining polynomial, j-invariant]
        "u"\t"3.1.23.1"\t[-1, -1, 0, 1]\t[1728, 0, 0]
        "v"\t"2.2.5.1"\t[-1, -1, 1]\t[-3375, 0]
        """,
        "[j,0] over j^2-2\n[0,0,0,-35,98]\n",
        """
        // Magma
        R<x> := PolynomialRing(Rationals()); K<a> := NumberField(R![-2, 0, 1]);
        E := EllipticCurve([K![0,0], K![0,0], K![0,0],
            K![0,1], K![0,0]]);
        R<x> := PolynomialRing(Rationals()); K<a> := NumberField(R![-2, 0, 0, 1]);
        E := EllipticCurve([K![-35,0,0], K![98,0,0]]);
        """
      })
  void readsEachLayoutAndVerifiesWhatItWrites(String file) {
    Run run = Run.withInput(file, CM);
    assertEquals(List.of("-4", "-7"), run.column("discriminant"), run.out() + run.err());
    assertEquals(
        List.of("true", "true"), Run.withInput(run.out(), "verify", "-", "--json").column("valid"));
  }

  @Test
  void labelsAreThoseOfTheTables() {
    String file = "37 a 1 [0,0,0,1,1] 0\n2.2.8.1 9.1 a 2 (3) 9 0,0;0,0;0,0;0,3;0,0 1728,0\n";
    assertEquals(List.of("37a1", "2.2.8.1-9.1-a2"), Run.withInput(file, CM).column("label"));
  }

  /** With a³ = 2, the curve [a, 1] has j = 13824/35. */
  @Test
  void aTableOverALargerFieldNeedsThePolynomialThatItWasMadeWith() {
    String file = "3.1.108.1 9.1 a 1 (3) 9 0,0,0;0,0,0;0,0,0;0,1,0;1,0,0 13824/35,0,0 (1)\n";
    assertTrue(Run.withInput(file, CM).out().contains("--field"));
    assertEquals(0, Run.withInput(file, "cm", "--input", "-", "--field", "x^3-2").status());
    assertTrue(
        Run.withInput(file, "cm", "--input", "-", "--field", "x^3-4")
            .err()
            .contains("the very polynomial"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "37.a1 | labels are not looked up",
        "11 a 1 11 a 2 | not looked up",
        "1,2,3,4 | expected [a1",
        "smith,17 | no list of numbers",
        "0.25 17 | decimal point",
        "3.3.49.1 9.1 a 1 (3) 9 0,0,0;0,0,0;0,0,0;0,1,0;1,0,0 0,0,0 | --field",
        "u:[1,2,3,4,5]:[0,0,0,1,1] | field 2 or field 3"
      })
  void aFileInNoLayoutGetsOneMessage(String line, String cause) {
    Run run = Run.withInput((line + "\n").repeat(2000), CM);
    assertEquals(new Run(2, "", run.err()), run);
    assertEquals(1, run.err().lines().count());
    assertTrue(run.err().contains(cause), run.err());
    assertFalse(run.err().contains("spreadsheet"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[0,1]\\nK = nfinit(x^2+1) | no curve follows",
        "[0,1]\\ny2=x3+1 | neither",
        "a,b\\n(38),90 | may mean 38 or -38",
        "j\\n(3375) | may mean 3375 or -3375",
        "p,a,b\\n7,1,1 | lies over a finite field",
        "label,jinv\\n2.2.5.1-31.1-a1,\"[8000, 1]\" | 2 coordinates",
        "j\\n[8000,1] | 2 coordinates",
        "[\\n{\"j\":0},\\n{\"j\":1, | cut short on line 4"
      })
  void nothingIsPassedOverInSilence(String file, String cause) {
    Run run = Run.withInput(file.replace("\\n", "\n"), CM);
    assertEquals(2, run.status());
    assertTrue((run.out() + run.err()).contains(cause), run.out() + run.err());
  }

  @Test
  void theReadersHaveNoLimitsOfTheirOwn() {
    assertEquals(
        List.of("false"), Run.withInput("{\"j\":" + "7".repeat(1_000_001) + "}", CM).column("cm"));
    String cell = " ".repeat(17 << 20) + "[0,1]";
    assertEquals(
        List.of("-3"),
        Run.withInput("label,ainvs\nu,\"" + cell + "\"\n", CM).column("discriminant"));
  }

  @Test
  void theOutputNamesAFieldOrModelThatTheInputDoesNot() {
    Run run = Run.of("cm", "--field", "a^2-2,b^2-a", "--json", "y^2=2x^3+b");
    assertEquals(List.of("b^4 - 2"), run.column("absoluteField"));
    assertEquals(List.of("[0, 0, 0, 0, 4*b]"), run.column("model"));
    assertEquals(1, Run.withInput(run.out().replace("4*b", "5*b"), "verify", "-").status());
    assertEquals(1, Run.withInput(run.out().replace("b^4 - 2", "b^4 - 3"), "verify", "-").status());
  }
}
