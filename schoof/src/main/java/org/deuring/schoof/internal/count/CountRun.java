package org.deuring.schoof.internal.count;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.deuring.montgomery.internal.Heap;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.CountMethod;
import org.deuring.schoof.PointCount;
import org.deuring.schoof.internal.group.NaiveCount;
import org.deuring.schoof.internal.group.Weierstrass;
import org.deuring.schoof.internal.lanes.WordCounts;
import org.deuring.schoof.internal.padic.PadicCount;
import org.deuring.schoof.internal.sea.HasseInvariant;
import org.deuring.schoof.internal.sea.TraceSearch;
import org.deuring.schoof.internal.search.Candidates;
import org.deuring.schoof.internal.search.CountContext;
import org.deuring.schoof.internal.search.MatchAndSort;

/** One count: it checks the limits, takes the shortcuts, and picks the algorithm. */
public final class CountRun {
  // These are measured by benchmark crossovers.

  /** From this many bits, looking for a shortcut and SEA's first steps save more than they cost. */
  public static final int SEA_BITS = 32;

  /** From this characteristic, the Hasse invariant costs more than the search that it saves. */
  public static final int HASSE_LIMIT = 20_000;

  /** In an extension that has a canonical lift, that beats the search from this many bits. */
  public static final int LIFT_BITS = 7;

  /**
   * Deformation beats SEA for p up to the cube of the bits over this, if a few curves share a
   * field.
   */
  private static final double DEFORMATION_BITS_PER_ROOT = 8;

  /**
   * For a p this short, deformation beats the search from so many bits, once five curves share a
   * field.
   */
  private static final int CHEAP_PRIME_BITS = 6;

  private static final int CHEAP_DEFORMATION_BITS = 20;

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

  /** Counts several curves, and those over short primes together. */
  public static List<PointCount> countAll(
      List<Weierstrass> given, Supplier<CountContext> contexts) {
    PointCount[] counts = new PointCount[given.size()];
    int[] positions = new int[counts.length];
    long[] primes = new long[counts.length];
    long[] a = new long[counts.length];
    long[] b = new long[counts.length];
    int words = 0;
    for (int i = 0; i < counts.length; i++) {
      Weierstrass curve = given.get(i);
      curve = isCharacteristicAbove3(curve.field) ? curve.shortModel() : curve;
      if (isForWords(curve, WordCounts.BITS_TOGETHER)) {
        primes[words] = curve.field.order().longValue();
        a[words] = WordCounts.value(curve.a4);
        b[words] = WordCounts.value(curve.a6);
        positions[words++] = i;
      } else {
        counts[i] = count(curve, contexts.get()).orElseThrow();
      }
    }
    int[] traces = WordCounts.traces(primes, a, b, words);
    for (int k = 0; k < words; k++) {
      counts[positions[k]] = inWords(primes[k], traces[k]);
    }
    return List.of(counts);
  }

  private static boolean isForWords(Weierstrass curve, int maxBits) {
    return WordCounts.takes(curve.field, maxBits)
        && (curve.field.order().bitLength() < SEA_BITS
            || Shortcuts.rationalCm(curve.jInvariant()) == 0);
  }

  private static PointCount inWords(long p, int trace) {
    return new PointCount(
        BigInteger.valueOf(p + 1 - trace),
        BigInteger.valueOf(trace),
        trace == 0,
        WordCounts.method(p));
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
    if (isForWords(curve, WordCounts.BITS_ALONE)) {
      long p = field.order().longValue();
      return Optional.of(
          inWords(p, WordCounts.trace(p, WordCounts.value(curve.a4), WordCounts.value(curve.a6))));
    }
    int bits = field.order().bitLength();
    if (bits >= SEA_BITS
        || (bits >= LIFT_BITS && PadicCount.lifts(field))
        || deformsCheaply(field)) {
      return Shortcuts.count(curve, context)
          .or(() -> by(prefersPadic(field) ? CountMethod.PADIC : CountMethod.SEA, curve));
    }
    long p = field.characteristic().longValue();
    if (p > 3 && p < HASSE_LIMIT && !Candidates.isTiny(field)) {
      return Optional.of(result(curve, HasseInvariant.trace(curve, context), CountMethod.HASSE));
    }
    return by(CountMethod.BSGS, curve);
  }

  private static boolean deformsCheaply(FiniteField field) {
    return field.characteristic().bitLength() <= CHEAP_PRIME_BITS
        && field.order().bitLength() >= CHEAP_DEFORMATION_BITS;
  }

  private static boolean prefersPadic(FiniteField field) {
    if (field.characteristic().bitLength() > PadicCount.PRIME_BITS) {
      return false;
    }
    boolean faster =
        PadicCount.lifts(field)
            || deformsCheaply(field)
            || field.characteristic().doubleValue()
                <= Math.pow(CountLimits.bits(field) / DEFORMATION_BITS_PER_ROOT, 3);
    return !CountLimits.suitSea(field)
        || (faster && CountLimits.allowPadic(field) && Heap.fits(CountLimits.padicBytes(field)));
  }

  private Optional<PointCount> by(CountMethod method, Weierstrass curve) {
    CountLimits.require(method, curve);
    return switch (method) {
      case PADIC -> Optional.of(padic(curve));
      case BSGS ->
          Optional.of(
              Candidates.isTiny(curve.field)
                  ? naive(curve)
                  : result(curve, MatchAndSort.trace(curve, List.of(), context), method));
      default -> TraceSearch.trace(curve, method, context).map(t -> result(curve, t, method));
    };
  }

  private static PointCount naive(Weierstrass curve) {
    return result(curve, NaiveCount.trace(curve), CountMethod.NAIVE);
  }

  private PointCount padic(Weierstrass curve) {
    FiniteField field = curve.field;
    if (field.degree() == 1) {
      // Modulo p, the p-adic trace is the Hasse invariant.
      return Candidates.isTiny(field)
          ? naive(curve)
          : result(curve, HasseInvariant.trace(curve, context), CountMethod.HASSE);
    }
    FieldElement j = curve.jInvariant();
    return PadicCount.appliesTo(j)
        ? result(curve, PadicCount.trace(curve, j, context), CountMethod.PADIC)
        : Shortcuts.overSubfield(curve, j, 1, context);
  }
}
