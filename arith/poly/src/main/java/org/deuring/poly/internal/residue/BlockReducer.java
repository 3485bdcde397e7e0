package org.deuring.poly.internal.residue;

import static org.deuring.poly.internal.residue.BlockBasis.MARGIN;
import static org.deuring.poly.internal.residue.BlockGroup.BLOCK;

import java.util.Arrays;
import java.util.function.Consumer;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.kernel.Reducer;

/**
 * {@link ResidueReducer}'s method with schoolbook products in a {@link BlockBasis}: 1.5n² products
 * of residues for a square, and 3n reductions.
 */
public final class BlockReducer implements Reducer<double[][]> {
  private final BlockBasis basis;
  private final int degree;
  private final double[][] reciprocal;
  private final double[][] negatedModulus;

  /** The rows of a product reach past the last block of its upper half. */
  private final int length;

  private final Convolution product;
  private final Convolution quotient;
  private final Convolution remainder;

  /** For a², and for x·a². */
  private final Convolution[] squares = new Convolution[2];

  /** Takes f of degree n ≤ MAX_PRODUCTS/2, and the n coefficients of ⌊x^(2n−1) / f⌋. */
  public BlockReducer(
      FieldKernel field, BlockBasis basis, long[] modulus, int degree, long[] reciprocal) {
    assert 2 * degree <= BlockBasis.MAX_PRODUCTS;
    this.basis = basis;
    this.degree = degree;
    long[] negated = field.allocate(degree);
    field.subtractInto(negated, 0, negated, 0, modulus, 0, degree);
    this.reciprocal = basis.load(reciprocal, degree);
    negatedModulus = basis.load(negated, degree);
    length = degree + ((degree + BLOCK - 1) & -BLOCK);
    product = Convolution.ofProduct(degree, degree).coefficients(0, length).intoRows(0);
    quotient =
        Convolution.ofProduct(degree, degree).coefficients(degree - 1, degree).intoRows(degree);
    remainder = Convolution.ofProduct(degree, degree).coefficients(0, degree).added().intoRows(0);
    Arrays.setAll(squares, Convolution.restOfSquare(degree).coefficients(0, length)::intoRows);
  }

  @Override
  public Workspace<double[][]> workspace() {
    return new Buffers();
  }

  private final class Buffers implements Workspace<double[][]> {
    private final double[][] spare = basis.allocate(degree);

    /** For single products, which then allocate no residue. */
    private final double[][] factor = basis.allocate(degree);

    @Override
    public double[][] load(long[] coefficients) {
      return basis.load(coefficients, degree);
    }

    @Override
    public void storeInto(long[] out, double[][] residue) {
      basis.storeInto(out, residue, degree);
    }

    @Override
    public void multiplyInto(double[][] out, double[][] a, double[][] b) {
      if (a == b) {
        squareInto(out, a, 0);
        return;
      }
      double[][] rows = basis.extension.rows(length);
      basis.multiplyInto(rows, product, a, b);
      reduceInto(out, rows);
    }

    @Override
    public void multiplyCoefficientsInto(long[] a, long[] b) {
      basis.extension.loadInto(factor, MARGIN, a, 0, 1, degree);
      if (a != b) {
        basis.extension.loadInto(spare, MARGIN, b, 0, 1, degree);
      }
      multiplyInto(factor, factor, a == b ? factor : spare);
      storeInto(a, factor);
    }

    @Override
    public Consumer<long[]> prepareCoefficients(long[] b) {
      double[][] loaded = load(b);
      return a -> {
        basis.extension.loadInto(factor, MARGIN, a, 0, 1, degree);
        multiplyInto(factor, factor, loaded);
        storeInto(a, factor);
      };
    }

    @Override
    public void squareTimesXInto(double[][] out, double[][] a) {
      squareInto(out, a, 1);
    }

    private void squareInto(double[][] out, double[][] a, int power) {
      double[][] rows = basis.extension.rows(length);
      if (power > 0) {
        basis.extension.clearFirstRow(rows);
      }
      for (int g = 0; g < a.length; g++) {
        BlockGroup group = basis.groups[g];
        group.startSquareInto(rows[g], power, length, 0, spare[g], MARGIN, a[g], MARGIN, 1);
        squares[power].applyInto(rows[g], group, spare[g], MARGIN, a[g], MARGIN);
      }
      reduceInto(out, rows);
    }

    private void reduceInto(double[][] out, double[][] rows) {
      basis.reduceInto(spare, rows, degree, degree);
      basis.multiplyInto(rows, quotient, spare, reciprocal);
      basis.reduceInto(spare, rows, degree, degree);
      basis.multiplyInto(rows, remainder, spare, negatedModulus);
      basis.reduceInto(out, rows, 0, degree);
      for (double[] entries : out) {
        Arrays.fill(
            entries, (MARGIN + degree) * basis.width, (MARGIN + length - degree) * basis.width, 0);
      }
    }

    @Override
    public Multiplier<double[][]> prepare(double[][] b) {
      double[][] copy = b.clone();
      Arrays.setAll(copy, g -> b[g].clone());
      return (out, a) -> multiplyInto(out, a, copy);
    }
  }
}
