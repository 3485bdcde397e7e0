package org.deuring.schoof;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FiniteField;

/** One count: it checks the limits, takes the shortcuts, and picks the algorithm. */
final class CountRun {
  // These two are measured by benchmark crossovers.

  /** From this many bits, looking for a shortcut and SEA's first steps save more than they cost. */
  static final int SEA_BITS = 32;

  /** From this characteristic, the Hasse invariant costs more than the search that it saves. */
  static int hasseLimit(int degree) {
    return degree == 1 ? 4000 : 20_000;
  }

  private static final int MAX_BSGS_BITS = 96;
  private static final int MAX_SCHOOF_BITS = 400;
  private static final int MAX_SEA_BITS = 660;

  /** In characteristic 2 and 3 there is only baby-step giant-step. */
  private static final int MAX_BITS_WITHOUT_SEA = 67;

  /** Where Elkies's formulas do not apply, Schoof's steps take their place. */
  private static final int MAX_BITS_WITHOUT_ELKIES = 128;

  private static final int ABORT_PRIMES_BELOW = 100;

  final PointCounter options;
  final SplittableRandom random;
  private final BigInteger cofactor;

  CountRun(PointCounter options, BigInteger cofactor) {
    this.options = options;
    this.cofactor = cofactor;
    random = new SplittableRandom(options.seed);
  }

  /** Tells whether the caller wants no count when this prime divides the order. */
  boolean abortsAt(int prime) {
    return prime < ABORT_PRIMES_BELOW && Words.remainder(cofactor, prime) != 0;
  }

  Optional<PointCount> count(EllipticCurve given) {
    EllipticCurve curve = isCharacteristicAbove3(given.field) ? given.shortModel() : given;
    Optional<PointCount> count =
        options.method == CountMethod.AUTO ? automatic(curve) : by(options.method, curve);
    options.progress.accept(1);
    return count.filter(found -> !hasUnwantedFactor(found.order()));
  }

  private boolean hasUnwantedFactor(BigInteger order) {
    for (int p = 2; p < ABORT_PRIMES_BELOW && cofactor.signum() != 0; p = (int) Primes.next(p)) {
      if (abortsAt(p) && Words.remainder(order, p) == 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCharacteristicAbove3(FiniteField field) {
    return field.characteristic().bitLength() > 2;
  }

  private Optional<PointCount> automatic(EllipticCurve curve) {
    FiniteField field = curve.field;
    if (field.order().bitLength() >= SEA_BITS) {
      CountMethod method = isCharacteristicAbove3(field) ? CountMethod.SEA : CountMethod.BSGS;
      return Shortcuts.count(curve, this).or(() -> by(method, curve));
    }
    return isCharacteristicAbove3(field)
            && field.characteristic().longValue() < hasseLimit(field.degree())
            && !Candidates.isTiny(field)
        ? Optional.of(PointCount.of(curve, HasseInvariant.trace(curve, this), CountMethod.HASSE))
        : by(CountMethod.BSGS, curve);
  }

  private Optional<PointCount> by(CountMethod method, EllipticCurve curve) {
    FiniteField field = curve.field;
    if (method == CountMethod.BSGS) {
      if (Candidates.isTiny(field)) {
        return Optional.of(PointCount.of(curve, NaiveCount.trace(curve), CountMethod.NAIVE));
      }

      if (!isCharacteristicAbove3(field)) {
        requireBits(
            field, MAX_BITS_WITHOUT_SEA, "characteristics 2 and 3, unless j lies in a subfield");
      }
      requireBits(field, MAX_BSGS_BITS, "baby-step giant-step");
      return Optional.of(PointCount.of(curve, MatchAndSort.trace(curve, List.of(), this), method));
    }
    if (!isCharacteristicAbove3(field)) {
      throw new InvalidInputException(
          "Schoof and SEA need a characteristic above 3: use auto or bsgs");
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
    return TraceSearch.trace(curve, method, this).map(t -> PointCount.of(curve, t, method));
  }

  private static void requireBits(FiniteField field, int limit, String scope) {
    if (field.order().bitLength() > limit) {
      throw new InvalidInputException(
          "a field of "
              + field.order().bitLength()
              + " bits is past the limit of "
              + limit
              + " bits for "
              + scope);
    }
  }
}
