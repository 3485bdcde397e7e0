package org.deuring.formats;

import org.deuring.cmtest.Certificate;
import org.deuring.formats.internal.Json;
import org.deuring.formats.internal.VerdictReader;
import org.deuring.formats.internal.VerdictWriter;

/** A certificate as one JSON object, with its format version. */
public final class CertificateJson {
  private CertificateJson() {}

  /** Returns the object that {@code deuring cm --json} writes under {@code certificate}. */
  public static String write(Certificate certificate) {
    return Json.write(json -> VerdictWriter.writeCertificate(json, certificate));
  }

  /**
   * Reads a certificate of any released version. That proves nothing: see {@link
   * org.deuring.cmtest.Verifier}.
   *
   * @throws org.deuring.montgomery.InvalidInputException if the text spells none out
   */
  public static Certificate read(String json) {
    return VerdictReader.certificate(Json.readObject(json));
  }
}
