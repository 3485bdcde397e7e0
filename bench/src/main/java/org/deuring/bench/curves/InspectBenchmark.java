package org.deuring.bench.curves;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.deuring.bench.Inputs;
import org.deuring.bench.Suite;
import org.deuring.cmmethod.CurveInspector;
import org.deuring.cmmethod.Inspection;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.EllipticCurve;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Inspections of random curves over a prime field. Their orders are claimed, to spare the count.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(InspectBenchmark.CURVES)
@SuppressWarnings("NullAway.Init")
public class InspectBenchmark extends Suite {
  static final int CURVES = 8;

  @Param({"62", "128"})
  public int bits;

  private List<EllipticCurve> curves;
  private List<BigInteger> orders;

  @Setup
  public void prepare() {
    FiniteField field = Inputs.primeField(bits);
    SplittableRandom random = new SplittableRandom(1);
    curves = Stream.generate(() -> Inputs.curve(field, random)).limit(CURVES).toList();
    orders = curves.stream().map(EllipticCurve::order).toList();
    Inspection first = inspect(0);
    check(first.countMethod().isEmpty() && first.discriminant().ifKnown().isPresent());
  }

  private Inspection inspect(int i) {
    return CurveInspector.standard().inspect(curves.get(i), orders.get(i));
  }

  @Benchmark
  public void claim(Blackhole sink) {
    for (int i = 0; i < CURVES; i++) {
      sink.consume(inspect(i));
    }
  }

  @Benchmark
  public void everything(Blackhole sink) {
    for (int i = 0; i < CURVES; i++) {
      Inspection inspection = inspect(i);
      sink.consume(inspection.generators());
      sink.consume(inspection.embeddingDegree());
      sink.consume(inspection.discriminant());
    }
  }
}
