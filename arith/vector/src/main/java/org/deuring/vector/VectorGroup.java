package org.deuring.vector;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.function.IntToLongFunction;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.deuring.poly.internal.residue.ResidueGroup;

/**
 * One prime per lane, with the arithmetic and the bounds of {@code LaneMath}.
 *
 * <p>A vector that crosses a call which is not inlined is boxed, and C2 stops inlining once a
 * method has grown large. So long loops spell out {@link #reduce} and {@link #multiply}.
 */
abstract class VectorGroup implements ResidueGroup {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int WIDTH = SPECIES.length();
  static final int LANE_BITS = Integer.numberOfTrailingZeros(WIDTH);
  static final double ROUNDER = 0x1.8p52;

  final double[] negatedPrimes = new double[WIDTH];
  final double[] inverses = new double[WIDTH];

  VectorGroup(IntToLongFunction primeOfLane) {
    for (int lane = 0; lane < WIDTH; lane++) {
      negatedPrimes[lane] = (double) -primeOfLane.applyAsLong(lane);
      inverses[lane] = -1 / negatedPrimes[lane];
    }
  }

  @Override
  public long prime(int lane) {
    return (long) -negatedPrimes[lane];
  }

  static DoubleVector load(double[] x, int at) {
    return fromArray(SPECIES, x, at);
  }

  static DoubleVector reduce(DoubleVector x, DoubleVector minusP, DoubleVector inverse) {
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
    return x.fma(inverse, rounder).sub(rounder).fma(minusP, x);
  }

  static DoubleVector multiply(
      DoubleVector x, DoubleVector y, DoubleVector minusP, DoubleVector inverse) {
    DoubleVector high = x.mul(y);
    return reduce(high, minusP, inverse).add(x.fma(y, high.neg()));
  }

  @Override
  public void scaleInto(double[] out, double[] x, int from, double[] factor, int n) {
    DoubleVector minusP = load(negatedPrimes, 0);
    DoubleVector inverse = load(inverses, 0);
    DoubleVector scale = load(factor, 0);
    for (int at = 0; at < n * WIDTH; at += WIDTH) {
      reduce(multiply(load(x, from * WIDTH + at), scale, minusP, inverse), minusP, inverse)
          .intoArray(out, at);
    }
  }

  @Override
  public void roundedSumsInto(double[][] y, int terms, double[] weights, int n) {
    double[] target = y[terms >> LANE_BITS];
    for (int at = 0; at < n * WIDTH; at += WIDTH) {
      DoubleVector sum = load(y[0], at).mul(load(weights, 0));
      for (int first = WIDTH; first < terms; first += WIDTH) {
        sum = load(y[first >> LANE_BITS], at).fma(load(weights, first), sum);
      }
      target[at + (terms & (WIDTH - 1))] =
          (sum.reduceLanes(VectorOperators.ADD) + ROUNDER) - ROUNDER;
    }
  }
}
