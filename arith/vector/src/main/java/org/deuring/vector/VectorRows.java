package org.deuring.vector;

import java.math.BigInteger;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.deuring.montgomery.internal.limbs.Limbs;
import org.deuring.montgomery.internal.limbs.ResidueRows;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * {@link ResidueRows} of two vectors, with k limbs of magnitude at most W/2 in doubles. Limb i of
 * all lanes lies together.
 *
 * <p>Two fused operations split a product exactly into a multiple of W and a rest. The factors are
 * sums, so a column of the product and the reduction is at most 1.25·k·W². The split needs that
 * below 2^51·W, which bounds W.
 */
abstract class VectorRows extends ResidueRows<double[]> {
  /** Not {@link VectorGroup}'s, which stays broken if it was tried before the API was loaded. */
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  static final int LANES = 2 * SPECIES.length();
  static final int MAX_BITS = 4 * limbBits(4) - HEADROOM;

  /** 1.5·2^52·W, 1/W, and −1/n modulo W. */
  final double splitter;

  final double scale;
  final double minusInverse;
  final double[] modulusLimbs;

  VectorRows(BigInteger n, int limbs) {
    super(n, LANES, limbs, limbBits(limbs));
    splitter = Math.scalb(VectorGroup.ROUNDER, limbBits);
    scale = Math.scalb(1.0, -limbBits);
    minusInverse = (double) centred(-Words.inverseModWord(n.longValue()));
    modulusLimbs = new double[limbs];
    centreInto(modulusLimbs, 0, 1, Limbs.split(n, limbs, limbBits));
  }

  static ResidueRows<double[]> of(BigInteger n) {
    int limbs = 2;
    while (limbs * limbBits(limbs) < n.bitLength() + HEADROOM) {
      limbs++;
    }
    return UnrolledVectorRows.of(n, limbs);
  }

  private static int limbBits(int limbs) {
    return limbs <= 3 ? 49 : 48;
  }

  private long centred(long x) {
    return x << -limbBits >> -limbBits;
  }

  private void centreInto(double[] out, int first, int stride, long[] digits) {
    long carry = 0;
    for (int k = 0; k < limbs; k++) {
      long digit = centred(digits[k] + carry);
      carry = (digits[k] + carry - digit) >> limbBits;
      out[first + k * stride] = (double) digit;
    }
  }

  /** Multiplies the one vector of lanes that starts at a position. */
  abstract void productInto(double[] out, double[] x, double[] y, int at);

  @Override
  public final void multiplyInto(double[] out, double[] x, double[] y) {
    productInto(out, x, y, 0);
    productInto(out, x, y, LANES / 2);
  }

  @Override
  public final void addInto(double[] out, double[] x, double[] y) {
    for (int i = 0; i != out.length; i += LANES / 2) {
      DoubleVector.fromArray(SPECIES, x, i)
          .add(DoubleVector.fromArray(SPECIES, y, i))
          .intoArray(out, i);
    }
  }

  @Override
  public final void subtractInto(double[] out, double[] x, double[] y) {
    for (int i = 0; i != out.length; i += LANES / 2) {
      DoubleVector.fromArray(SPECIES, x, i)
          .sub(DoubleVector.fromArray(SPECIES, y, i))
          .intoArray(out, i);
    }
  }

  @Override
  public final double[] row() {
    return new double[LANES * limbs];
  }

  @Override
  public final void copyInto(double[] out, double[] x) {
    System.arraycopy(x, 0, out, 0, out.length);
  }

  @Override
  public final double nanosecondsPerProduct() {
    return 10 + 4.0 * limbs * limbs;
  }

  @Override
  protected final long limb(double[] row, int lane, int k) {
    return (long) row[k * LANES + lane];
  }

  @Override
  protected final void setLimbsInto(double[] row, int lane, long[] digits) {
    centreInto(row, lane, LANES, digits);
  }
}
