package org.deuring.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.deuring.cmtest.Census;
import org.deuring.cmtest.Certificate;
import org.deuring.cmtest.Certificate.Reduction;
import org.deuring.cmtest.Cm;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Sweep;
import org.deuring.cmtest.Verdict;
import org.deuring.cmtest.Verifier;
import org.deuring.montgomery.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  @Test
  void eachKindOfCertificateIsReadBack() {
    Reduction reduction = new Reduction(101, 23, -10);
    for (Certificate certificate :
        List.of(
            new Certificate.FrobeniusFields(reduction, new Reduction(109, 11, -10)),
            new Certificate.NonIntegralJ(BigInteger.TEN.pow(2000)),
            new Certificate.ClassPolynomial(-15),
            new Certificate.NoClassPolynomial(),
            new Certificate.NonSolvableImage(7, List.of(reduction)))) {
      assertEquals(certificate, CertificateJson.read(CertificateJson.write(certificate)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"version\":1,\"kind\":\"class-polynomial\"",
        "{\"version\":1,\"kind\":\"no-class-polynomial\"} {}",
        "{\"version\":2,\"kind\":\"no-class-polynomial\"}",
        "{\"version\":1,\"kind\":\"class-polynomial\",\"discriminant\":-15.0}",
        "{\"version\":1,\"kind\":\"class-polynomial\",\"discriminant\":-15,\"discriminant\":-20}"
      })
  void refusesWhatIsNoCertificate(String text) {
    assertThrows(InvalidInputException.class, () -> CertificateJson.read(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1,1]",
        "[1,-1,a,-2*a,a] over a^2-a-1",
        "[sqrt(2),sqrt(-3)]",
        "[a+b,0] over a^2-2,b^2-7"
      })
  void aStoredVerdictVerifies(String text) {
    Curve curve = Curve.parse(text);
    String line = VerdictJson.write(curve, Cm.decide(curve));
    assertEquals(curve, VerdictJson.readCurve(line));
    assertEquals(Cm.decide(curve), VerdictJson.read(line));
    assertEquals(
        Optional.empty(), Verifier.fault(VerdictJson.readCurve(line), VerdictJson.read(line)));
  }

  @Test
  void aVerdictThatIsNotProvenStaysSo() {
    Curve curve = Curve.parseJ("-3375");
    assertEquals(
        new Verdict.Probable(true, -7),
        VerdictJson.read(VerdictJson.write(curve, Cm.probable(curve))));
    assertTrue(
        VerdictJson.read(VerdictJson.write(curve, new Verdict.Undecided("no")))
            instanceof Verdict.Undecided);
  }

  @Test
  void readsTheCurveFromEachOfItsKeys() {
    assertEquals(Curve.parseJ("8000"), VerdictJson.readCurve("{\"j\":8000}"));
    assertEquals(
        Curve.parse("[a,1] over a^2+1"),
        VerdictJson.readCurve("{\"field\":[1,0,1],\"ainvs\":[\"a\",1]}"));
    assertEquals(2, VerdictJson.readCurve("{\"minpoly\":\"x^2-2\"}").field().degree());
    assertThrows(
        InvalidInputException.class,
        () -> VerdictJson.readCurve("{\"j\":\"sqrt(2)\",\"absoluteField\":\"x^2-3\"}"));
  }

  @Test
  void aCheckpointIsReadBackForItsCurveAlone() {
    Curve curve = Curve.of(1, 1);
    Census census = Sweep.of(curve).census(0, 500);
    byte[] stored = new CheckpointFormat(curve).write(census);
    assertEquals(
        census, new CheckpointFormat(curve).read(new ByteArrayInputStream(stored), "stored"));
    byte[] damaged = new String(stored, UTF_8).replace("500", "501").getBytes(UTF_8);
    assertThrows(
        InvalidInputException.class,
        () -> new CheckpointFormat(curve).read(new ByteArrayInputStream(damaged), "damaged"));
    assertThrows(
        InvalidInputException.class,
        () -> new CheckpointFormat(Curve.of(1, 2)).read(new ByteArrayInputStream(stored), "other"));
  }
}
