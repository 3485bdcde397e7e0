package org.deuring.poly.internal.residue;

import static org.deuring.poly.internal.residue.BlockGroup.BLOCK;

import org.deuring.montgomery.internal.lanes.Combination;
import org.deuring.montgomery.internal.lanes.Lanes;
import org.deuring.poly.internal.product.Scratch;

/**
 * A {@link BaseExtension} for groups of one prime, whose sums lie in an array each. Its loops run
 * along those <em>columns</em>. The groups' columns are followed by spare ones.
 */
final class ColumnExtension implements BaseExtension {
  private final LimbDigits splitter;
  private final int lower;
  private final int primes;
  private final int digits;
  private final Combination[] toOtherHalf;
  private final Combination[] fromDigits;
  private final Combination toSum;

  ColumnExtension(LimbDigits splitter, Weights weights) {
    this.splitter = splitter;
    lower = weights.lower();
    primes = lower + weights.upper();
    digits = weights.digits();
    toOtherHalf = new Combination[primes];
    fromDigits = new Combination[primes];
    for (int k = 0; k < primes; k++) {
      long prime = BlockBasis.primeAt(k);
      toOtherHalf[k] =
          new Combination((k < lower ? weights.toLower() : weights.toUpper())[k], prime);
      fromDigits[k] = new Combination(weights.fromDigits()[k], prime);
    }
    double[] sum = new double[1 + weights.upper()];
    System.arraycopy(weights.reciprocals(), 0, sum, 1, weights.upper());
    toSum = new Combination(sum, 0);
  }

  @Override
  public double[][] rows(int count) {
    return Scratch.COLUMNS.get(2 * primes + 2 * Combination.TERMS, count + 4 * BLOCK);
  }

  @Override
  public void clearFirstRow(double[][] columns) {
    for (int k = 0; k < primes; k++) {
      columns[k][0] = 0;
    }
  }

  @Override
  public void loadInto(double[][] out, int o, long[] x, int from, int step, int count) {
    double[][] columns = rows(count);
    for (int d = 0; d < digits; d++) {
      splitter.digitInto(columns[primes + d], 0, 1, d, x, from, step, count);
    }
    for (int k = 0; k < primes; k++) {
      fromDigits[k].applyInto(columns[k], columns, primes, count);
    }
    reduceInto(out, o, TOGETHER, columns, 0, count);
  }

  @Override
  public void reduceInto(double[][] out, int o, int odd, double[][] columns, int row, int count) {
    // The loops start at 0. So later rows are copied.
    int first = row == 0 ? 0 : primes;
    for (int k = 0; k < first; k++) {
      System.arraycopy(columns[k], row, columns[first + k], 0, count);
    }
    for (int k = lower; k < primes; k++) {
      toOtherHalf[k].applyInto(columns[first + k], columns, first, count);
    }
    double[] sum = columns[first + primes];
    toSum.applyInto(sum, columns, first + lower, count);
    Lanes.roundInto(sum, sum, count);
    for (int k = 0; k < lower; k++) {
      toOtherHalf[k].applyInto(columns[first + k], columns, first + lower, count);
    }
    for (int k = 0; k < primes; k++) {
      if (odd == TOGETHER) {
        System.arraycopy(columns[first + k], 0, out[k], o, count);
      } else {
        dealInto(out[k], o, odd, columns[first + k], count);
      }
    }
  }

  private static void dealInto(double[] out, int o, int odd, double[] column, int count) {
    for (int r = 0; r < count / 2; r++) {
      out[o + r] = column[2 * r];
      out[odd + r] = column[2 * r + 1];
    }
    if (count % 2 != 0) {
      out[o + count / 2] = column[count - 1];
    }
  }
}
