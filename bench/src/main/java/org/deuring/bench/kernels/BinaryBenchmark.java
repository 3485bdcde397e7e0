package org.deuring.bench.kernels;

import java.util.SplittableRandom;
import org.deuring.bench.Inputs;
import org.deuring.bench.Suite;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** F_{2^m} under a dense modulus, and F_2[x] at that degree. */
@SuppressWarnings("NullAway.Init")
public class BinaryBenchmark extends Suite {
  @Param({"31", "127", "571", "2500"})
  public int degree;

  private FieldElement x;
  private FieldElement y;
  private Poly f;
  private Poly g;

  @Setup
  public void prepare() {
    SplittableRandom random = new SplittableRandom(1);
    FiniteField two = FiniteField.prime(2);
    f = Inputs.monic(two, degree, random);
    g = Inputs.monic(two, degree, random);
    Poly modulus = f;
    while (!modulus.isIrreducible()) {
      modulus = Inputs.monic(two, degree, random);
    }
    FiniteField field = FiniteField.extension(modulus);
    x = field.element(f);
    y = field.element(g);
    check(fieldProduct().equals(field.element(product())));
    check(inverse().times(y).equals(field.one()));
    check(factor().factors().stream().allMatch(part -> f.remainder(part.factor()).isZero()));
  }

  @Benchmark
  public FieldElement fieldProduct() {
    return x.times(y);
  }

  @Benchmark
  public FieldElement inverse() {
    return y.inverse();
  }

  @Benchmark
  public Poly product() {
    return f.times(g);
  }

  @Benchmark
  public Poly.Factorization factor() {
    return f.factor();
  }
}
