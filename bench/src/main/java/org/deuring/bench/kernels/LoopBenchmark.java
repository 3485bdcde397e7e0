package org.deuring.bench.kernels;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.deuring.bench.Suite;
import org.deuring.montgomery.internal.lanes.Combination;
import org.deuring.montgomery.internal.lanes.LaneExponent;
import org.deuring.montgomery.internal.lanes.Lanes;
import org.deuring.montgomery.internal.lanes.PrimeLanes;
import org.deuring.poly.internal.residue.BlockGroup;
import org.deuring.poly.internal.residue.Convolution;
import org.deuring.poly.internal.residue.TransformProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Each loop that is meant to vectorise, per lane. {@code benchmark simd} tells whether it does, and
 * {@code LaneLoopsTest} that none is missing.
 */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(LoopBenchmark.N)
@SuppressWarnings("NullAway.Init")
public class LoopBenchmark extends Suite {
  static final int N = 512;
  private static final long P = (1L << 31) - 1;
  private static final long NARROW_P = (1L << 19) - 1;

  @Param({
    "reduce",
    "addRealMultiple",
    "round",
    "multiply",
    "multiplyTightly",
    "addProduct",
    "carry",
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
    "primes.bit",
    "primes.reduce",
    "primes.multiplyWhere",
    "primes.addProduct",
    "primes.mix",
    "primes.butterflies",
    "narrow.multiply",
    "narrow.multiplyWhere",
    "narrow.scaledProduct",
    "narrow.multiplyAdd",
    "narrow.timesDifference",
    "narrow.timesDifferenceMinus",
    "narrow.squareMinus",
    "wide.multiply",
    "wide.subtract",
    "ladder.product",
    "ladder.fourfoldProduct",
    "ladder.scaledSquare",
    "ladder.differenceSquared",
    "ladder.quadratic",
    "ladder.cross",
    "ladder.denominator",
    "ladder.numerator",
    "ladder.combine",
    "grid.pack",
    "grid.cut",
    "blocks.9",
    "blocks.12",
    "blocks.sliding"
  })
  public String loop;

  private final Lanes lanes = new Lanes(P);
  private PrimeLanes primes;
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

  /** Rows start as out = 2, x = 3, y = 5 and z = 7. */
  @Setup
  public void prepare() throws ReflectiveOperationException {
    String group = loop.substring(0, loop.indexOf('.') + 1);
    String name = loop.substring(group.length());
    primes = PrimeLanes.of(N, group.equals("wide."));
    primes.load(new long[] {group.matches("narrow.|grid.") ? NARROW_P : P}, new int[N], 0, N);
    switch (group) {
      case "primes.", "narrow.", "wide." -> prepareForPrimes(name);
      case "ladder." -> prepareLadder(name);
      case "grid." -> prepareGrid(name);
      case "blocks." -> prepareBlocks(name);
      default -> prepareForOnePrime();
    }
  }

  private void prepareForOnePrime() {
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
      case "addProduct" -> use(17, () -> lanes.addProductInto(out, x, y, N));
      case "carry" -> use(5, () -> lanes.carryInto(out, x, N));
      default -> throw new IllegalArgumentException(loop);
    }
  }

  /** A number is that of the terms of a combination. */
  private void prepareBlocks(String name) {
    int most = 12;
    if (name.equals("sliding")) {
      BlockGroup group = TransformProvider.plain().blockGroup(0);
      Convolution middle = Convolution.ofProduct(most, 2 * N).coefficients(most, N).intoRows(0);
      double[] longer = new double[2 * N];
      Arrays.fill(longer, 5);
      use(15 * most, () -> middle.applyInto(out, group, x, 0, longer, 0));
      return;
    }
    int terms = Integer.parseInt(name);
    double[][] columns = new double[most][];
    Arrays.fill(columns, x);
    Combination combination = new Combination(Arrays.copyOf(y, 1 + terms), NARROW_P);
    use(10 + 15 * terms, () -> combination.applyInto(out, columns, 0, N));
  }

  private void prepareForPrimes(String name) {
    switch (name) {
      case "set" -> {
        double[] digits =
            PrimeLanes.digits(BigInteger.valueOf(P).shiftLeft(140).add(BigInteger.TEN));
        use(10, () -> primes.setInto(out, digits));
      }
      case "multiply" -> use(15, () -> primes.multiplyInto(out, x, y));
      case "subtract" -> use(-2, () -> primes.subtractInto(out, x, y));
      case "combine" -> use(26, () -> primes.combineInto(out, 2, x, 4, y));
      case "scaledProduct" -> use(30, () -> primes.scaledProductInto(out, 2, x, y));
      case "multiplyAdd" -> use(37, () -> primes.multiplyAddInto(out, 2, x, y, z));
      case "accumulate" -> use(37, () -> primes.accumulateInto(out, 2, x, y, z));
      case "timesDifference" -> use(-6, () -> primes.timesDifferenceInto(out, x, y, z));
      case "timesDifferenceMinus" ->
          use(-9, () -> primes.timesDifferenceMinusInto(out, x, y, z, x));
      case "squareMinus" -> use(-3, () -> primes.squareMinusInto(out, x, y, z));
      case "select" -> use(1, () -> primes.selectInto(out, x, y, z));
      case "reduce" -> use(3, () -> primes.reduceInto(out, x));
      case "multiplyWhere" -> use(26, () -> primes.multiplyWhereInto(out, x, y));
      case "addProduct" -> use(32, () -> primes.addProductInto(out, 2, x, y));
      case "mix" -> use(35, () -> primes.mixInto(out, 1, 2, x, 4, y, z));
      case "butterflies" -> use(17, () -> primes.butterflies(out, x, y));
      case "bit" -> {
        LaneExponent exponent = new LaneExponent(primes);
        exponent.setFromPrimes(0, 1);
        use(1, () -> out = exponent.bit(4));
      }
      default -> throw new IllegalArgumentException(loop);
    }
  }

  private void prepareLadder(String name) throws ReflectiveOperationException {
    String crt = "org.deuring.numberfield.internal.classpoly.crt.";
    Hidden ladder =
        Hidden.make(crt + "LadderLanes", Hidden.make(crt + "PrimeField", P).instance(), 2.0)
            .with("n", N);
    String method = name + "Into";
    switch (name) {
      case "product" -> use(15, ladder.call(method, out, x, y));
      case "fourfoldProduct" -> use(60, ladder.call(method, out, x, y));
      case "scaledSquare" -> use(18, ladder.call(method, out, x));
      case "differenceSquared" -> use(4, ladder.call(method, out, x, y));
      case "quadratic" -> use(24, ladder.call(method, out, x, y, z));
      case "cross" -> use(-20, ladder.call(method, out, x, y, z, x));
      case "denominator" -> use(50, ladder.call(method, out, x, y, z));
      case "numerator" -> use(49, ladder.call(method, out, x, y));
      case "combine" -> use(14, ladder.call(method, out, x, 4.0));
      default -> throw new IllegalArgumentException(loop);
    }
  }

  private void prepareGrid(String name) throws ReflectiveOperationException {
    String sweep = "org.deuring.schoof.internal.lanes.";
    Hidden grid =
        Hidden.make(
            sweep + "LaneGrid", primes, Hidden.make(sweep + "LaneGroupLaw", primes).instance());
    if (name.equals("pack")) {
      use(0x1p52 + (3 + 0x1p25) * 0x1p26 + (2 + 0x1p25), grid.call("packInto", out, x));
    } else {
      out = filled(0x1p27 + 2);
      use(2, grid.call("cutInto", out, N));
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
