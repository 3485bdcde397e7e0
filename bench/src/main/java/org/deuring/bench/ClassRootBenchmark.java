package org.deuring.bench;

import java.math.BigInteger;
import java.util.concurrent.TimeUnit;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.poly.FiniteField;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Class polynomials modulo a split prime of 256 bits, and one root, at large discriminants. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ClassRootBenchmark extends Suite {
  @Param({"1000003", "10000003", "100000003"})
  public long minusD;

  private BigInteger p = BigInteger.ONE;

  @Setup
  public void prepare() {
    for (BigInteger t = BigInteger.ONE.shiftLeft(128).subtract(BigInteger.ONE);
        !p.isProbablePrime(50);
        t = t.subtract(BigInteger.ONE)) {
      p = t.multiply(t).add(BigInteger.valueOf(minusD));
    }
    FiniteField field = FiniteField.prime(p);
    check(polynomial().over(field).evaluate(field.element(root())).isZero());
  }

  @Benchmark
  public IntegerPolynomial polynomial() {
    return ClassPolynomials.hilbert(-minusD, p);
  }

  @Benchmark
  public BigInteger root() {
    return ClassPolynomials.standard().root(-minusD, p);
  }
}
