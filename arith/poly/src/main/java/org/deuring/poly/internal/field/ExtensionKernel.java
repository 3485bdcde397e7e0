package org.deuring.poly.internal.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.internal.kernel.Convolver;
import org.deuring.poly.internal.kernel.Convolver.Spectrum;
import org.deuring.poly.internal.kernel.Crossovers;
import org.deuring.poly.internal.kernel.DigitTable;
import org.deuring.poly.internal.kernel.FieldKernel;

/**
 * F_p[a]/(m) for m of degree d ≥ 2. An element is d consecutive elements of the prime field, so
 * sums are that field's vector sums, and a sum of products is reduced modulo m once.
 */
public final class ExtensionKernel extends BasicKernel {
  private final FieldKernel base;

  /** Coordinate i of a^(d + k), at i·(d − 1) + k. */
  private final long[] highPowers;

  private final UnaryOperator<long[]> inverter;

  /** Takes the monic m, and a function that inverts d coordinates modulo it. */
  public ExtensionKernel(FieldKernel base, long[] modulus, int d, UnaryOperator<long[]> inverter) {
    super(d * base.width, base.characteristic, d, Crossovers.EXTENSION);
    this.base = base;
    this.inverter = inverter;
    highPowers = base.allocate(d * (d - 1));
    long[] power = base.allocate(2 * d);
    base.setInto(power, d - 1, 1);
    for (int k = 0; k < d - 1; k++) {
      base.copyInto(power, 1, power, 0, d);
      base.clear(power, 0, 1);
      base.subtractScaledInto(power, 0, modulus, 0, power, d, d);
      for (int i = 0; i < d; i++) {
        base.copyInto(highPowers, i * (d - 1) + k, power, i, 1);
      }
    }
  }

  @Override
  public void setInto(long[] out, int o, BigInteger value) {
    clear(out, o, o + 1);
    base.setInto(out, o * degree, value);
  }

  @Override
  public void setInto(long[] out, int o, long value) {
    clear(out, o, o + 1);
    base.setInto(out, o * degree, value);
  }

  @Override
  public long[] images(DigitTable integers) {
    long[] inBase = base.images(integers);
    long[] out = allocate(integers.size());
    for (int k = 0; k < integers.size(); k++) {
      base.copyInto(out, k * degree, inBase, k, 1);
    }
    return out;
  }

  @Override
  public void setCoordinatesInto(long[] out, int o, List<BigInteger> coordinates) {
    for (int k = 0; k < degree; k++) {
      base.setInto(out, o * degree + k, coordinates.get(k));
    }
  }

  @Override
  public List<BigInteger> coordinates(long[] x, int i) {
    List<BigInteger> coordinates = new ArrayList<>();
    for (int k = 0; k < degree; k++) {
      coordinates.addAll(base.coordinates(x, i * degree + k));
    }
    return List.copyOf(coordinates);
  }

  @Override
  public void addInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    base.addInto(out, o * degree, x, i * degree, y, j * degree, n * degree);
  }

  @Override
  public void subtractInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    base.subtractInto(out, o * degree, x, i * degree, y, j * degree, n * degree);
  }

  @Override
  public void multiplyInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    products(out, o, x, i, y, j, 1, n);
  }

  @Override
  public void scaleInto(long[] out, int o, long[] x, int i, long[] c, int k, int n) {
    products(out, o, x, i, c, k, 0, n);
  }

  @Override
  public void subtractScaledInto(long[] out, int o, long[] x, int i, long[] c, int k, int n) {
    long[] scaled = allocate(n);
    scaleInto(scaled, 0, x, i, c, k, n);
    subtractInto(out, o, out, o, scaled, 0, n);
  }

  private void products(long[] out, int o, long[] x, int i, long[] y, int j, int step, int n) {
    long[] wide = allocate(2);
    for (int t = 0; t < n; t++) {
      wideProductInto(wide, x, i + t, y, j + step * t);
      reduceInto(out, o + t, wide, 0);
    }
  }

  @Override
  public void dotInto(long[] out, int o, long[] x, int i, long[] y, int j, int step, int n) {
    long[] wide = allocate(2);
    long[] sum = allocate(2);
    for (int t = 0; t < n; t++) {
      wideProductInto(wide, x, i + t, y, j + step * t);
      addInto(sum, 0, sum, 0, wide, 0, 2);
    }
    reduceInto(out, o, sum, 0);
  }

  private void wideProductInto(long[] wide, long[] x, int i, long[] y, int j) {
    for (int k = 0; k < 2 * degree - 1; k++) {
      int first = Math.max(0, k - degree + 1);
      int terms = Math.min(k, degree - 1) - first + 1;
      base.dotInto(wide, k, x, i * degree + first, y, j * degree + k - first, -1, terms);
    }
  }

  /** Reduces the 2d − 1 coordinates from wide[from]. */
  private void reduceInto(long[] out, int o, long[] wide, int from) {
    for (int i = 0; i < degree; i++) {
      base.dotInto(
          out, o * degree + i, wide, from + degree, highPowers, i * (degree - 1), 1, degree - 1);
    }
    base.addInto(out, o * degree, out, o * degree, wide, from, degree);
  }

  @Override
  public void invertInto(long[] out, int o, long[] x, int i) {
    long[] value = allocate(1);
    copyInto(value, 0, x, i, 1);
    copyInto(out, o, inverter.apply(value), 0, 1);
  }

  @Override
  public Convolver convolver(int terms) {
    return new Kronecker(base.convolver(Math.multiplyExact(terms, degree)));
  }

  /** Spreads the coefficients so far apart that their unreduced products do not overlap. */
  private final class Kronecker implements Convolver {
    private final Convolver inner;
    private final int stride = 1 << Words.ceilLog2(2L * degree - 1);

    Kronecker(Convolver inner) {
      this.inner = inner;
    }

    @Override
    public int sizeFor(int length) {
      return inner.sizeFor(Math.multiplyExact(length, stride)) / stride;
    }

    @Override
    public Spectrum allocate(int size) {
      return new Spectrum(size, inner.allocate(size * stride));
    }

    private static Spectrum inner(Spectrum spectrum) {
      return (Spectrum) spectrum.storage();
    }

    @Override
    public void forwardInto(Spectrum out, long[] x, int from, int count) {
      long[] spread = base.allocate(count * stride);
      for (int t = 0; t < count; t++) {
        base.copyInto(spread, t * stride, x, (from + t) * degree, degree);
      }
      inner.forwardInto(inner(out), spread, 0, count * stride);
    }

    @Override
    public void multiplyInto(Spectrum out, Spectrum a, Spectrum b) {
      inner.multiplyInto(inner(out), inner(a), inner(b));
    }

    @Override
    public void inverseInto(long[] out, int o, Spectrum product, int from, int count) {
      long[] spread = base.allocate(count * stride);
      inner.inverseInto(spread, 0, inner(product), from * stride, count * stride);
      for (int t = 0; t < count; t++) {
        reduceInto(out, o + t, spread, t * stride);
      }
    }
  }
}
