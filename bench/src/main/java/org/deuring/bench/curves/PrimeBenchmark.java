package org.deuring.bench.curves;

import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.deuring.bench.Inputs;
import org.deuring.bench.Suite;
import org.deuring.cmmethod.BuiltCurve;
import org.deuring.cmmethod.CertificateVerifier;
import org.deuring.cmmethod.CurveBuilder;
import org.deuring.cmmethod.CurveInspector;
import org.deuring.cmmethod.OrderCertificate;
import org.deuring.cmmethod.Primality;
import org.deuring.cmmethod.PrimeProver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Proofs of primality, and what rests on them, for a prime of so many bits. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class PrimeBenchmark extends Suite {
  @Param({"128", "256", "1024"})
  public int bits;

  private BigInteger p;
  private Primality proof;
  private BuiltCurve built;
  private OrderCertificate certificate;

  @Setup
  public void prepare() {
    p = Inputs.prime(bits);
    proof = prove();
    built = anyField();
    certificate = certify();
    check(proof.isPrime() && verify().isEmpty() && verifyOrder().isEmpty());
  }

  @Benchmark
  public Primality prove() {
    return PrimeProver.standard().decide(p);
  }

  @Benchmark
  public Optional<String> verify() {
    return CertificateVerifier.fault(proof);
  }

  @Benchmark
  public BuiltCurve anyField() {
    return CurveBuilder.standard().overAnyField(p);
  }

  @Benchmark
  public OrderCertificate certify() {
    return CurveInspector.standard().certify(built.curve(), p).orElseThrow();
  }

  @Benchmark
  public Optional<String> verifyOrder() {
    return CertificateVerifier.fault(certificate);
  }
}
