package org.deuring.bench.kernels;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.deuring.bench.Inputs;
import org.deuring.bench.Suite;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The time per inverse in F_p. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(InversionBenchmark.COUNT)
@SuppressWarnings("NullAway.Init")
public class InversionBenchmark extends Suite {
  static final int COUNT = 256;

  @Param({"62", "128", "256", "521"})
  public int bits;

  private final BigInteger[][] integers = new BigInteger[2][COUNT];
  private FieldKernel field;
  private long[] values;
  private long[] out;

  @Setup
  public void prepare() {
    field = Raw.access().kernel(Inputs.primeField(bits));
    values = field.allocate(COUNT);
    out = field.allocate(2 * COUNT + 32);
    Random random = new Random(1);
    for (int i = 0; i < COUNT; i++) {
      integers[0][i] = new BigInteger(bits - 1, random);
      field.setInto(values, i, integers[0][i]);
    }
    List<BigInteger> expected = List.of(bigInteger()[COUNT - 1]);
    check(field.coordinates(single(), COUNT - 1).equals(expected));
    Arrays.fill(out, 0);
    check(field.coordinates(batch(), COUNT - 1).equals(expected));
  }

  @Benchmark
  public long[] single() {
    for (int i = 0; i < COUNT; i++) {
      field.invertInto(out, i, values, i);
    }
    return out;
  }

  @Benchmark
  public long[] batch() {
    field.invertAllInto(out, values, COUNT);
    return out;
  }

  @Benchmark
  public BigInteger[] bigInteger() {
    for (int i = 0; i < COUNT; i++) {
      integers[1][i] = integers[0][i].modInverse(field.order);
    }
    return integers[1];
  }
}
