package org.deuring.bench.kernels;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.deuring.bench.Suite;
import org.deuring.montgomery.Montgomery;
import org.deuring.montgomery.internal.lanes.Lanes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/** Independent products modulo a 50-bit prime. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ModularProductBenchmark.COUNT)
public class ModularProductBenchmark extends Suite {
  static final int COUNT = 1024;
  private static final long P = (1L << 50) - 27;

  private final Montgomery field = Montgomery.of(P);
  private final Lanes lanes = new Lanes(P);
  private final BigInteger modulus = BigInteger.valueOf(P);
  private final long[][] words = new long[3][COUNT];
  private final double[][] doubles = new double[3][COUNT];
  private final BigInteger[][] integers = new BigInteger[3][COUNT];

  @Setup
  public void prepare() {
    SplittableRandom random = new SplittableRandom(1);
    for (int row = 0; row < 2; row++) {
      for (int i = 0; i < COUNT; i++) {
        long value = random.nextLong(P);
        words[row][i] = field.toResidue(value);
        doubles[row][i] = (double) value;
        integers[row][i] = BigInteger.valueOf(value);
      }
    }
    long expected = bigInteger()[COUNT - 1].longValue();
    check(field.toValue(scalar()[COUNT - 1]) == expected);
    check(Math.floorMod((long) lanes()[COUNT - 1], P) == expected);
  }

  @Benchmark
  public long[] scalar() {
    long[] x = words[0];
    long[] y = words[1];
    long[] out = words[2];
    for (int i = 0; i < COUNT; i++) {
      out[i] = field.multiply(x[i], y[i]);
    }
    return out;
  }

  @Benchmark
  public double[] lanes() {
    lanes.multiplyInto(doubles[2], doubles[0], doubles[1], COUNT);
    return doubles[2];
  }

  @Benchmark
  public BigInteger[] bigInteger() {
    for (int i = 0; i < COUNT; i++) {
      integers[2][i] = integers[0][i].multiply(integers[1][i]).mod(modulus);
    }
    return integers[2];
  }
}
