package org.deuring.schoof;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.schoof.Point.Affine;
import org.deuring.schoof.Point.Infinity;
import org.jspecify.annotations.Nullable;

/**
 * The curve y² + a1·x·y + a3·y = x³ + a2·x² + a4·x + a6 over a finite field of any characteristic.
 * It is immutable and safe to share. Nothing here is constant-time, so keep secrets away from it.
 */
public final class EllipticCurve {
  final FiniteField field;
  final FieldElement a1;
  final FieldElement a2;
  final FieldElement a3;
  final FieldElement a4;
  final FieldElement a6;

  private EllipticCurve(List<FieldElement> a) {
    a1 = a.get(0);
    a2 = a.get(1);
    a3 = a.get(2);
    a4 = a.get(3);
    a6 = a.get(4);
    field = a1.field();
  }

  /**
   * Returns the curve of [a1, a2, a3, a4, a6], or of [A, B] for y² = x³ + A·x + B.
   *
   * @throws InvalidInputException if it is singular
   */
  public static EllipticCurve of(List<FieldElement> coefficients) {
    return ifSmooth(coefficients)
        .orElseThrow(
            () -> new InvalidInputException("the curve is singular: its discriminant is 0"));
  }

  /** Like {@link #of(List)}, but returns nothing for a singular curve. */
  public static Optional<EllipticCurve> ifSmooth(List<FieldElement> coefficients) {
    if (coefficients.size() == 2) {
      FieldElement zero = coefficients.get(0).field().zero();
      return ifSmooth(List.of(zero, zero, zero, coefficients.get(0), coefficients.get(1)));
    }
    if (coefficients.size() != 5) {
      throw new InvalidInputException(
          "a curve has 5 coefficients, or 2 in short form, not " + coefficients.size());
    }
    return Optional.of(new EllipticCurve(coefficients))
        .filter(curve -> !curve.discriminant().isZero());
  }

  /** Returns y² = x³ + a·x + b over F_p. */
  public static EllipticCurve of(BigInteger p, BigInteger a, BigInteger b) {
    FiniteField field = FiniteField.prime(p);
    return of(List.of(field.element(a), field.element(b)));
  }

