package org.deuring.cmtest.internal.sweep;

import static org.deuring.schoof.internal.lanes.LaneTraces.LANES;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.deuring.cmtest.internal.sweep.SegmentPlan.Segment;
import org.deuring.cmtest.internal.sweep.SegmentResult.AtIdeal;
import org.deuring.cmtest.internal.sweep.SegmentResult.LaneIdeals;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.montgomery.internal.lanes.PrimeLanes;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.poly.internal.lanes.LaneRoots;
import org.deuring.schoof.internal.lanes.CmTraces;
import org.deuring.schoof.internal.lanes.LaneTraces;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part of a sweep. Every ideal of degree one sends the generator to a root modulo p,
 * and a simple root belongs to exactly one ideal. So lanes serve every prime but those with a
 * multiple root or in a denominator, which are decomposed exactly. So are those with a singular
 * reduction, where a minimal model is wanted.
 */
final class SegmentWorker {
  private final SweepModel model;
  private final boolean minimal;
  private final boolean usesCm;
  private final PrimeLanes lanes = new PrimeLanes(LANES);
  private final double[] root = lanes.row();
  private final double[] value = lanes.row();
  private final double[] term = lanes.row();
  private final double[] laneA = lanes.row();
  private final double[] laneB = lanes.row();
  private final LaneTraces traces = new LaneTraces(LANES);
  private final LaneTraces tracesOfLargePrimes = new LaneTraces(LANES / 2);
  private @Nullable LaneRoots rootFinder;
  private @Nullable CmTraces cmTraces;

  SegmentWorker(SweepModel model, boolean minimal, boolean usesCm) {
    this.minimal = minimal;
    this.usesCm = usesCm;
    this.model = model;
  }

  SegmentResult run(Segment segment) {
    long[] primes = PrimeSieve.toArray(segment.first(), segment.last());
    BitSet exact = new BitSet();
    LaneIdeals ideals = new LaneIdeals(0);
    if (segment.inLanes()) {
      ideals = inLanes(primes, exact);
    } else {
      exact.set(0, primes.length);
    }
    List<AtIdeal> others = new ArrayList<>();
    for (int i = exact.nextSetBit(0); i >= 0; i = exact.nextSetBit(i + 1)) {
      Interrupts.check();
      for (PrimeIdeal ideal : model.field.primesAbove(BigInteger.valueOf(primes[i]))) {
        BigInteger norm = ideal.norm();
        if (norm.bitLength() < Long.SIZE
            && segment.from() <= norm.longValue()
            && norm.longValue() <= segment.bound()) {
          others.add(model.traceAt(ideal, minimal));
        }
      }
    }
    return new SegmentResult(ideals, others);
  }

  /** Marks the primes that it leaves out. */
  private LaneIdeals inLanes(long[] primes, BitSet exact) {
    long discriminant = usesCm ? model.cmDiscriminant() : 0;
    if (discriminant != 0 && cmTraces == null) {
      cmTraces = new CmTraces(discriminant);
    }
    long[] pairs = roots(primes, exact);
    int[] positions = new int[pairs.length];
    Arrays.setAll(positions, i -> (int) (pairs[i] >>> 48));
    double[] a = new double[pairs.length];
    double[] b = new double[pairs.length];
    for (int from = 0; from < pairs.length; from += LANES) {
      Interrupts.check();
      lanes.load(primes, positions, from, Math.min(LANES, pairs.length - from));
      for (int lane = 0; lane < lanes.count; lane++) {
        root[lane] = (double) (pairs[from + lane] & (PrimeLanes.LIMIT - 1));
      }
      System.arraycopy(evaluateInto(laneA, model.a), 0, a, from, lanes.count);
      System.arraycopy(evaluateInto(laneB, model.b), 0, b, from, lanes.count);
      if (model.field.degree() > 1) {
        markZeros(evaluateInto(value, model.derivative), positions, from, exact);
      }
      if (minimal) {
        markZeros(discriminants(), positions, from, exact);
      } else if (cmTraces != null) {
        clearSingular(a, b, from);
      }
    }
    LaneIdeals ideals = new LaneIdeals(pairs.length);
    for (int i = 0; i < pairs.length; i++) {
      if (!exact.get(positions[i])) {
        a[ideals.count] = a[i];
        b[ideals.count] = b[i];
        ideals.primes[ideals.count] = primes[positions[i]];
        ideals.roots[ideals.count++] = pairs[i] & (PrimeLanes.LIMIT - 1);
      }
    }
    boolean large = primes.length > 0 && primes[0] >> (LaneTraces.HALF_LANES_BITS - 1) > 0;
    LaneTraces counter = large ? tracesOfLargePrimes : traces;
    ideals.traces =
        cmTraces == null
            ? counter.traces(ideals.primes, a, b, ideals.count)
            : cmTraces.traces(ideals.primes, a, b, ideals.count, counter);
    return ideals;
  }

  /**
   * Returns each root with the position of its prime above it, sorted. Positions are below 2^15.
   */
  private long[] roots(long[] primes, BitSet exact) {
    int[] positions = new int[primes.length];
    Arrays.setAll(positions, i -> i);
    for (int from = 0; from < primes.length; from += LANES) {
      Interrupts.check();
      lanes.load(primes, positions, from, Math.min(LANES, primes.length - from));
      lanes.setInto(value, model.exceptional);
      markZeros(value, positions, from, exact);
    }
    int count = 0;
    for (int i = exact.nextClearBit(0); i < primes.length; i = exact.nextClearBit(i + 1)) {
      positions[count++] = i;
    }
    if (model.field.equals(NumberField.rationals())) {
      long[] zeros = new long[count];
      for (int i = 0; i < count; i++) {
        zeros[i] = (long) positions[i] << 48;
      }
      return zeros;
    }
    if (rootFinder == null) {
      // Euclid's remainders take degree² rows.
      int degree = model.field.degree();
      rootFinder =
          new LaneRoots(
              model.field.polynomial().coefficients(),
              Math.max(1, Math.min(LANES, (1 << 21) / degree / degree)));
    }
    SortedRoots found = new SortedRoots(primes.length);
    rootFinder.find(primes, positions, count, found);
    return found.toArray();
  }

  /** {@link CmTraces} knows a singular curve only by a = b = 0. */
  private void clearSingular(double[] a, double[] b, int from) {
    double[] discriminants = discriminants();
    for (int lane = 0; lane < lanes.count; lane++) {
      if (discriminants[lane] == 0) {
        a[from + lane] = 0;
        b[from + lane] = 0;
      }
    }
  }

  /** Returns 4a³ + 27b². */
  private double[] discriminants() {
    lanes.multiplyInto(value, laneA, laneA);
    lanes.scaledProductInto(value, 4, value, laneA);
    lanes.scaledProductInto(term, 9, laneB, laneB);
    lanes.combineInto(value, 1, value, 3, term);
    return value;
  }

  private double[] evaluateInto(double[] out, double[][] polynomial) {
    lanes.fillInto(out, 0);
    for (int k = polynomial.length - 1; k >= 0; k--) {
      lanes.setInto(term, polynomial[k]);
      lanes.multiplyAddInto(out, 1, out, root, term);
    }
    return out;
  }

  private void markZeros(double[] row, int[] positions, int from, BitSet exact) {
    for (int lane = 0; lane < lanes.count; lane++) {
      if (row[lane] == 0) {
        exact.set(positions[from + lane]);
      }
    }
  }
}
