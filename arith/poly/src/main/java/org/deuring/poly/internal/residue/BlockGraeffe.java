package org.deuring.poly.internal.residue;

import static org.deuring.poly.internal.residue.BlockBasis.MARGIN;
import static org.deuring.poly.internal.residue.BlockBasis.finishSquareInto;
import static org.deuring.poly.internal.residue.BlockBasis.startSquareInto;
import static org.deuring.poly.internal.residue.BlockGroup.BLOCK;

import java.math.BigInteger;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.kernel.RootSquaring;

/**
 * Graeffe's steps in a {@link BlockBasis}, for a degree n &lt; MAX_PRODUCTS. The squares leave 2E
 * and −2O behind, which serve the way back, so the window starts divided by 2 for each step.
 */
public final class BlockGraeffe implements RootSquaring {
  private final BlockBasis basis;
  private final int degree;

  /** The room for E or O, in entries. */
  private final int half;

  /** E from the margin on, and O after another margin. */
  private final double[][] parts;

  private final int oddStart;
  private final double[][] window;
  private final double[] rows;

  /** For each step and group, the doubled E and then O. */
  private final double[] chain;

  public BlockGraeffe(FieldKernel field, BlockBasis basis, long[] q, int degree, int steps) {
    this.basis = basis;
    this.degree = degree;
    half = half(degree);
    oddStart = half + 2 * MARGIN;
    parts = basis.allocate(2 * half + MARGIN);
    double[][] even = basis.load(q, 0, 2, degree / 2 + 1);
    double[][] odd = basis.load(q, 1, 2, (degree + 1) / 2);
    int w = basis.width;
    for (int g = 0; g < parts.length; g++) {
      System.arraycopy(even[g], MARGIN * w, parts[g], MARGIN * w, half * w);
      System.arraycopy(odd[g], MARGIN * w, parts[g], oddStart * w, half * w);
    }
    long[] first = field.allocate(degree);
    field.setInto(first, degree - 1, BigInteger.ONE.shiftLeft(steps));
    field.invertInto(first, degree - 1, first, degree - 1);
    window = basis.load(first, 0, 1, degree);
    rows = BlockBasis.rows(degree);
    chain = Scratch.CHAIN.get(steps * stepLength(basis, degree));
  }

  private static int half(int degree) {
    return (degree / BLOCK + 1) * BLOCK / 2;
  }

  /** Returns how many doubles are kept for each step. */
  public static int stepLength(BlockBasis basis, int degree) {
    return 2 * half(degree) * basis.groups.length * basis.width;
  }

  @Override
  public void descend(int step) {
    for (int g = 0; g < parts.length; g++) {
      BlockGroup group = basis.groups[g];
      int at = 2 * half * (step * parts.length + g);
      double[] a = parts[g];
      startSquareInto(group, rows, 1, degree, 0, chain, at + half, a, oddStart, -1);
      startSquareInto(group, rows, 0, degree + 1, 1, chain, at, a, MARGIN, 1);
      finishSquareInto(group, rows, 0, degree + 1, false, chain, at, a, MARGIN, degree / 2 + 1);
      finishSquareInto(
          group, rows, 1, degree, true, chain, at + half, a, oddStart, (degree + 1) / 2);
    }
    // The constant term stays 1.
    basis.reduceInto(parts, oddStart, MARGIN + 1, 1, rows, 1, degree);
  }

  @Override
  public void ascend(int step, int bit) {
    for (int g = 0; g < parts.length; g++) {
      for (int first = 0; first < 2; first++) {
        int sum = degree - 1 + bit + first;
        int at = 2 * half * (step * parts.length + g) + (sum & 1) * half;
        int terms = (degree - (sum & 1)) / 2 + 1;
        for (int r = 0; 2 * r < degree; r += BLOCK) {
          int top = MARGIN + sum / 2 + r;
          BlockBasis.convolveInto(
              basis.groups[g], rows, first + 2 * r, 2, 0, chain, at, window[g], top, terms);
        }
      }
    }
    basis.reduceInto(window, rows, 0, degree);
  }

  @Override
  public void storeInto(long[] out) {
    basis.storeInto(out, window, degree);
  }
}
