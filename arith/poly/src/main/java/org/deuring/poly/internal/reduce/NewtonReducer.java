package org.deuring.poly.internal.reduce;

import org.deuring.poly.internal.kernel.Convolver;
import org.deuring.poly.internal.kernel.Convolver.Spectrum;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.Reducer.Multiplier;
import org.deuring.poly.internal.kernel.Reducer.Workspace;

/**
 * Reduces with the reciprocal g = ⌊x^(2n−2) / f⌋, transformed once. The quotient of c is the top of
 * ⌊c / x^n⌋·g. The remainder has only n coefficients, so c − quotient·f is taken modulo x^m − 1 for
 * an m ≥ n, at half the size. A modular square costs five transforms of size 2n.
 */
public final class NewtonReducer implements Reducer<long[]> {
  private final FieldKernel field;
  private final long[] modulus;
  private final int degree;
  private final Convolver convolver;
  private final Spectrum reciprocal;
  private final Spectrum wrappedModulus;

  /** Takes f of degree n ≥ 2, and ⌊x^(2n−1) / f⌋, whose top n − 1 coefficients are g. */
  public NewtonReducer(FieldKernel field, long[] modulus, int degree, long[] reciprocal) {
    this.field = field;
    this.modulus = modulus;
    this.degree = degree;
    convolver = field.convolver(degree + 1);
    int size = convolver.sizeFor(2 * degree - 1);
    this.reciprocal = convolver.forward(size, reciprocal, 1, degree - 1);
    int half = convolver.sizeFor(degree);
    long[] wrapped = modulus.clone();
    wrap(wrapped, degree + 1, half);
    wrappedModulus = convolver.forward(half, wrapped, 0, Math.min(half, degree + 1));
  }

  private void wrap(long[] x, int length, int size) {
    if (length > size) {
      field.addInto(x, 0, x, 0, x, size, length - size);
    }
  }

  @Override
  public Workspace<long[]> workspace() {
    return new Buffers();
  }

  private final class Buffers extends CoefficientWorkspace {
    private final Spectrum first = convolver.allocate(reciprocal.size());
    private final Spectrum second = convolver.allocate(reciprocal.size());
    private final Spectrum half = convolver.allocate(wrappedModulus.size());
    private final long[] product = field.allocate(2 * degree - 1);

    Buffers() {
      super(field, modulus, degree);
    }

    @Override
    public void multiplyInto(long[] out, long[] a, long[] b) {
      if (a != b) {
        convolver.forwardInto(second, b, 0, degree);
      }
      multiplyBySpectrum(out, a, a == b ? first : second);
    }

    @Override
    public Multiplier<long[]> prepare(long[] b) {
      Spectrum spectrum = convolver.forward(reciprocal.size(), b, 0, degree);
      return (out, a) -> multiplyBySpectrum(out, a, spectrum);
    }

    private void multiplyBySpectrum(long[] out, long[] a, Spectrum b) {
      convolver.forwardInto(first, a, 0, degree);
      convolver.multiplyInto(first, first, b);
      convolver.inverseInto(product, 0, first, 0, 2 * degree - 1);

      convolver.forwardInto(first, product, degree, degree - 1);
      convolver.multiplyInto(first, first, reciprocal);
      convolver.inverseInto(out, 0, first, degree - 2, degree - 1);

      convolver.forwardInto(half, out, 0, degree - 1);
      convolver.multiplyInto(half, half, wrappedModulus);
      convolver.inverseInto(out, 0, half, 0, degree);
      wrap(product, 2 * degree - 1, half.size());
      field.subtractInto(out, 0, product, 0, out, 0, degree);
    }
  }
}