  /** Returns the reduction of a curve with five or two integer coefficients. */
  public static EllipticCurve of(FiniteField field, long... coefficients) {
    FieldElement[] elements = new FieldElement[coefficients.length];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = field.element(coefficients[i]);
    }
    return of(List.of(elements));
  }

  /** Returns a curve with this j-invariant. */
  public static EllipticCurve withJInvariant(FieldElement j) {
    FiniteField field = j.field();
    FieldElement gap = j.minus(field.element(1728));
    if (j.isZero()) {
      return field.element(3).isZero() ? of(field, 1, 0) : of(field, 0, 0, 1, 0, 0);
    }
    if (gap.isZero()) {
      return of(field, 1, 0);
    }
    FieldElement a6 = gap.inverse().negate();
    return of(List.of(field.one(), field.zero(), field.zero(), a6.times(36), a6));
  }

  public FiniteField field() {
    return field;
  }

  /** Returns [a1, a2, a3, a4, a6]. */
  public List<FieldElement> coefficients() {
    return List.of(a1, a2, a3, a4, a6);
  }

  FieldElement b2() {
    return a1.square().plus(a2.times(4));
  }

  FieldElement b4() {
    return a1.times(a3).plus(a4.times(2));
  }

  FieldElement b6() {
    return a3.square().plus(a6.times(4));
  }

  FieldElement c4() {
    return b2().square().minus(b4().times(24));
  }

  public FieldElement discriminant() {
    FieldElement b2 = b2();
    FieldElement b4 = b4();
    FieldElement b6 = b6();
    FieldElement b8 =
        b2.times(a6).minus(a1.times(a3).times(a4)).plus(a2.times(a3.square())).minus(a4.square());
    return b2.times(b4.times(b6).times(9).minus(b2.times(b8)))
        .minus(b4.power(3).times(8))
        .minus(b6.square().times(27));
  }

  public FieldElement jInvariant() {
    return c4().power(3).dividedBy(discriminant());
  }

  /** Returns a curve whose order adds up with this one's to 2q + 2. */
  public EllipticCurve quadraticTwist() {
    SplittableRandom random = new SplittableRandom(0);
    boolean odd = field.order().testBit(0);
    FieldElement d = field.random(random);
    while (odd ? d.isSquare() : !solveForY(field.one(), d).isEmpty()) {
      d = field.random(random);
    }
    if (!odd) {
      return of(List.of(a1, a2.plus(d.times(a1.square())), a3, a4, a6.plus(d.times(a3.square()))));
    }
    FieldElement zero = field.zero();
    return of(
        List.of(
            zero,
            b2().times(d),
            zero,
            b4().times(8).times(d.square()),
            b6().times(16).times(d.power(3))));
  }

  public boolean contains(Point point) {
    return !(point instanceof Affine p)
        || p.y().times(p.y().plus(linearTerm(p.x()))).equals(cubic(p.x()));
  }

  /** Returns the points with this x-coordinate: none, one or two. */
  public List<Affine> pointsAt(FieldElement x) {
    return solveForY(linearTerm(x), cubic(x)).stream().map(y -> new Affine(x, y)).toList();
  }

  /** Returns the y with y² + b·y = c. */
  private List<FieldElement> solveForY(FieldElement b, FieldElement c) {
    if (!field.order().testBit(0)) {
      Poly equation = field.polynomials().of(List.of(c, b, field.one()));
      return equation.roots();
    }
    FieldElement shift = b.isZero() ? b : b.dividedBy(field.element(-2));
    return c.plus(shift.square())
        .squareRoot()
        .map(root -> root.isZero() ? List.of(shift) : List.of(shift.plus(root), shift.minus(root)))
        .orElse(List.of());
  }

  /** Returns a nearly uniform point, and the identity only if there is no other. */
  public Point randomPoint(RandomGenerator random) {
    // By Hasse's bound only fields of at most 4 elements can have a trivial group.
    if (field.order().bitLength() <= 3 && NaiveCount.trace(this).equals(field.order())) {
      return new Infinity();
    }
    while (true) {
      List<Affine> points = pointsAt(field.random(random));
      if (!points.isEmpty()) {
        return points.get(random.nextInt(points.size()));
      }
    }
  }

  public Point negate(Point point) {
    return GroupLaw.negate(this, checked(point));
  }

  public Point add(Point p, Point q) {
    return GroupLaw.add(this, checked(p), checked(q));
  }

  /** Returns n·point, for any integer n. */
  public Point multiply(Point point, BigInteger n) {
    return GroupLaw.multiply(this, checked(point), n);
  }

  /** Returns the number of points, the identity included. It is proven, not probable. */
  public BigInteger order() {
    return PointCounter.auto().count(this).order();
  }

  /** Returns the trace of Frobenius, q + 1 − order. */
  public BigInteger trace() {
    return PointCounter.auto().count(this).trace();
  }

  /** Decides this with proof, and without counting points. */
  public boolean isSupersingular() {
    return Supersingularity.holds(this);
  }

  /**
   * Returns the discriminant of the endomorphism ring of an ordinary curve, in a characteristic
   * above 3. This counts the points and factors trace² − 4q.
   *
   * @throws InvalidInputException for other curves, or if a prime above 1000 divides the conductor
   *     of Frobenius
   */
  public BigInteger endomorphismDiscriminant() {
    return endomorphismDiscriminant(BigInteger.ZERO);
  }

  /** Does the same faster, given a multiple of the answer: only that one's primes are explored. */
  public BigInteger endomorphismDiscriminant(BigInteger knownMultiple) {
    PointCount count = PointCounter.auto().count(this);
    if (count.supersingular() || field.characteristic().bitLength() <= 2) {
      throw new InvalidInputException("this needs an ordinary curve, in a characteristic above 3");
    }
    EllipticCurve model = shortModel();
    return Volcano.discriminant(new ShortForm(model.a4, model.a6), count.trace(), knownMultiple);
  }

  boolean isShort() {
    return a1.isZero() && a2.isZero() && a3.isZero();
  }

  /** Returns an isomorphic curve y² = x³ + A·x + B, in a characteristic above 3. */
  EllipticCurve shortModel() {
    if (isShort()) {
      return this;
    }
    FieldElement c6 = b2().times(b4().times(12).minus(c4())).minus(b6().times(216));
    return of(List.of(c4().times(-27), c6.times(-54)));
  }

  FieldElement linearTerm(FieldElement x) {
    return a1.times(x).plus(a3);
  }

  FieldElement cubic(FieldElement x) {
    return x.plus(a2).times(x).plus(a4).times(x).plus(a6);
  }

  private Point checked(Point point) {
    if (!contains(point)) {
      throw new InvalidInputException("the point is not on the curve");
    }
    return point;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EllipticCurve that && coefficients().equals(that.coefficients());
  }

  @Override
  public int hashCode() {
    return coefficients().hashCode();
  }

  @Override
  public String toString() {
    return coefficients() + " over " + field;
  }
}
