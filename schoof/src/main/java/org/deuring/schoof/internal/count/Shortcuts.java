package org.deuring.schoof.internal.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deuring.montgomery.internal.Cornacchia;
import org.deuring.montgomery.internal.SquareRoots;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.internal.factor.Coordinates;
import org.deuring.schoof.CountMethod;
import org.deuring.schoof.PointCount;
import org.deuring.schoof.internal.group.Weierstrass;
import org.deuring.schoof.internal.isogeny.Supersingularity;
import org.deuring.schoof.internal.modular.SmallDiscriminants;
import org.deuring.schoof.internal.search.Candidates;
import org.deuring.schoof.internal.search.CountContext;

/**
 * Counts that follow from the j-invariant. Over a prime field, with q &gt; 49, each yields a short
 * list that provably holds the trace, and {@link Candidates} tells the twists apart. Over an
 * extension, where points are dear, characters do that if j lies in a subfield.
 */
public final class Shortcuts {
  /** The discriminants of class number 1, each with its j-invariant. */
  private static final long[][] RATIONAL_CM = {
    {-3, 0},
    {-4, 1728},
    {-7, -3375},
    {-8, 8000},
    {-11, -32768},
    {-12, 54000},
    {-16, 287496},
    {-19, -884736},
    {-27, -12288000},
    {-28, 16581375},
    {-43, -884736000},
    {-67, -147197952000L},
    {-163, -262537412640768000L}
  };

  /** Over a shorter prime, SEA ends before supersingularity is proven: benchmark crossovers. */
  public static final int SUPERSINGULAR_BITS = 180;

  /**
   * From this many bits, trying all small discriminants adds under 2% to SEA: SeaStagesBenchmark.
   */
  public static final int TABLE_BITS = 150;

  private Shortcuts() {}

  /** Takes a curve that is in short form if p &gt; 3. */
  public static Optional<PointCount> count(Weierstrass curve, CountContext run) {
    FiniteField field = curve.field;
    FieldElement j = curve.jInvariant();
    if (field.degree() > 1) {
      int degree = Subfields.degree(j);
      if (degree < field.degree()) {
        return Optional.of(overSubfield(curve, j, degree, run));
      }
    }
    boolean worthTheTable =
        field.order().bitLength() >= TABLE_BITS
            && field.degree() <= SmallDiscriminants.MAX_CLASS_NUMBER
            // No conductor is then a multiple of p.
            && field.characteristic().compareTo(BigInteger.valueOf(SmallDiscriminants.LIMIT)) > 0;
    long d = worthTheTable ? SmallDiscriminants.find(j) : rationalCm(j);
    if (d != 0) {
      return splits(d, field)
          ? select(curve, cmTraces(field, d), CountMethod.CM, run)
          : select(curve, supersingularTraces(field), CountMethod.SUPERSINGULAR, run);
    }
    // A supersingular j lies in F_{p²}.
    boolean worthTesting =
        field.degree() == 1 ? field.order().bitLength() >= SUPERSINGULAR_BITS : field.degree() == 2;
    if (worthTesting && Supersingularity.holds(curve)) {
      return select(curve, supersingularTraces(field), CountMethod.SUPERSINGULAR, run);
    }
    return Optional.empty();
  }

  /**
   * Returns the discriminant of class number 1 that has this j in a characteristic above 3, or 0.
   */
  static long rationalCm(FieldElement j) {
    for (long[] order : RATIONAL_CM) {
      if (j.field().characteristic().bitLength() > 2 && j.equals(j.field().element(order[1]))) {
        return order[0];
      }
    }
    return 0;
  }

  private static boolean splits(long d, FiniteField field) {
    return Cornacchia.symbol(d, field.characteristic()) > 0;
  }

  /** Takes the degree of j, which is below the field's. */
  static PointCount overSubfield(Weierstrass curve, FieldElement j, int degree, CountContext run) {
    FiniteField field = curve.field;
    long d = rationalCm(j);
    BigInteger trace;
    if (d == -3 || d == -4) {
      trace = splits(d, field) ? amongExtraTwists(curve, d, run) : ExtraTwists.supersingular(curve);
    } else if (j.isZero()) {
      trace =
          field.order().testBit(0)
              ? ExtraTwists.inCharacteristicThree(curve)
              : ExtraTwists.inCharacteristicTwo(curve);
    } else {
      FieldElement generator = Coordinates.inOwnField(j, degree);
      BigInteger below =
          CountRun.count(Weierstrass.withJInvariant(generator), run.forSubfield())
              .orElseThrow()
              .trace();
      trace =
          traceOfPower(below, generator.field().order(), field.degree() / degree)
              .multiply(BigInteger.valueOf(curve.twistSign()));
    }
    boolean supersingular = trace.mod(field.characteristic()).signum() == 0;
    return CountRun.result(
        curve,
        trace,
        supersingular ? CountMethod.SUPERSINGULAR : d != 0 ? CountMethod.CM : CountMethod.SUBFIELD);
  }

  /** The units of the order differ modulo a prime above p, and so do the traces of the twists. */
  private static BigInteger amongExtraTwists(Weierstrass curve, long d, CountContext run) {
    BigInteger residue =
        ExtraTwists.ordinaryResidue(
            curve, below -> CountRun.count(below, run.withoutProgress()).orElseThrow().trace());
    return cmTraces(curve.field, d).stream()
        .filter(t -> t.mod(curve.field.characteristic()).equals(residue))
        .findFirst()
        .orElseThrow();
  }

  private static Optional<PointCount> select(
      Weierstrass curve, List<BigInteger> traces, CountMethod method, CountContext run) {
    return Optional.of(
        CountRun.result(curve, Candidates.select(curve, traces, run.random), method));
  }

  /** A supersingular trace has t² = k·q, for some k from 0 to 4. */
  private static List<BigInteger> supersingularTraces(FiniteField field) {
    List<BigInteger> traces = new ArrayList<>();
    for (int k = 0; k <= 4; k++) {
      BigInteger square = field.order().multiply(BigInteger.valueOf(k));
      if (SquareRoots.isSquare(square)) {
        traces.add(SquareRoots.floor(square));
        traces.add(SquareRoots.floor(square).negate());
      }
    }
    return traces;
  }

  /** Returns the traces of the ordinary curves over a field that have CM by D, rising. */
  public static List<BigInteger> cmTraces(FiniteField field, long d) {
    if (!splits(d, field)) {
      return List.of();
    }
    BigInteger q = field.order();
    BigInteger root = field.primeField().element(d).squareRoot().orElseThrow().toBigInteger();
    return Cornacchia.traces(q, d, SquareRoots.lift(root, d, q));
  }

  /** Returns the trace of π^n, where π² = trace·π − norm. */
  private static BigInteger traceOfPower(BigInteger trace, BigInteger norm, int n) {
    BigInteger previous = BigInteger.TWO;
    BigInteger term = trace;
    for (int i = 1; i < n; i++) {
      BigInteger next = trace.multiply(term).subtract(norm.multiply(previous));
      previous = term;
      term = next;
    }
    return term;
  }
}
