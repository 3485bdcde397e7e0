package org.deuring.bench;

import java.math.BigInteger;
import java.util.concurrent.TimeUnit;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Hilbert class polynomials. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ClassPolynomialBenchmark extends Suite {
  private static final BigInteger MODULUS = Inputs.prime(256);

  @Param({"20", "100", "300", "1000"})
  public int classNumber;

  private long discriminant;

  @Setup
  public void prepare() {
    discriminant = Inputs.discriminant(classNumber);
    IntegerPolynomial exact = overIntegers();
    check(exact.degree() == classNumber && exact.mod(MODULUS).equals(moduloPrime()));
    check(ClassPolynomials.candidateDiscriminant(exact).orElse(0) == discriminant);
  }

  @Benchmark
  public IntegerPolynomial overIntegers() {
    return ClassPolynomials.hilbert(discriminant);
  }

  @Benchmark
  public IntegerPolynomial moduloPrime() {
    return ClassPolynomials.hilbert(discriminant, MODULUS);
  }
}
