package org.deuring.bench.kernels;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.deuring.bench.Suite;
import org.deuring.montgomery.internal.lanes.LaneExponent;
import org.deuring.montgomery.internal.lanes.Lanes;
import org.deuring.montgomery.internal.lanes.PrimeLanes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each loop that is meant to vectorise, per lane. {@code benchmark simd} tells whether it does. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(LoopBenchmark.N)
@SuppressWarnings("NullAway.Init")
public class LoopBenchmark extends Suite {
  static final int N = 512;
  private static final long P = (1L << 31) - 1;

  @Param({
    "reduce",
    "addRealMultiple",
    "round",
    "multiply",
    "multiplyTightly",
    "scale",
    "scaleAdd",
    "butterflies",
    "reducingButterflies",
    "inverseButterflies",
    "reducingInverseButterflies",
    "primes.set",
    "primes.multiply",
    "primes.subtract",
    "primes.combine",
    "primes.scaledProduct",
    "primes.multiplyAdd",
    "primes.accumulate",
    "primes.timesDifference",
    "primes.timesDifferenceMinus",
    "primes.squareMinus",
    "primes.select",
    "primes.bit"
  })
  public String loop;

  private final Lanes lanes = new Lanes(P);
  private final PrimeLanes primes = new PrimeLanes(N);
  private final double[] x = filled(3);
  private final double[] y = filled(5);
  private final double[] z = filled(7);
  private double[] out = filled(2);
  private Runnable body;

  private static double[] filled(double value) {
    double[] row = new double[N];
    Arrays.fill(row, value);
    return row;
  }

  @Setup
  public void prepare() {
    primes.load(new long[] {P}, new int[N], 0, N);
    LaneExponent exponent = new LaneExponent(primes);
    exponent.setFromPrimes(0, 1);
    double[] digits = {1, 1, 1, 1};
    switch (loop) {
      case "reduce" -> use(3, () -> lanes.reduceInto(out, x, N));
      case "addRealMultiple" -> use(14, () -> Lanes.addRealMultipleInto(out, x, 4, N));
      case "round" -> use(3, () -> Lanes.roundInto(out, x, N));
      case "multiply" -> use(15, () -> lanes.multiplyInto(out, x, y, N));
      case "multiplyTightly" -> use(15, () -> lanes.multiplyTightlyInto(out, x, y, N));
      case "scale" -> use(12, () -> lanes.scaleInto(out, x, 4, N));
      case "scaleAdd" -> use(17, () -> lanes.scaleAddInto(out, x, 4, y, N));
      case "butterflies" -> use(17, () -> lanes.butterflies(out, x, y, N));
      case "reducingButterflies" -> use(17, () -> lanes.reducingButterflies(out, x, y, N));
      case "inverseButterflies" -> use(5, () -> lanes.inverseButterflies(out, x, y, N));
      case "reducingInverseButterflies" ->
          use(5, () -> lanes.reducingInverseButterflies(out, x, y, N));
      case "primes.set" -> use(15, () -> primes.setInto(out, digits));
      case "primes.multiply" -> use(15, () -> primes.multiplyInto(out, x, y));
      case "primes.subtract" -> use(-2, () -> primes.subtractInto(out, x, y));
      case "primes.combine" -> use(26, () -> primes.combineInto(out, 2, x, 4, y));
      case "primes.scaledProduct" -> use(30, () -> primes.scaledProductInto(out, 2, x, y));
      case "primes.multiplyAdd" -> use(37, () -> primes.multiplyAddInto(out, 2, x, y, z));
      case "primes.accumulate" -> use(37, () -> primes.accumulateInto(out, 2, x, y, z));
      case "primes.timesDifference" -> use(-6, () -> primes.timesDifferenceInto(out, x, y, z));
      case "primes.timesDifferenceMinus" ->
          use(-9, () -> primes.timesDifferenceMinusInto(out, x, y, z, x));
      case "primes.squareMinus" -> use(-3, () -> primes.squareMinusInto(out, x, y, z));
      case "primes.select" -> use(1, () -> primes.selectInto(out, x, y, z));
      default -> use(1, () -> out = exponent.bit(4));
    }
  }

  private void use(double expected, Runnable chosen) {
    body = chosen;
    run();
    check(out[N - 1] == expected);
  }

  /** The butterflies' values outgrow their bounds, which changes no time. */
  @Benchmark
  public void run() {
    body.run();
  }
}
