package org.deuring.schoof.internal.padic;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.deuring.montgomery.internal.Heap;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.internal.factor.Coordinates;
import org.deuring.runtime.internal.BoundedCache;
import org.deuring.runtime.internal.Workers;
import org.deuring.schoof.internal.check.PointCheck;
import org.deuring.schoof.internal.group.Weierstrass;
import org.deuring.schoof.internal.sea.HasseInvariant;
import org.deuring.schoof.internal.search.Candidates;
import org.deuring.schoof.internal.search.CountContext;
import org.jspecify.annotations.Nullable;

/**
 * Counts over an extension of a small prime field. By Hasse's bound the trace is known once it is
 * known modulo a power of p above 4√q. A fault would then pass unseen, so {@link PointCheck} tries
 * every count on a point.
 */
public final class PadicCount {
  /** Above this, products of digits would overflow. */
  public static final int PRIME_BITS = 16;

  /**
   * {@link WordLift} is the faster one up to this many digits in an element, the degree times the
   * rows: ExtensionCountBenchmark.
   */
  static final int WORD_DIGITS = 2400;

  /** Preparing a field costs as much as a count or several, and can hold many megabytes. */
  private static final BoundedCache<FiniteField, AtomicReference<@Nullable SoftReference<Prepared>>>
      PREPARED = new BoundedCache<>(16);

  private PadicCount() {}

  /**
   * Tells whether p is 2, 3, 5, 7 or 13, where the canonical lift takes the place of deformation.
   */
  public static boolean lifts(FiniteField field) {
    return field.characteristic().bitLength() <= 4
        && LiftEquation.hasGenusZero(field.characteristic().intValue());
  }

  /** Tells whether the field's method takes this j. The one or two that it does not lie in F_p. */
  public static boolean appliesTo(FieldElement j) {
    FiniteField field = j.field();
    return lifts(field)
        ? !j.equals(field.element(LiftEquation.supersingularJ(field.characteristic().intValue())))
        : !j.isZero() && !j.equals(field.element(1728));
  }

  /** Returns about how much of the heap a count needs at the least. */
  public static double bytes(FiniteField field) {
    int p = field.characteristic().intValueExact();
    int n = field.degree();
    int precision = precision(field);
    double rowBytes = 8.0 * new Radix(p, n, precision).rows;
    double elements = lifts(field) ? 50 + 7 * p : 60 + 5 * Math.sqrt(n);
    double table =
        Math.min(PowerTable.MAX_BYTES, rowBytes * n * 2 * Math.sqrt((double) p * precision));
    // Each term of the series has its digits, and a BigInteger while it is computed.
    double series = 4.0 * p * (precision + 2) * (rowBytes + 80 + field.order().bitLength() / 16.0);
    return PointCheck.bytes(field) + rowBytes * n * elements + (lifts(field) ? 0 : table + series);
  }

  /** Returns the exponent of p modulo which the trace is computed. */
  static int precision(FiniteField field) {
    double digitBits = Logarithms.log2(field.characteristic());
    return (int) Math.ceil(field.degree() / 2.0 + 2 / digitBits);
  }

  /**
   * Takes a curve that it {@link #appliesTo}, over a proper extension, in short form for p &gt; 3.
   */
  public static BigInteger trace(Weierstrass curve, FieldElement j, CountContext context) {
    Prepared prepared = prepared(curve.field, context.workers);
    BigInteger bound = prepared.bound;
    BigInteger trace =
        prepared.method.trace(curve, j, context).add(bound).mod(prepared.modulus).subtract(bound);
    if (trace.compareTo(bound) > 0 || !prepared.check.admits(curve, j, trace)) {
      throw new IllegalStateException("the p-adic trace of " + curve + " fails its check");
    }
    return trace;
  }

  /** Finds the trace modulo p^{@link #precision}. */
  private interface Method {
    BigInteger trace(Weierstrass curve, FieldElement j, CountContext context);
  }

  /** Short tables serve the first counts over a field, and long ones are bought for the rest. */
  private static final class InWords implements Method {
    /** By then, short tables have cost about as much more as long ones take to make. */
    private static final int COUNTS_WITH_SHORT_TABLES = 4;

    /** The words in one row of a long table, which should stay in the second cache. */
    private static final int TABLE_WORDS = 1 << 17;

    /** Twice what all long tables hold at the most. */
    private static final double TABLE_BYTES = 40e6;

    private final LiftEquation equation;
    private final AtomicLong counts = new AtomicLong();
    private final WordLift lift;

    InWords(FiniteField field, LiftEquation equation) {
      this.equation = equation;
      lift = new WordLift(field, equation, (int) (2 * Math.sqrt(field.degree())));
    }

    @Override
    public BigInteger trace(Weierstrass curve, FieldElement j, CountContext context) {
      if (counts.getAndIncrement() == COUNTS_WITH_SHORT_TABLES && Heap.fits(TABLE_BYTES)) {
        lift.lengthenTables(TABLE_WORDS / curve.field.degree());
      }
      return equation.trace(lift.logOfNorm(equation.start(j)), residue(curve));
    }
  }

  private record Prepared(Method method, PointCheck check, BigInteger modulus, BigInteger bound) {}

  private static Prepared prepared(FiniteField field, Workers workers) {
    var slot = PREPARED.get(field, unused -> new AtomicReference<>());
    SoftReference<Prepared> held = slot.get();
    Prepared value = held == null ? null : held.get();
    if (value == null) {
      value =
          new Prepared(
              method(field, workers),
              new PointCheck(field),
              field.characteristic().pow(precision(field)),
              Candidates.hasseBound(field));
      slot.set(new SoftReference<>(value));
    }
    return value;
  }

  private static Method method(FiniteField field, Workers workers) {
    if (!lifts(field)) {
      Deformation family = new Deformation(field, precision(field), workers);
      return (curve, j, context) ->
          family.trace(j, context).multiply(BigInteger.valueOf(curve.twistSign()));
    }
    LiftEquation equation = new LiftEquation(field, precision(field));
    if (field.degree() * WordLift.radix(field, equation).rows <= WORD_DIGITS) {
      return new InWords(field, equation);
    }
    CanonicalLift lift = new CanonicalLift(field, equation, workers);
    return (curve, j, context) ->
        equation.trace(lift.logOfNorm(equation.start(j), context), residue(curve));
  }

  /** Returns the trace modulo p, or modulo 4 for p = 2. */
  private static int residue(Weierstrass curve) {
    return switch (curve.field.characteristic().intValue()) {
      // The curve y² + xy = x³ + a6 has a point of order 4, and 4 divides q.
      case 2 -> curve.twistSign() & 3;
      case 3 -> Coordinates.norm(curve.b2()).toBigInteger().intValue();
      default -> HasseInvariant.residue(curve).values()[0];
    };
  }
}
