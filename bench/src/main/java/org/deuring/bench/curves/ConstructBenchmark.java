package org.deuring.bench.curves;

import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.deuring.bench.Suite;
import org.deuring.cmmethod.BuiltCurve;
import org.deuring.cmmethod.CurveBuilder;
import org.deuring.cmmethod.CurveInspector;
import org.deuring.montgomery.Primes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The CM method over a prime of about 256 bits. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class ConstructBenchmark extends Suite {
  /** Minus the discriminant, which is fundamental. At 3 the six twists are all the work. */
  @Param({"3", "100007", "1000003", "10000007"})
  public long size;

  private BigInteger p;
  private BigInteger order;

  @Setup
  public void prepare() {
    Random random = new Random(size);
    BigInteger d = BigInteger.valueOf(size);
    BigInteger half;
    do {
      half = new BigInteger(127, random);
      p = half.pow(2).add(new BigInteger(128 - d.bitLength() / 2, random).pow(2).multiply(d));
    } while (!Primes.isProbablePrime(p));
    order = p.add(BigInteger.ONE).subtract(half.shiftLeft(1));
    BuiltCurve built = fromOrder();
    check(built.discriminant() == -size && !CurveInspector.refutes(built.curve(), order));
  }

  @Benchmark
  public BuiltCurve fromBoth() {
    return CurveBuilder.standard().of(p, -size, order);
  }

  @Benchmark
  public BuiltCurve fromOrder() {
    return CurveBuilder.standard().ofOrder(p, order);
  }
}
