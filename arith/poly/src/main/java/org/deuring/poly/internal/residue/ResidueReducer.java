package org.deuring.poly.internal.residue;

import java.util.Arrays;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.Reducer.Multiplier;
import org.deuring.poly.internal.kernel.Reducer.Workspace;
import org.deuring.poly.internal.product.Ntt;
import org.deuring.poly.internal.reduce.NewtonReducer;

/**
 * {@link NewtonReducer}'s method for multi-limb fields, without ever leaving the transform primes:
 * coefficients stay loose values of a {@link ResidueBasis} from one product to the next. A product
 * takes five transforms of size 2n and 3n loose reductions, and allocates nothing.
 */
public final class ResidueReducer implements Reducer<double[][]> {
  private final ResidueBasis basis;
  private final int degree;
  private final int size;
  private final int half;
  private final double[][] reciprocal;
  private final double[][] wrappedModulus;

  /** Takes f of degree n, and the n coefficients of ⌊x^(2n−1) / f⌋. */
  public ResidueReducer(
      FieldKernel field, ResidueBasis basis, long[] modulus, int degree, long[] reciprocal) {
    this.basis = basis;
    this.degree = degree;
    size = Ntt.sizeFor(2 * degree);
    half = Ntt.sizeFor(degree);
    long[] wrapped = modulus.clone();
    if (degree == half) {
      field.addInto(wrapped, 0, wrapped, 0, wrapped, half, 1);
    }
    this.reciprocal = spectrum(reciprocal, degree, size);
    wrappedModulus = spectrum(wrapped, Math.min(half, degree + 1), half);
    // The shorter inverse transform has the smaller factor, which f makes up for.
    double[] ratio = basis.allocate(1)[0];
    Arrays.fill(ratio, (double) size / half);
    for (int g = 0; g < wrappedModulus.length; g++) {
      basis.groups[g].scaleInto(wrappedModulus[g], wrappedModulus[g], 0, ratio, half);
    }
  }

  private double[][] spectrum(long[] x, int count, int length) {
    ResidueConvolver convolver = new ResidueConvolver(basis);
    return (double[][]) convolver.forward(length, x, 0, count).storage();
  }

  @Override
  public Workspace<double[][]> workspace() {
    return new Buffers();
  }

  private final class Buffers implements Workspace<double[][]> {
    private final double[][] product = basis.allocate(size);
    private final double[][] quotient = basis.allocate(size);
    private final double[][] scratch = basis.scratch(degree);

    @Override
    public double[][] load(long[] coefficients) {
      double[][] residue = basis.allocate(degree);
      basis.loadInto(residue, coefficients, 0, degree, scratch);
      return residue;
    }

    @Override
    public void storeInto(long[] out, double[][] residue) {
      basis.storeInto(out, residue, degree, scratch);
    }

    @Override
    public void multiplyInto(double[][] out, double[][] a, double[][] b) {
      multiplyBySpectrum(out, a, a == b ? product : transformInto(quotient, b), false);
    }

    @Override
    public void squareTimesXInto(double[][] out, double[][] a) {
      multiplyBySpectrum(out, a, product, true);
    }

    @Override
    public Multiplier<double[][]> prepare(double[][] b) {
      double[][] spectrum = transformInto(basis.allocate(size), b);
      return (out, a) -> multiplyBySpectrum(out, a, spectrum, false);
    }

    private double[][] transformInto(double[][] out, double[][] a) {
      basis.copyInto(out, 0, a, 0, degree);
      for (int g = 0; g < out.length; g++) {
        basis.groups[g].forward(out[g], size, degree);
      }
      return out;
    }

    private void multiplyBySpectrum(double[][] out, double[][] a, double[][] b, boolean timesX) {
      basis.copyInto(product, 0, a, 0, degree);
      convolve(product, b, size);
      if (timesX) {
        basis.shiftUp(product, size - 1);
      }
      basis.reduceInto(quotient, product, degree, degree, size, scratch);
      convolve(quotient, reciprocal, size);
      basis.reduceInto(quotient, quotient, degree - 1, degree, size, scratch);
      convolve(quotient, wrappedModulus, half);
      for (int g = 0; g < out.length; g++) {
        if (half < size) {
          basis.groups[g].subtractInto(quotient[g], product[g], half, degree);
        }
        basis.groups[g].subtractInto(product[g], quotient[g], 0, degree);
      }
      basis.reduceInto(out, product, 0, degree, size, scratch);
    }

    /** Finishes one group before the next, so that its data stay in the nearest cache. */
    private void convolve(double[][] x, double[][] spectrum, int length) {
      for (int g = 0; g < x.length; g++) {
        PrimeGroup group = basis.groups[g];
        group.forward(x[g], length, degree);
        group.multiplyInto(x[g], x[g], spectrum[g], length);
        group.inverse(x[g], length);
      }
    }
  }
}
