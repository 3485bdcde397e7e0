package org.deuring.bench;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.poly.univar.IUnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialArithmetic;
import java.util.function.Function;
import org.deuring.poly.Poly;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The JVM peer, on the inputs of the polynomial suites. Its answers must equal ours. */
@SuppressWarnings("NullAway.Init")
public class RingsBenchmark extends PolynomialSuite {
  @Param({"50x100", "50x1000", "256x100"})
  public String shape;

  private Peer<?> peer;

  private record Peer<P extends IUnivariatePolynomial<P>>(
      Function<Poly, P> convert, P f, P a, P b, UnivariateDivision.InverseModMonomial<P> prepared) {
    static <P extends IUnivariatePolynomial<P>> Peer<P> of(
        PolynomialSuite ours, Function<Poly, P> convert) {
      P f = convert.apply(ours.f);
      return new Peer<>(
          convert,
          f,
          convert.apply(ours.a),
          convert.apply(ours.b),
          UnivariateDivision.fastDivisionPreConditioning(f));
    }

    P product() {
      return a.clone().multiply(b);
    }

    P powerOfX() {
      return UnivariatePolynomialArithmetic.createMonomialMod(
          f.coefficientRingCardinality(), f, prepared);
    }

    int factorCount() {
      return UnivariateFactorization.FactorInGF(f).size();
    }
  }

  @Setup
  public void prepare(BenchmarkParams run) {
    draw(shape);
    peer =
        field.order().bitLength() < 63
            ? Peer.of(this, poly -> UnivariatePolynomial.asOverZp64(toRings(poly)))
            : Peer.of(this, this::toRings);
    check(product().equals(peer.convert.apply(a.times(b))));
    check(
        powerOfX()
            .equals(peer.convert.apply(field.polynomials().prepare(f).powerOfX(field.order()))));
    // Its factoring is too slow to be checked for the other two.
    check(!run.getBenchmark().endsWith(".factor") || factor() == f.factor().factors().size());
  }

  private UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> toRings(Poly poly) {
    return UnivariatePolynomial.create(
        new IntegersZp(new cc.redberry.rings.bigint.BigInteger(field.order())),
        poly.coefficients().stream()
            .map(c -> new cc.redberry.rings.bigint.BigInteger(c.toBigInteger()))
            .toArray(cc.redberry.rings.bigint.BigInteger[]::new));
  }

  @Benchmark
  public Object product() {
    return peer.product();
  }

  @Benchmark
  public Object powerOfX() {
    return peer.powerOfX();
  }

  @Benchmark
  public int factor() {
    return peer.factorCount();
  }
}
