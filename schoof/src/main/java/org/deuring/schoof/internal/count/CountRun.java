package org.deuring.schoof.internal.count;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.CountMethod;
import org.deuring.schoof.PointCount;
import org.deuring.schoof.internal.group.NaiveCount;
import org.deuring.schoof.internal.group.Weierstrass;
import org.deuring.schoof.internal.padic.PadicCount;
import org.deuring.schoof.internal.sea.HasseInvariant;
import org.deuring.schoof.internal.sea.TraceSearch;
import org.deuring.schoof.internal.search.Candidates;
import org.deuring.schoof.internal.search.CountContext;
import org.deuring.schoof.internal.search.MatchAndSort;

/** One count: it checks the limits, takes the shortcuts, and picks the algorithm. */
public final class CountRun {
  // These two are measured by benchmark crossovers.

  /** From this many bits, looking for a shortcut and SEA's first steps save more than they cost. */
  public static final int SEA_BITS = 32;

  /** From this characteristic, the Hasse invariant costs more than the search that it saves. */
  public static int hasseLimit(int degree) {
    return degree == 1 ? 4000 : 20_000;
  }

  private static final int MAX_BSGS_BITS = 96;
  private static final int MAX_SCHOOF_BITS = 400;
  private static final int MAX_SEA_BITS = 660;

  /** Where Elkies's formulas do not apply, Schoof's steps take their place. */
  private static final int MAX_BITS_WITHOUT_ELKIES = 128;

  private final CountContext context;

  private CountRun(CountContext context) {
    this.context = context;
  }

  /** Returns nothing after an early abort. */
  public static Optional<PointCount> count(Weierstrass given, CountContext context) {
    Weierstrass curve = isCharacteristicAbove3(given.field) ? given.shortModel() : given;
    CountRun run = new CountRun(context);
    Optional<PointCount> count =
        context.method == CountMethod.AUTO ? run.automatic(curve) : run.by(context.method, curve);
    context.progress.accept(1);
    return count;
  }

  static PointCount result(Weierstrass curve, BigInteger trace, CountMethod method) {
    return new PointCount(
        curve.field.order().add(BigInteger.ONE).subtract(trace),
        trace,
        trace.mod(curve.field.characteristic()).signum() == 0,
        method);
  }

  private static boolean isCharacteristicAbove3(FiniteField field) {
    return field.characteristic().bitLength() > 2;
  }

  private Optional<PointCount> automatic(Weierstrass curve) {
    FiniteField field = curve.field;
    if (field.order().bitLength() >= SEA_BITS) {
      CountMethod method =
          field.degree() > 1 && field.characteristic().bitLength() <= 10
              ? CountMethod.PADIC
              : CountMethod.SEA;
      return Shortcuts.count(curve, context).or(() -> by(method, curve));
    }
    return isCharacteristicAbove3(field)
            && field.characteristic().longValue() < hasseLimit(field.degree())
            && !Candidates.isTiny(field)
        ? Optional.of(result(curve, HasseInvariant.trace(curve, context), CountMethod.HASSE))
        : by(CountMethod.BSGS, curve);
  }

  private Optional<PointCount> by(CountMethod method, Weierstrass curve) {
    FiniteField field = curve.field;
    if (method == CountMethod.PADIC) {
      return Optional.of(padic(curve));
    }
    if (method == CountMethod.BSGS) {
      if (Candidates.isTiny(field)) {
        return Optional.of(result(curve, NaiveCount.trace(curve), CountMethod.NAIVE));
      }

      requireBits(field, MAX_BSGS_BITS, "baby-step giant-step");
      return Optional.of(result(curve, MatchAndSort.trace(curve, List.of(), context), method));
    }
    if (!isCharacteristicAbove3(field)) {
      throw new InvalidInputException(
          "Schoof and SEA need a characteristic above 3: use auto, padic or bsgs");
    }
    int bits = field.order().bitLength();
    if (method == CountMethod.SCHOOF) {
      requireBits(field, MAX_SCHOOF_BITS, "Schoof's algorithm");
    } else if (curve.a4.isZero() || curve.a6.isZero()) {
      requireBits(
          field, MAX_BITS_WITHOUT_ELKIES, "SEA at j = 0 and 1728, where auto needs no time");
    } else if (field.characteristic().compareTo(BigInteger.valueOf(bits / 3)) < 0) {
      requireBits(field, MAX_BITS_WITHOUT_ELKIES, "so small a characteristic");
    } else {
      requireBits(field, MAX_SEA_BITS, "SEA");
    }
    return TraceSearch.trace(curve, method, context).map(t -> result(curve, t, method));
  }

  private PointCount padic(Weierstrass curve) {
    FiniteField field = curve.field;
    if (field.characteristic().bitLength() > PadicCount.PRIME_BITS) {
      throw new InvalidInputException(
          "the characteristic is past the limit of 2^"
              + PadicCount.PRIME_BITS
              + " for p-adic methods");
    }
    if (field.degree() == 1) {
      // Modulo p, the p-adic trace is the Hasse invariant.
      return Candidates.isTiny(field)
          ? result(curve, NaiveCount.trace(curve), CountMethod.NAIVE)
          : result(curve, HasseInvariant.trace(curve, context), CountMethod.HASSE);
    }
    FieldElement j = curve.jInvariant();
    return PadicCount.appliesTo(j)
        ? result(curve, PadicCount.trace(curve, context), CountMethod.PADIC)
        : Shortcuts.overSubfield(curve, j, 1, context);
  }

  private static void requireBits(FiniteField field, int limit, String scope) {
    // The bits of an element, so that F_{2^m} has m.
    int bits = field.order().subtract(BigInteger.ONE).bitLength();
    if (bits > limit) {
      throw new InvalidInputException(
          "a field of " + bits + " bits is past the limit of " + limit + " bits for " + scope);
    }
  }
}
