/**
 * The stored formats: verdicts with their certificates, proofs of primes and orders, and the
 * checkpoints of a census. Each carries a version, and every later release reads it.
 *
 * <pre>{@code
 * Curve curve = Curve.parse("[1,-1,a,-2*a,a] over a^2-a-1");
 * String stored = CertificateJson.write(Cm.decide(curve).proof().orElseThrow());
 * System.out.println(CertificateJson.read(stored)); // ClassPolynomial[discriminant=-15]
 *
 * String line = VerdictJson.write(curve, Cm.decide(curve));
 * Optional<String> fault = Verifier.fault(VerdictJson.readCurve(line), VerdictJson.read(line));
 * System.out.println(fault.isEmpty()); // true
 * }</pre>
 */
package org.deuring.formats;
