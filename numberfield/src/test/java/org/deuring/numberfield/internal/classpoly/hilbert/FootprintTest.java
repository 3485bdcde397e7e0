package org.deuring.numberfield.internal.classpoly.hilbert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.ClassPolynomials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The estimates rest on how products are computed, so real JVMs hold them to it. */
class FootprintTest {
  @ParameterizedTest
  @CsvSource({"-5311180, 0, 720", "-299999, 10000, 780"})
  void theNamedHeapIsEnough(String d, String modulusBits, String degree) throws IOException {
    String refusal = inHeap("-Xmx24m", d, modulusBits);
    assertTrue(refusal.matches("the class polynomial .* needs more memory .* -Xmx\\d+m"), refusal);
    assertEquals(degree, inHeap(refusal.substring(refusal.indexOf("-Xmx")), d, modulusBits));
  }

  private static String inHeap(String option, String d, String modulusBits) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java, option, "-XX:+UseSerialGC", "-cp", path, Job.class.getName(), d, modulusBits)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
  }

  static final class Job {
    private Job() {}

    public static void main(String[] args) {
      long d = Long.parseLong(args[0]);
      int bits = Integer.parseInt(args[1]);
      BigInteger modulus = BigInteger.ONE.shiftLeft(bits).add(BigInteger.ONE);
      try {
        System.out.println(
            (bits == 0 ? ClassPolynomials.hilbert(d) : ClassPolynomials.hilbert(d, modulus))
                .degree());
      } catch (InvalidInputException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
