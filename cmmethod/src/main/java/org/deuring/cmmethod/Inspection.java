package org.deuring.cmmethod;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.deuring.cmmethod.internal.factor.Factorizer;
import org.deuring.cmmethod.internal.group.EmbeddingDegree;
import org.deuring.cmmethod.internal.group.GroupStructure;
import org.deuring.cmmethod.internal.group.OrderCertifier;
import org.deuring.montgomery.IntegerFactors.Partial;
import org.deuring.montgomery.LimitException;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.poly.FieldElement;
import org.deuring.schoof.CountMethod;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.Point;
import org.deuring.schoof.PointCounter;
import org.deuring.schoof.internal.ring.EndomorphismRing;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link CurveInspector} can prove about a curve over F_q. The order is known from the
 * start. Each other result is computed when it is first asked for, and then kept, so a caller pays
 * only for what it uses. Results depend on the curve and the effort alone. It is safe to share.
 */
public final class Inspection {
  private final EllipticCurve curve;
  private final BigInteger order;
  private final @Nullable CountMethod method;
  private final Factorizer factorizer;
  private final PointCounter counter;
  private final PrimeProver prover;
  private final int effort;
  private final GroupStructure group;
  private @Nullable Finding<BigInteger> embeddingDegree;
  private @Nullable Finding<BigInteger> discriminant;
  private @Nullable Finding<OrderCertificate> certificate;

  Inspection(
      EllipticCurve curve,
      BigInteger order,
      @Nullable CountMethod method,
      Factorizer factorizer,
      PointCounter counter,
      PrimeProver prover,
      int effort) {
    this.curve = curve;
    this.order = order;
    this.method = method;
    this.factorizer = factorizer;
    this.counter = counter;
    this.prover = prover;
    this.effort = effort;
    group = new GroupStructure(curve, order, factorizer);
  }

  /** Returns the curve. */
  public EllipticCurve curve() {
    return curve;
  }

  /** Returns the number of points, the identity included. */
  public BigInteger order() {
    return order;
  }

  /**
   * Returns how the points were counted, or nothing if a claim and some points proved the order.
   */
  public Optional<CountMethod> countMethod() {
    return Optional.ofNullable(method);
  }

  /** Returns the trace of Frobenius, q + 1 − order. */
  public BigInteger trace() {
    return curve.field().order().add(ONE).subtract(order);
  }

  /** Returns the order of the quadratic twist, q + 1 + trace. */
  public BigInteger twistOrder() {
    return order.add(trace().shiftLeft(1));
  }

  /** Tells whether the characteristic divides the trace. */
  public boolean isSupersingular() {
    return trace().mod(curve.field().characteristic()).signum() == 0;
  }

  /** Tells whether the order is q. Over a prime field, discrete logarithms are then easy. */
  public boolean isAnomalous() {
    return trace().equals(ONE);
  }

  /**
   * Returns the primes of the order that the effort finds, and the composite that is left, or 1.
   */
  public synchronized Partial orderFactors() {
    return group.orderFactors();
  }

  /**
   * Returns the orders of the cyclic factors, largest first: [n], or [n1, n2] where n2 &gt; 1
   * divides n1, or none for the trivial group. Only gcd(order, q − 1) has to be factored.
   */
  public synchronized Finding<List<BigInteger>> structure() {
    return group.structure();
  }

  /**
   * Returns a basis: independent points whose orders are those of {@link #structure}. The whole
   * order has to be factored.
   */
  public synchronized Finding<List<Point.Affine>> generators() {
    return group.generators();
  }

  /**
   * Returns the order of a point.
   *
   * @throws org.deuring.montgomery.InvalidInputException if it is not on the curve
   */
  public synchronized Finding<BigInteger> orderOf(Point point) {
    return group.orderOf(point);
  }

  /**
   * Returns the order of q modulo the largest prime factor r of the order: a pairing maps the
   * points of order r into the extension of that degree. It is undefined if r is the
   * characteristic.
   */
  public synchronized Finding<BigInteger> embeddingDegree() {
    if (embeddingDegree == null) {
      embeddingDegree = EmbeddingDegree.of(curve.field(), orderFactors(), factorizer);
    }
    return embeddingDegree;
  }

  /**
   * Returns the order of q modulo the prime order r of a subgroup. The group's order need not be
   * factored. It is undefined unless r is a prime factor of that, and not the characteristic.
   */
  public synchronized Finding<BigInteger> subgroupEmbeddingDegree(BigInteger r) {
    return EmbeddingDegree.ofSubgroup(curve.field(), order, r, factorizer);
  }

  /**
   * Returns the discriminant of the endomorphism ring. It is undefined if that is a quaternion
   * order.
   */
  public synchronized Finding<BigInteger> discriminant() {
    if (discriminant == null) {
      discriminant =
          isSupersingular()
              ? new Finding.Undefined<>("a supersingular curve has a quaternion order")
              : ordinaryDiscriminant();
    }
    return discriminant;
  }

  /** Returns what {@link CurveInspector#certify} does, from the factors that are known by now. */
  public synchronized Finding<OrderCertificate> certificate() {
    if (certificate == null) {
      certificate = OrderCertifier.of(curve, order, factorizer, prover);
    }
    return certificate;
  }

  private Finding<BigInteger> ordinaryDiscriminant() {
    EndomorphismRing ring =
        new EndomorphismRing(
            factorizer::factor, counter, Inspection::isRootOfClassPolynomial, effort);
    try {
      return new Finding.Known<>(ring.discriminant(curve, trace(), BigInteger.ZERO));
    } catch (LimitException outOfReach) {
      return new Finding.Unknown<>(String.valueOf(outOfReach.getMessage()));
    }
  }

  private static boolean isRootOfClassPolynomial(long d, FieldElement j) {
    return ClassPolynomials.hilbert(d, j.field().characteristic())
        .over(j.field())
        .evaluate(j)
        .isZero();
  }
}
