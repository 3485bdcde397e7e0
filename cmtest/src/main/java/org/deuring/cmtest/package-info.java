/**
 * Decides, with a proof, whether an elliptic curve over a number field has complex multiplication.
 *
 * <p>Make a {@link org.deuring.cmtest.Curve}, and give it to {@link org.deuring.cmtest.Cm} or
 * another {@link org.deuring.cmtest.CmMethod}. {@link org.deuring.cmtest.Verifier} checks the
 * certificate.
 *
 * <pre>{@code
 * Curve curve = Curve.parse("[1,-1,a,-2*a,a] over a^2-a-1");
 * Verdict verdict = Cm.decide(curve);
 * if (verdict instanceof Verdict.HasCm cm) {
 *   System.out.println(cm.discriminant()); // -15
 * }
 * System.out.println(verdict.proof().orElseThrow()); // ClassPolynomial[discriminant=-15]
 * System.out.println(Verifier.fault(curve, verdict).isEmpty()); // true
 * }</pre>
 *
 * <p>A {@link org.deuring.cmtest.Sweep} finds the traces of Frobenius over a range of norms. This
 * curve is bad at 11.
 *
 * <pre>{@code
 * Sweep sweep = Sweep.of(Curve.of(0, -1, 1, 0, 0));
 * List<Long> traces = new ArrayList<>();
 * sweep.forEachGood(2, 13, (p, norm, trace) -> traces.add(trace));
 * System.out.println(traces); // [-2, -1, 1, -2, 4]
 * System.out.println(sweep.census(2, 1000).good()); // 167
 * }</pre>
 *
 * <p>Its {@link org.deuring.cmtest.Conductor} tells how it reduces there.
 *
 * <pre>{@code
 * LocalData local = Conductor.of(Curve.of(0, -1, 1, 0, 0)).primes().get(0);
 * System.out.println(local.reduction() + " " + local.kodaira()); // SPLIT I1
 * }</pre>
 */
package org.deuring.cmtest;
