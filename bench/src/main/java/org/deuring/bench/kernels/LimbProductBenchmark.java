package org.deuring.bench.kernels;

import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.deuring.bench.Inputs;
import org.deuring.bench.Suite;
import org.deuring.montgomery.internal.limbs.Limbs;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Independent products modulo a prime of each unrolled length. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(LimbProductBenchmark.COUNT)
@SuppressWarnings("NullAway.Init")
public class LimbProductBenchmark extends Suite {
  static final int COUNT = 128;

  @Param({"2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13"})
  public int limbs;

  private final BigInteger[][] integers = new BigInteger[3][COUNT];
  private long[][] words;
  private Limbs field;

  @Setup
  public void prepare() {
    field = Limbs.of(Inputs.prime(Limbs.BITS * limbs - 4));
    words = new long[3][COUNT * limbs];
    Random random = new Random(1);
    for (int row = 0; row < 2; row++) {
      for (int i = 0; i < COUNT; i++) {
        integers[row][i] = new BigInteger(field.modulus.bitLength() - 1, random);
        field.setInto(words[row], i * limbs, integers[row][i]);
      }
    }
    check(field.get(montgomery(), (COUNT - 1) * limbs).equals(bigInteger()[COUNT - 1]));
  }

  @Benchmark
  public long[] montgomery() {
    for (int at = 0; at < COUNT * limbs; at += limbs) {
      field.multiplyInto(words[2], at, words[0], at, words[1], at);
    }
    return words[2];
  }

  @Benchmark
  public BigInteger[] bigInteger() {
    for (int i = 0; i < COUNT; i++) {
      integers[2][i] = integers[0][i].multiply(integers[1][i]).mod(field.modulus);
    }
    return integers[2];
  }
}
