package org.deuring.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.deuring.cmmethod.CertificateVerifier;
import org.deuring.cmmethod.CurveInspector;
import org.deuring.cmmethod.OrderCertificate;
import org.deuring.cmmethod.Primality;
import org.deuring.cmmethod.Primality.Prime;
import org.deuring.cmmethod.PrimeProver;
import org.deuring.cmtest.FiniteCurveParser;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.schoof.EllipticCurve;
import org.junit.jupiter.api.Test;

class PrimalityTextTest {
  /** PARI/GP's primecert(nextprime(2^100)). */
  private static final String FROM_PARI =
      "[[1267650600228229401496703205653, 163837997412974, 40, 1267650600228229401496703205652,"
          + " [1183907847926367128451523059955, 287668573586683913367554394588]], [31691265005705730941467644817, 332684015574686, 2359586628, 0,"
          + " [16229226191332011356279866936, 1072486936770851004826985131]]]";

  private static Primality valid(String text) {
    Primality claim = PrimalityText.read(text);
    assertEquals(Optional.empty(), CertificateVerifier.fault(claim), text);
    return claim;
  }

  private static void assertRefused(String reason, String text) {
    String message =
        assertThrows(InvalidInputException.class, () -> PrimalityText.read(text)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Property(tries = 25, seed = "1")
  void readsWhatItWrites(@ForAll long seed, @ForAll @IntRange(min = 2, max = 200) int bits) {
    BigInteger p = BigInteger.probablePrime(bits, new Random(seed));
    Prime prime = (Prime) PrimeProver.standard().decide(p);
    assertEquals(prime, valid(PrimalityText.toJson(prime)));
    assertEquals(prime, valid(PrimalityText.toPari(prime)));
    String primo = PrimalityText.toPrimo(prime);
    assertEquals(p, valid(primo).n());
    assertEquals(valid(primo), valid(primo.replace("0x", "$").replace("\n", "\r\n")));
    for (BigInteger n : List.of(p.pow(2), p.shiftLeft(1))) {
      Primality composite = PrimeProver.standard().decide(n);
      assertEquals(composite, valid(PrimalityText.toJson(composite)));
    }
  }

  @Test
  void readsPariAsItIsPrinted() {
    assertEquals(valid(FROM_PARI), valid("%1 = " + FROM_PARI.replace(", ", ",\n ")));
    assertEquals(valid(FROM_PARI), valid("c = " + FROM_PARI + ";\n"));
    assertRefused("primecert(N, 1)", "[1267650600228229401496703205653, [2, 52203989]]");
    assertRefused("step 2 is not", "[[1,2,3,4,[5,6]],[1,2]]");
    assertRefused("whole vector", FROM_PARI.substring(0, 50));
    assertRefused("'t' must be an integer", "[[1,2.5,3,4,[5,6]]]");
  }

  @Test
  void readsEachKindOfPrimosSteps() {
    String text =
        "[PRIMO - Primality Certificate]\nFormat=4\n[Candidate]\nN=%s\n[1]\nS=%s\n%s\n[Signature]\n1=$00\n";
    for (String step :
        List.of(
            "1231320166920112605613 1068 B=$2",
            "1196732521781907195341 1038 Q=3",
            "105709851120199617827 86872 W=-0x5EB426F4\nJ=-0xD2F\nT=0x327EFF52981D8196F")) {
      Prime prime = (Prime) valid(text.formatted((Object[]) step.split(" ", -1)));
      assertEquals(prime, valid(PrimalityText.toJson(prime)));
      assertEquals(prime.n(), valid(PrimalityText.toPrimo(prime)).n());
    }
    assertThrows(
        InvalidInputException.class,
        () ->
            PrimalityText.toPari(
                (Prime)
                    valid(
                        text.formatted(
                            (Object[]) "1231320166920112605613 1068 B=$2".split(" ", -1)))));
    assertRefused("only 4 is read", text.replace("=4", "=3"));
    assertRefused("make no step", text.formatted(97, 2, "R=$3"));
    assertRefused("needs one number as B", text.formatted(97, 2, "B=2\nB=3"));
    assertRefused("appears twice", text.formatted(97, 2, "[1]"));
  }

  @Test
  void anOrderMustBeTheRowsOwn() {
    for (String field : List.of("2^89-1", "2^13", "101^3")) {
      EllipticCurve curve = FiniteCurveParser.ofOrder(field).parse("[1,0,0,2,3]").curve();
      OrderCertificate certificate =
          CurveInspector.standard().certify(curve, curve.order()).orElseThrow();
      String line = PrimalityText.toJson(certificate);
      assertEquals(
          certificate, PrimalityText.readOrder("{\"ainvs\":\"[1,0,0,2,3]\"," + line.substring(1)));
      for (String other :
          List.of(
              "\"order\":5",
              "\"trace\":0",
              "\"twistOrder\":5",
              "\"p\":7",
              "\"b\":4",
              "\"supersingular\":true",
              "\"ainvs\":\"[1,0,0,3,2]\"",
              "\"model\":\"[1,1,0,2,3]\"")) {
        assertThrows(
            InvalidInputException.class,
            () -> PrimalityText.readOrder("{" + other + "," + line.substring(1)),
            other);
      }
    }
  }
}
