package org.deuring.bench.curves;

import java.math.BigInteger;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import org.deuring.bench.Inputs;
import org.deuring.bench.Suite;
import org.deuring.schoof.CurveSearch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Searches among y² = x³ − 3x + b, from b = 3. Each case meets the same curves in every run. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class SearchBenchmark extends Suite {
  /** What is wanted, the bits of p, and the threads. */
  @Param({
    "prime-64-1",
    "cofactor4-64-1",
    "twist-48-1",
    "prime-128-1",
    "prime-160-1",
    "prime-160-2"
  })
  public String task;

  private CurveSearch search;

  @Setup
  public void prepare() {
    String[] parts = task.split("-", -1);
    BigInteger cofactor = BigInteger.valueOf(parts[0].equals("cofactor4") ? 4 : 1);
    search =
        CurveSearch.of(Inputs.prime(Integer.parseInt(parts[1])), BigInteger.valueOf(-3))
            .withCofactor(cofactor)
            .withPrimeTwist(parts[0].equals("twist"))
            .withExecutor(ForkJoinPool.commonPool(), Integer.parseInt(parts[2]));
    CurveSearch.Found found = search();
    check(found.order().equals(found.curve().order()));
    check(found.order().divide(cofactor).isProbablePrime(50));
  }

  @Benchmark
  public CurveSearch.Found search() {
    return search.firstFrom(BigInteger.valueOf(3));
  }
}
