package org.example;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deuring.cmtest.Cm;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Verdict;
import org.deuring.cmtest.Verifier;
import org.deuring.formats.VerdictJson;
import org.deuring.schoof.EllipticCurve;

/** Decides CM, stores the certificate, reads it back and verifies it; and counts points. */
public final class Example {
  private Example() {}

  public static void main(String[] args) throws IOException {
    Curve curve = Curve.parse("[1,-1,a,-2*a,a] over a^2-a-1");
    Verdict verdict = Cm.decide(curve);
    if (verdict instanceof Verdict.HasCm cm) {
      System.out.println("CM by " + cm.discriminant());
    }

    Path file = Path.of("verdict.json");
    Files.writeString(file, VerdictJson.write(curve, verdict) + "\n");
    String stored = Files.readString(file);
    System.out.println(
        Verifier.fault(VerdictJson.readCurve(stored), VerdictJson.read(stored))
            .orElse("The stored certificate is valid"));

    BigInteger p = BigInteger.TWO.pow(127).subtract(BigInteger.ONE);
    System.out.println(EllipticCurve.of(p, BigInteger.ONE, BigInteger.ONE).order() + " points");
  }
}
