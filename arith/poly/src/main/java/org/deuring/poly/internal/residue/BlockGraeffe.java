package org.deuring.poly.internal.residue;

import static org.deuring.poly.internal.residue.BlockBasis.MARGIN;
import static org.deuring.poly.internal.residue.BlockGroup.BLOCK;

import java.math.BigInteger;
import java.util.Arrays;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.kernel.RootSquaring;
import org.deuring.poly.internal.product.Scratch;
import org.jspecify.annotations.Nullable;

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
  private final double[][] rows;

  /** For each step and group, the doubled E and then O. */
  private final double[] chain;

  private final Convolution evenSquare;
  private final Convolution oddSquare;

  /** By group, where that has one prime and the degree allows. */
  private final PlainSteps @Nullable [] plainSteps;

  /** At 2·bit + r: what gives the window's entries r, r + 2, … on the way back. */
  private final Convolution[] ascents = new Convolution[4];

  public BlockGraeffe(FieldKernel field, BlockBasis basis, long[] q, int degree, int steps) {
    this.basis = basis;
    this.degree = degree;
    int evens = degree / 2 + 1;
    int odds = (degree + 1) / 2;
    half = half(degree);
    oddStart = half + 2 * MARGIN;
    parts = basis.borrow(Scratch.PARTS, 2 * half + MARGIN);
    basis.extension.loadInto(parts, MARGIN, q, 0, 2, evens);
    basis.extension.loadInto(parts, oddStart, q, 1, 2, odds);
    long[] start = field.allocate(1);
    field.setInto(start, 0, BigInteger.ONE.shiftLeft(steps));
    field.invertInto(start, 0, start, 0);
    window = basis.borrow(Scratch.WINDOW, degree);
    basis.extension.loadInto(window, MARGIN + degree - 1, start, 0, 1, 1);
    rows = basis.extension.rows(degree + odds);
    chain = Scratch.CHAIN.get(steps * stepLength(basis, degree));
    // E's first and last blocks need no more products, and O's run reduces them.
    evenSquare =
        Convolution.restOfSquare(evens).coefficients(BLOCK, degree - BLOCK).intoRows(BLOCK);
    oddSquare = Convolution.restOfSquare(odds).coefficients(0, degree).intoRows(1);
    plainSteps =
        basis.width == 1 && degree <= PlainSteps.MAX_DEGREE ? new PlainSteps[parts.length] : null;
    if (plainSteps != null) {
      Arrays.setAll(plainSteps, g -> new PlainSteps(BlockBasis.primeAt(g), degree, half, oddStart));
    }
    for (int bit = 0; bit < 2; bit++) {
      for (int first = 0; first < 2; first++) {
        int sum = degree - 1 + bit + first;
        ascents[2 * bit + first] =
            Convolution.ofProduct(sum % 2 == 0 ? evens : odds, degree)
                .coefficients(sum / 2, odds)
                .intoEveryOtherRow(first, degree + 2 * BLOCK);
      }
    }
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
      if (plainSteps != null) {
        plainSteps[g].descendInto(rows[g], chain, at, a);
        continue;
      }
      group.startSquareInto(rows[g], 1, degree, 0, chain, at + half, a, oddStart, -1);
      group.startSquareInto(rows[g], 0, degree + 1, 1, chain, at, a, MARGIN, 1);
      evenSquare.applyInto(rows[g], group, chain, at, a, MARGIN);
      oddSquare.applyInto(rows[g], group, chain, at + half, a, oddStart);
    }
    // The constant term stays 1.
    basis.extension.reduceInto(
        parts, oddStart, MARGIN + 1, rows, plainSteps == null ? 1 : 0, degree);
  }

  @Override
  public void ascend(int step, int bit) {
    for (int g = 0; g < parts.length; g++) {
      int start = 2 * half * (step * parts.length + g);
      if (plainSteps != null) {
        plainSteps[g].ascendInto(rows[g], chain, start, window[g], bit);
        continue;
      }
      for (int first = 0; first < 2; first++) {
        int at = start + ((degree - 1 + bit + first) & 1) * half;
        ascents[2 * bit + first].applyInto(rows[g], basis.groups[g], chain, at, window[g], MARGIN);
      }
    }
    basis.reduceInto(window, rows, 0, degree);
  }

  @Override
  public void storeInto(long[] out) {
    basis.storeInto(out, window, degree);
  }
}
