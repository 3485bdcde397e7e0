package org.deuring.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimeCommandsTest {
  private static Run verify(String text) {
    return Run.withInput(text, "verify", "-", "--json");
  }

  @Test
  void provesEachRowOfAFile() {
    Run run = Run.withInput("97\n2^89-1\n561\n2^67-1\n1\n", "prime", "--input", "-", "--json");
    assertEquals(List.of("true", "true", "false", "false", ""), run.column("prime"));
    assertEquals(2, run.status());
    assertEquals(List.of("true", "true", "true", "true", ""), verify(run.out()).column("valid"));
    String swapped =
        run.out()
            .replace("\"n\":\"97\"", "\"n\":\"91\"")
            .replace("\"561\"", "\"563\"")
            .replace("\"base\":\"3\"", "\"base\":\"2\"")
            .replace("\"s\":", "\"z\":");
    assertEquals(List.of("false", "false", "false", "false", ""), verify(swapped).column("valid"));
    assertTrue(Run.of("prime", "2^89-1").out().startsWith("Prime.\nProven: "));
    assertTrue(Run.of("prime", "561").out().startsWith("Composite.\nProven: 3 divides it."));
  }

  @Test
  void readsSeveralCertificatesOfOtherProgramsFromOneFile() {
    String pari = Run.of("prime", "2^107-1", "--export", "pari").out();
    String primo = Run.of("prime", "2^127-1", "--export", "primo").out();
    Run run =
        verify(
            "\\\\ from GP\n"
                + pari
                + "91\n"
                + pari.replace(", ", ",\n")
                + primo
                + primo.replace("N=0x7", "N=0x3"));
    assertEquals(List.of("true", "false", "true", "true", "false"), run.column("valid"));
    assertEquals(1, run.status());
    assertTrue(verify(pari.substring(0, 70)).column("error").get(0).contains("whole vector"));
    assertTrue(Run.of("prime", "7", "--export", "magma").err().contains("pari, primo"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count --p 2^89-1 [1,1]",
        "count --p 101^2 [0,1]",
        "count --p 2 --modulus 0x11b [1,1,0,0,0x53]",
        "count secp112r1",
        "count --p 103 y^2=x^3+x+5",
        "inspect secp112r2",
        "search 2^89-1",
        "construct --order 10^30",
        "construct --p 2^127-1 --discriminant -3",
        "construct --p 3 --order 7"
      })
  void certifiesAnOrder(String command) {
    Run run = Run.of((command + " --certify --json").split(" ", -1));
    assertEquals(List.of("true"), verify(run.out()).column("valid"), run.out() + run.err());
    assertEquals(
        List.of("false"), verify(run.out().replaceFirst("\"order\":\"", "$01")).column("valid"));
    assertEquals(
        List.of("false"),
        verify(run.out().replace("\"order\":\"", "\"order\":\"1")).column("valid"));
    assertTrue(Run.of((command + " --certify").split(" ", -1)).out().contains("\nCertified"));
  }

  @Test
  void saysWhereThereIsNoCertificate() {
    Run run = Run.of("count", "--p", "2^255-19", "[3,5]", "--certify", "--effort", "0", "--json");
    assertEquals(0, run.status());
    assertTrue(run.column("uncertified").get(0).contains("not factored far enough"));
    assertEquals(List.of("the order has no certificate"), verify(run.out()).column("reason"));
    assertTrue(
        Run.of("count", "--p", "103", "[1,5]", "--certify", "--format", "tsv")
            .out()
            .contains("\tcertificate\t"));
    assertFalse(
        Run.of("count", "--p", "103", "[1,5]", "--format", "tsv").out().contains("certificate"));
  }

  @Test
  void findsAFieldForAnOrder() {
    Run run = Run.of("construct", "--order", "10^20", "--json");
    assertEquals(
        List.of("100000000000000000000"),
        Run.withInput(run.out(), "count", "--input", "-", "--json").column("order"));
    assertTrue(
        Run.of("construct", "--order", "1000003", "--discriminant", "-7")
            .err()
            .contains("no prime field"));
    assertTrue(Run.of("construct", "--discriminant", "-7").err().contains("no p is given"));
  }

  @Test
  void storedCertificatesKeepOpening() {
    Run run = Run.of("verify", "src/test/resources/primes-v1.jsonl", "--json");
    assertEquals(Collections.nCopies(6, "true"), run.column("valid"));
  }
}
