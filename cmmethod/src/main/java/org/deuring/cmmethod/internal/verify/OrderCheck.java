package org.deuring.cmmethod.internal.verify;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.deuring.cmmethod.OrderCertificate;
import org.deuring.cmmethod.Primality;
import org.deuring.montgomery.internal.PerfectPowers;
import org.deuring.montgomery.internal.SquareRoots;
import org.deuring.poly.FieldElement;
import org.deuring.runtime.internal.Interrupts;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.Point;
import org.deuring.schoof.internal.group.Weierstrass;

/**
 * Gathers what points say of a claimed order N. If ℓ^k divides the order of a point that N kills,
 * the true order is N modulo ℓ^k. The same holds on the twist, since both orders add up to 2q + 2.
 * It serves one thread.
 */
public final class OrderCheck {
  /** Up to this size points may not tell (Cremona and Sutherland), so they are counted. */
  private static final BigInteger LISTED_FIELDS = BigInteger.valueOf(49);

  private final EllipticCurve curve;
  private final BigInteger order;
  private final BigInteger middle;
  private final BigInteger bound;

  /** The true order is the claimed one modulo this. */
  private BigInteger modulus = ONE;

  /** A point on the curve or its twist, and the claimed order of that side. */
  public record Sample(EllipticCurve side, Point point, BigInteger order) {
    public boolean isKilled() {
      return side.multiply(point, order).isInfinity();
    }
  }

  public OrderCheck(EllipticCurve curve, BigInteger order) {
    this.curve = curve;
    this.order = order;
    middle = curve.field().order().add(ONE);
    bound = SquareRoots.floor(curve.field().order().shiftLeft(2));
  }

  public static Optional<String> fault(OrderCertificate certificate) {
    OrderCheck check = new OrderCheck(certificate.curve(), certificate.order());
    if (!check.isPossible()) {
      return Optional.of(
          "the order is past Hasse's bound, or is not what listing the points gives");
    }
    List<BigInteger> primes = certificate.primes().stream().map(Primality::n).toList();
    if (!primes.contains(certificate.curve().field().characteristic())) {
      return Optional.of("the characteristic is not among the proven primes");
    }
    for (Primality.Prime prime : certificate.primes()) {
      Optional<String> fault = PrimeCheck.fault(prime);
      if (fault.isPresent()) {
        return Optional.of("prime " + (primes.indexOf(prime.n()) + 1) + ": " + fault.get());
      }
    }
    for (FieldElement x : certificate.points()) {
      Sample sample = check.sample(x).filter(Sample::isKilled).orElse(null);
      if (sample == null) {
        return Optional.of(
            "the order does not kill point "
                + (certificate.points().indexOf(x) + 1)
                + ", or that has the order 2");
      }
      for (BigInteger prime : primes) {
        var unused = check.learn(sample, prime);
      }
    }
    return check.isSettled()
        ? Optional.empty()
        : Optional.of("the points leave another order in Hasse's interval");
  }

  private boolean isListed() {
    return curve.field().order().compareTo(LISTED_FIELDS) <= 0;
  }

  public boolean isPossible() {
    return isInInterval(order) && (!isListed() || curve.order().equals(order));
  }

  private boolean isInInterval(BigInteger n) {
    return n.subtract(middle).abs().compareTo(bound) <= 0;
  }

  /** Takes an order that {@link #isPossible}. */
  public boolean isSettled() {
    return isListed() || settles(modulus);
  }

  /** Tells whether knowing the order modulo this would leave no other. */
  public boolean settles(BigInteger step) {
    return !isInInterval(order.add(step)) && !isInInterval(order.subtract(step));
  }

  public BigInteger twistOrder() {
    return middle.shiftLeft(1).subtract(order);
  }

  /**
   * Returns a point at x on a twist by a square or a non-square, or nothing at a point of order 2.
   */
  public Optional<Sample> sample(FieldElement x) {
    List<Point.Affine> own = curve.pointsAt(x);
    if (!own.isEmpty()) {
      return own.size() == 1 ? Optional.empty() : Optional.of(new Sample(curve, own.get(0), order));
    }
    Weierstrass model = Weierstrass.of(curve.coefficients());
    FieldElement zero = curve.field().zero();
    FieldElement h = model.linearTerm(x);
    EllipticCurve twist;
    Point point;
    if (curve.field().order().testBit(0)) {
      FieldElement d = h.square().plus(model.cubic(x).times(4));
      twist =
          EllipticCurve.of(
              List.of(
                  zero,
                  model.b2().times(d),
                  zero,
                  model.b4().times(d.square()).times(8),
                  model.b6().times(d.power(3)).times(16)));
      point = twist.point(x.times(d).times(4), d.square().times(4));
    } else {
      FieldElement c = model.cubic(x).dividedBy(h.square());
      twist =
          EllipticCurve.of(
              List.of(
                  model.a1,
                  model.a2.plus(c.times(model.a1.square())),
                  model.a3,
                  model.a4,
                  model.a6.plus(c.times(model.a3.square()))));
      point = twist.point(x, zero);
    }
    return Optional.of(new Sample(twist, point, twistOrder()));
  }

  /**
   * Takes a sample that {@link Sample#isKilled}, and a prime. Tells whether that added anything.
   */
  public boolean learn(Sample sample, BigInteger prime) {
    int exponent = PerfectPowers.valuation(sample.order, prime);
    if (exponent <= PerfectPowers.valuation(modulus, prime)) {
      return false;
    }
    BigInteger before = modulus;
    BigInteger power = ONE;
    for (Point point = sample.side.multiply(sample.point, sample.order.divide(prime.pow(exponent)));
        !point.isInfinity();
        point = sample.side.multiply(point, prime)) {
      Interrupts.check();
      power = power.multiply(prime);
    }
    modulus = modulus.multiply(power.divide(power.gcd(modulus)));
    return !modulus.equals(before);
  }
}
