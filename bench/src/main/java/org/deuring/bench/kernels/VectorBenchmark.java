package org.deuring.bench.kernels;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.deuring.bench.Inputs;
import org.deuring.bench.Suite;
import org.deuring.montgomery.internal.limbs.ResidueRows;
import org.deuring.poly.internal.residue.Convolution;
import org.deuring.poly.internal.residue.PrimeGroup;
import org.deuring.poly.internal.residue.RowGroup;
import org.deuring.vector.VectorProvider;
import org.deuring.vector.VectorRowsProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Each loop on the Vector API, per vector that it writes. An operation that the compiler does not
 * turn into an instruction allocates its result, which {@code benchmark simd} looks for.
 */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(VectorBenchmark.N)
@SuppressWarnings("NullAway.Init")
public class VectorBenchmark extends Suite {
  /** With an odd number of levels, transforms take all of their loops. */
  static final int N = 128;

  private static final int TERMS = 12;

  @Param({
    "forward",
    "inverse",
    "multiply",
    "scale",
    "subtract",
    "combine",
    "roundedSums",
    "blocks.add",
    "blocks.startSquare",
    "blocks.combine",
    "rows.90",
    "rows.140",
    "rows.180"
  })
  public String loop;

  private final VectorProvider provider = new VectorProvider();
  private final int width = provider.vectorLength();
  private final PrimeGroup group = provider.group(0);
  private final RowGroup blocks = provider.blockGroup(0);
  private final double[] x = filled(3);
  private final double[] y = filled(5);
  private final double[] out = filled(2);
  private Runnable body;

  private double[] filled(double value) {
    double[] row = new double[N * RowGroup.ROW];
    Arrays.fill(row, value);
    return row;
  }

  @Setup
  public void prepare() {
    double[][] terms = new double[TERMS][];
    Arrays.fill(terms, x);
    double[] spare = filled(0);
    switch (loop) {
      // Either transform starts with the sum of its entries.
      case "forward" -> use(2 * N, () -> group.forward(out, N, N));
      case "inverse" -> use(2 * N, () -> group.inverse(out, N));
      case "multiply" -> use(15, () -> group.multiplyInto(out, x, y, N));
      case "scale" -> use(15, () -> group.scaleInto(out, x, 0, y, N));
      case "subtract" -> use(-1, () -> group.subtractInto(out, x, 0, N));
      case "combine" -> use(15 * TERMS, () -> group.combineInto(out, terms, TERMS, y, N));
      case "roundedSums" -> {
        double[][] rows = {x, out};
        use(15 * width, () -> group.roundedSumsInto(rows, width, y, N));
      }
      case "rows.90", "rows.140", "rows.180" ->
          useRows(
              new VectorRowsProvider()
                  .rows(Inputs.prime(Integer.parseInt(loop.substring("rows.".length())))));
      case "blocks.add" -> {
        Convolution middle = Convolution.ofProduct(TERMS, 2 * N).coefficients(TERMS, N).intoRows(0);
        use(15 * TERMS, () -> middle.applyInto(out, blocks, x, 0, y, 0));
      }
      case "blocks.startSquare" ->
          use(9, () -> blocks.startSquareInto(out, 0, N, 0, spare, 0, x, 0, 1));
      default -> {
        Arrays.fill(y, 0, width, 0);
        use(
            15 * TERMS,
            () -> blocks.extendInto(out, 0, N, y, x, 0, TERMS, spare, 0, RowGroup.TOGETHER));
      }
    }
  }

  /**
   * A sum, a difference and their product modulo a prime of so many bits, which keep the value 1.
   */
  private <R> void useRows(ResidueRows<R> ring) {
    R value = ring.rowOf(ring.radix());
    R zero = ring.row();
    R sum = ring.row();
    body =
        () -> {
          for (int i = 0; i < N; i++) {
            ring.addInto(sum, value, zero);
            ring.subtractInto(value, value, zero);
            ring.multiplyInto(value, value, sum);
          }
        };
    run();
    check(ring.get(value, ring.lanes - 1).mod(ring.modulus).equals(ring.radix()));
  }

  private void use(double expected, Runnable chosen) {
    body = chosen;
    run();
    check(out[0] == expected);
  }

  /** The transforms' values outgrow their bounds, which changes no time. */
  @Benchmark
  public void run() {
    body.run();
  }
}
