package org.deuring.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.internal.FieldKernel;
import org.deuring.poly.internal.PolyProduct;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.Reducer.Workspace;
import org.deuring.poly.internal.SchoolbookReducer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The rival algorithms behind each entry of {@code Crossovers}, at equal lengths. */
@SuppressWarnings("NullAway.Init")
public class CrossoverBenchmark extends Suite {
  @Param({"12", "50", "128", "256"})
  public int bits;

  @Param({"8", "16", "32", "64", "128"})
  public int length;

  private FieldKernel kernel;
  private long[] a;
  private long[] b;
  private long[] out;
  private Runnable schoolbook;
  private Runnable fast;

  @Setup
  public void prepare() {
    FiniteField field = Inputs.primeField(bits);
    SplittableRandom random = new SplittableRandom(1);
    Raw raw = Raw.access();
    kernel = raw.kernel(field);
    a = raw.words(Inputs.monic(field, length - 1, random));
    b = raw.words(Inputs.monic(field, length - 1, random));
    out = kernel.allocate(length);
    Poly f = Inputs.monic(field, length, random);
    Poly reciprocal = field.polynomials().one().shift(2 * length - 1).quotient(f);
    schoolbook = squaring(new SchoolbookReducer(kernel, raw.words(f), length).workspace());
    long[] expected = out.clone();
    fast = squaring(kernel.fastReducer(raw.words(f), length, raw.words(reciprocal)).workspace());
    check(Arrays.equals(expected, out));
    check(Arrays.equals(productSchoolbook(), productKaratsuba()));
    check(Arrays.equals(productSchoolbook(), productTransform()));
  }

  /** Leaves the first square in {@code out}. */
  private <R> Runnable squaring(Workspace<R> workspace) {
    R residue = workspace.load(a);
    workspace.multiplyInto(residue, residue, residue);
    workspace.storeInto(out, residue);
    return () -> workspace.multiplyInto(residue, residue, residue);
  }

  @Benchmark
  public long[] productSchoolbook() {
    return PolyProduct.schoolbook(kernel, a, length, b, length);
  }

  @Benchmark
  public long[] productKaratsuba() {
    return PolyProduct.karatsuba(kernel, a, length, b, length);
  }

  @Benchmark
  public long[] productTransform() {
    return PolyProduct.transform(kernel, a, length, b, length);
  }

  @Benchmark
  public void modularSquareSchoolbook() {
    schoolbook.run();
  }

  @Benchmark
  public void modularSquareFast() {
    fast.run();
  }
}
