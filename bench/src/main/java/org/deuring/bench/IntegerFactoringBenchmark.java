package org.deuring.bench;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Factoring over Z: the product of two polynomials of one kind, each irreducible. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class IntegerFactoringBenchmark extends Suite {
  /** The kind and the degree. Class polynomials split into many factors modulo every prime. */
  @Param({"random-20", "random-200", "class-16", "class-64"})
  public String task;

  private IntegerPolynomial product;

  @Setup
  public void prepare() {
    int degree = Integer.parseInt(task.substring(task.indexOf('-') + 1));
    SplittableRandom random = new SplittableRandom(1);
    Set<IntegerPolynomial> factors = new HashSet<>();
    for (int d : new int[] {degree, degree / 2}) {
      factors.add(
          task.startsWith("class")
              ? ClassPolynomials.hilbert(Inputs.discriminant(d))
              : IntegerPolynomial.of(random.longs(d, -1000, 1000).toArray())
                  .plus(IntegerPolynomial.of(1).shift(d)));
    }
    product = factors.stream().reduce(IntegerPolynomial::times).orElseThrow();
    check(
        factor().factors().stream()
            .map(IntegerPolynomial.Factor::factor)
            .collect(Collectors.toSet())
            .equals(factors));
  }

  @Benchmark
  public IntegerPolynomial.Factorization factor() {
    return product.factor();
  }
}
