package org.deuring.bench;

import java.util.SplittableRandom;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyModulus;
import org.deuring.poly.PolyRing;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** x^p modulo a prepared random polynomial. */
@SuppressWarnings("NullAway.Init")
public class PowerOfXBenchmark extends Suite {
  /** The bits of p, and the degree. */
  @Param({"50x100", "50x1000", "62x1000", "128x50", "256x100"})
  public String shape;

  private FiniteField field;
  private PolyModulus modulus;

  @Setup
  public void prepare() {
    int split = shape.indexOf('x');
    int bits = Integer.parseInt(shape.substring(0, split));
    int degree = Integer.parseInt(shape.substring(split + 1));
    field = Inputs.primeField(bits);
    PolyRing ring = field.polynomials();
    modulus = ring.prepare(Inputs.monic(field, degree, new SplittableRandom(1)));
    check(frobenius().equals(modulus.power(ring.x(), field.order())));
  }

  @Benchmark
  public Poly frobenius() {
    return modulus.powerOfX(field.order());
  }
}
