package org.deuring.cmmethod;

import java.util.Optional;
import org.deuring.cmmethod.internal.verify.OrderCheck;
import org.deuring.cmmethod.internal.verify.PrimeCheck;

/**
 * Checks proofs of primality and of a curve's order. It runs no code of the searches that find
 * them, and rests on no probability. A number of over 16,384 bits throws a {@link
 * org.deuring.montgomery.SizeLimitException}.
 */
public final class CertificateVerifier {
  private CertificateVerifier() {}

  /** Returns why this does not prove what it claims, or nothing if it does. */
  public static Optional<String> fault(Primality claim) {
    return PrimeCheck.fault(claim);
  }

  /** Returns why this does not prove the order, or nothing if it does. */
  public static Optional<String> fault(OrderCertificate certificate) {
    return OrderCheck.fault(certificate);
  }
}
