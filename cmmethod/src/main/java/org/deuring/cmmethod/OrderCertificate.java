package org.deuring.cmmethod;

import java.math.BigInteger;
import java.util.List;
import org.deuring.poly.FieldElement;
import org.deuring.schoof.EllipticCurve;

/**
 * A proof of the number of points of a curve over F_q, which {@link CertificateVerifier} checks
 * without a count. The orders of some points, on the curve or its quadratic twist, leave no other
 * number in Hasse's interval.
 *
 * @param primes the characteristic, and the primes at which those orders are to be found
 * @param points their x-coordinates. One that has no y on the curve stands for a point of the twist
 */
public record OrderCertificate(
    EllipticCurve curve,
    BigInteger order,
    List<Primality.Prime> primes,
    List<FieldElement> points) {
  /** Copies the lists. */
  public OrderCertificate {
    primes = List.copyOf(primes);
    points = List.copyOf(points);
  }
}
