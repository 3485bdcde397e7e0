package org.deuring.poly.internal.residue;

import static org.deuring.poly.internal.residue.BlockGroup.BLOCK;

import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.Reducer.Multiplier;
import org.deuring.poly.internal.kernel.Reducer.Workspace;

/**
 * {@link ResidueReducer}'s method with schoolbook products in place of transforms: 1.5n² products
 * of residues for a square, and 3n loose reductions. One factor of each product carries the basis's
 * inverse cofactors, so the sums are CRT terms as they stand.
 */
public final class BlockReducer implements Reducer<double[][]> {
  /** A block reads this many entries past each end of its second factor, which are zero. */
  private static final int MARGIN = BLOCK - 1;

  private final ResidueBasis<BlockGroup> basis;
  private final double[][] cofactorInverses;
  private final int degree;
  private final double[][] reciprocal;
  private final double[][] negatedModulus;

  /** Takes f of degree n, and the n coefficients of ⌊x^(2n−1) / f⌋. */
  public BlockReducer(
      FieldKernel field,
      ResidueBasis<BlockGroup> basis,
      long[] modulus,
      int degree,
      long[] reciprocal) {
    this.basis = basis;
    this.degree = degree;
    cofactorInverses = basis.scales(1);
    long[] negated = field.allocate(degree);
    field.subtractInto(negated, 0, negated, 0, modulus, 0, degree);
    this.reciprocal = scaledWithMargins(residue(reciprocal));
    negatedModulus = scaledWithMargins(residue(negated));
  }

  private double[][] residue(long[] coefficients) {
    double[][] residue = basis.allocate(degree);
    basis.loadInto(residue, coefficients, 0, degree, basis.scratch(degree));
    return residue;
  }

  private double[][] scaledWithMargins(double[][] residue) {
    scaleInto(residue, residue);
    double[][] out = basis.allocate(degree + 2 * MARGIN);
    basis.copyInto(out, MARGIN, residue, 0, degree);
    return out;
  }

  private void scaleInto(double[][] out, double[][] residue) {
    for (int g = 0; g < basis.groups.length; g++) {
      basis.groups[g].scaleInto(out[g], residue[g], 0, cofactorInverses[g], degree);
    }
  }

  /** Adds {@code count} coefficients of x·y, from the one at {@code from}, to the start of out. */
  private void addProductInto(
      double[][] out, double[][] x, int length, double[][] y, int from, int count) {
    for (int k = from; k < from + count; k += BLOCK) {
      int first = Math.max(0, k - degree + 1);
      int terms = Math.min(length, k + BLOCK) - first;
      for (int g = 0; g < basis.groups.length; g++) {
        basis.groups[g].addBlockInto(
            out[g], k - from, x[g], first, y[g], MARGIN + k - first, terms);
      }
    }
  }

  @Override
  public Workspace<double[][]> workspace() {
    return new Buffers();
  }

  private final class Buffers implements Workspace<double[][]> {
    private final double[][] product = basis.scratch(2 * degree + BLOCK);
    private final double[][] terms = basis.scratch(degree + BLOCK);
    private final double[][] left = basis.allocate(degree);
    private final double[][] right = basis.allocate(degree + 2 * MARGIN);

    @Override
    public double[][] load(long[] coefficients) {
      double[][] residue = basis.allocate(degree);
      basis.loadInto(residue, coefficients, 0, degree, terms);
      return residue;
    }

    @Override
    public void storeInto(long[] out, double[][] residue) {
      basis.storeInto(out, residue, degree, terms);
    }

    @Override
    public void multiplyInto(double[][] out, double[][] a, double[][] b) {
      if (a == b) {
        squareInto(out, a, 0);
        return;
      }
      scaleInto(left, a);
      basis.copyInto(right, MARGIN, b, 0, degree);
      basis.clear(product, 2 * degree + BLOCK);
      addProductInto(product, left, degree, right, 0, 2 * degree - 1);
      reduceInto(out, degree - 1);
    }

    @Override
    public void squareTimesXInto(double[][] out, double[][] a) {
      squareInto(out, a, 1);
    }

    private void squareInto(double[][] out, double[][] a, int power) {
      basis.copyInto(right, MARGIN, a, 0, degree);
      basis.clear(product, power);
      for (int g = 0; g < basis.groups.length; g++) {
        BlockGroup group = basis.groups[g];
        for (int k = 0; k < degree; k += BLOCK / 2) {
          group.startSquareInto(
              product[g], 2 * k + power, left[g], k, right[g], MARGIN + k, cofactorInverses[g]);
        }
        for (int k = 0; k < 2 * degree - 1; k += BLOCK) {
          int first = Math.max(0, k - degree + 1);
          group.addBlockInto(
              product[g], k + power, left[g], first, right[g], MARGIN + k - first, k / 2 - first);
        }
      }
      reduceInto(out, degree - 1 + power);
    }

    /** Reduces a product with this many coefficients from x^n on, which is at least one. */
    private void reduceInto(double[][] out, int high) {
      basis.copyInto(terms, 0, product, degree, high);
      basis.loosenInto(left, terms, high);
      basis.clear(terms, high + BLOCK);
      addProductInto(terms, left, high, reciprocal, degree - 1, high);
      basis.loosenInto(left, terms, high);
      addProductInto(product, left, high, negatedModulus, 0, degree);
      basis.loosenInto(out, product, degree);
    }

    @Override
    public Multiplier<double[][]> prepare(double[][] b) {
      double[][] copy = basis.allocate(degree);
      basis.copyInto(copy, 0, b, 0, degree);
      return (out, a) -> multiplyInto(out, a, copy);
    }
  }
}
