package org.deuring.formats;

import org.deuring.cmmethod.Finding;
import org.deuring.cmmethod.OrderCertificate;
import org.deuring.cmmethod.Primality;
import org.deuring.formats.internal.Json;
import org.deuring.formats.internal.OrderFormat;
import org.deuring.formats.internal.PariCertificate;
import org.deuring.formats.internal.PrimalityFormat;
import org.deuring.formats.internal.PrimoCertificate;

/**
 * Proofs of primality and of orders as text: the lines that {@code deuring prime --json} and {@code
 * --certify --json} write, and the certificates of PARI and Primo. Text that is none of them throws
 * {@link org.deuring.montgomery.InvalidInputException}.
 *
 * <p>What is read proves nothing: see {@link org.deuring.cmmethod.CertificateVerifier}.
 */
public final class PrimalityText {
  private PrimalityText() {}

  /** Returns one line of JSON, without a line break. */
  public static String toJson(Primality answer) {
    return object(json -> PrimalityFormat.write(json, answer));
  }

  /** Returns one line of JSON, without a line break. */
  public static String toJson(OrderCertificate certificate) {
    return object(json -> OrderFormat.write(json, new Finding.Known<>(certificate)));
  }

  private static String object(Json.Content keys) {
    return Json.write(
        json -> {
          json.writeStartObject();
          keys.writeTo(json);
          json.writeEndObject();
        });
  }

  /**
   * Returns the vector that PARI's {@code primecertisvalid} takes. Every step must be elliptic, as
   * those of {@link org.deuring.cmmethod.PrimeProver} are.
   */
  public static String toPari(Primality.Prime prime) {
    return PariCertificate.write(prime);
  }

  /** Returns a file in Primo's format 4. */
  public static String toPrimo(Primality.Prime prime) {
    return PrimoCertificate.write(prime);
  }

  /** Reads a claim in any of the three formats. */
  public static Primality read(String text) {
    String start = text.stripLeading();
    if (start.startsWith("{")) {
      return PrimalityFormat.read(Json.readObject(text));
    }
    return start.startsWith(PrimoCertificate.HEADING)
        ? PrimoCertificate.read(text)
        : PariCertificate.read(text);
  }

  /** Reads the certificate in a line. The line's own curve and order must agree with it. */
  public static OrderCertificate readOrder(String line) {
    return OrderFormat.read(Json.readObject(line));
  }
}
