package org.deuring.cmtest.internal.sweep;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.deuring.cmtest.TraceConsumer;
import org.deuring.cmtest.internal.local.Fibre;
import org.deuring.cmtest.internal.local.LocalCurve;
import org.deuring.cmtest.internal.reduction.CurveModel;
import org.deuring.cmtest.internal.reduction.WeierstrassInvariants;
import org.deuring.cmtest.internal.sweep.SegmentResult.AtIdeal;
import org.deuring.montgomery.internal.lanes.PrimeLanes;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.internal.lanes.QuadraticTraces;
import org.jspecify.annotations.Nullable;

/** A curve prepared for a sweep: exactly for any one ideal, and as digits for the lanes. */
final class SweepModel {
  final NumberField field;
  private final List<NumberFieldElement> coefficients;

  /** Lanes take only primes that do not divide this: no denominator, and no leading coefficient. */
  final double[] exceptional;

  /** No prime above this is exceptional. */
  final long exceptionalBound;

  /** The derivative of the field's polynomial, and A and B of an integral short model. */
  final double[][] derivative;

  final double[][] a;
  final double[][] b;

  private final CurveModel curve;
  private final ToLongFunction<CurveModel> cmTest;
  private @Nullable LocalCurve local;
  private long cmDiscriminant;
  private boolean tested;

  SweepModel(CurveModel curve, ToLongFunction<CurveModel> cmTest) {
    this.curve = curve;
    this.cmTest = cmTest;
    field = curve.field();
    coefficients = curve.coefficients();
    BigInteger special = field.polynomial().leadingCoefficient();
    for (NumberFieldElement c : coefficients) {
      special = special.multiply(c.polynomial().denominator());
    }
    exceptional = PrimeLanes.digits(special);
    exceptionalBound = special.abs().min(BigInteger.valueOf(PrimeLanes.LIMIT)).longValueExact();
    derivative = digits(field.polynomial().derivative());
    WeierstrassInvariants invariants = WeierstrassInvariants.of(coefficients);
    // Scaling by u, whose primes are all exceptional, changes no reduction.
    NumberFieldElement c4 = invariants.c4();
    NumberFieldElement c6 = invariants.c6();
    BigInteger u = c4.polynomial().denominator().multiply(c6.polynomial().denominator());
    a = digits(c4.times(-27).times(field.element(u.pow(4))).polynomial().numerator());
    b = digits(c6.times(-54).times(field.element(u.pow(6))).polynomial().numerator());
  }

  private static double[][] digits(IntegerPolynomial f) {
    return f.coefficients().stream().map(PrimeLanes::digits).toArray(double[][]::new);
  }

  /** Returns the proven discriminant, or 0. The test runs once, when lanes first need it. */
  synchronized long cmDiscriminant() {
    if (!tested) {
      cmDiscriminant = cmTest.applyAsLong(curve);
      tested = true;
    }
    return cmDiscriminant;
  }

  private synchronized LocalCurve local() {
    if (local == null) {
      local = new LocalCurve(coefficients);
    }
    return local;
  }

  AtIdeal traceAt(PrimeIdeal ideal, boolean minimal) {
    Optional<EllipticCurve> reduced = CurveModel.reduce(coefficients, ideal);
    if (reduced.isPresent()) {
      return new AtIdeal(ideal, QuadraticTraces.trace(reduced.get()), false);
    }
    if (!minimal) {
      return new AtIdeal(ideal, TraceConsumer.BAD, false);
    }
    Fibre fibre = local().at(ideal);
    return new AtIdeal(ideal, fibre.trace(), fibre.smooth() == null);
  }
}
