package org.deuring.poly.internal.residue;

import static org.deuring.poly.internal.residue.BlockGroup.BLOCK;
import static org.deuring.poly.internal.residue.RowGroup.ROW;

import java.util.Arrays;
import org.deuring.poly.internal.product.Scratch;

/** A {@link BaseExtension} for {@link RowGroup}s, which share one array of sums. */
final class RowExtension implements BaseExtension {
  /** So many rows are reduced together, which the nearest cache holds. */
  private static final int BATCH = 48;

  private static final double ROUNDER = 0x1.8p52;

  private final RowGroup[] groups;
  private final int width;
  private final LimbDigits splitter;
  private final Weights weights;

  RowExtension(BlockGroup[] groups, int width, LimbDigits splitter, Weights weights) {
    this.groups = Arrays.copyOf(groups, groups.length, RowGroup[].class);
    this.width = width;
    this.splitter = splitter;
    this.weights = weights;
  }

  private static double[] array(int count) {
    return Scratch.ROWS.get((count + 4 * BLOCK) * ROW);
  }

  @Override
  public double[][] rows(int count) {
    double[][] rows = new double[groups.length][];
    Arrays.fill(rows, array(count));
    return rows;
  }

  @Override
  public void clearFirstRow(double[][] rows) {
    Arrays.fill(rows[0], 0, ROW, 0);
  }

  @Override
  public void loadInto(double[][] out, int o, long[] x, int from, int step, int count) {
    int digits = weights.digits();
    double[] rows = array(2 * BATCH);
    for (int done = 0; done < count; done += BATCH) {
      int batch = Math.min(BATCH, count - done);
      for (int d = 0; d < digits; d++) {
        splitter.digitInto(rows, BATCH * ROW + d, ROW, d, x, from + done * step, step, batch);
      }
      for (int r = batch; r % BLOCK != 0; r++) {
        Arrays.fill(rows, (BATCH + r) * ROW, (BATCH + r) * ROW + digits, 0);
      }
      int at = o + done;
      for (int g = 0; g < groups.length; g++) {
        groups[g].extendInto(
            rows,
            0,
            batch,
            weights.fromDigits()[g],
            rows,
            BATCH * ROW,
            digits,
            out[g],
            at,
            TOGETHER);
      }
      reduceBatchInto(out, at, TOGETHER, rows, 0, batch);
    }
  }

  @Override
  public void reduceInto(double[][] out, int o, int odd, double[][] rows, int row, int count) {
    for (int done = 0; done < count; done += BATCH) {
      int at = o + (odd == TOGETHER ? done : done / 2);
      int oddAt = odd == TOGETHER ? odd : odd + done / 2;
      reduceBatchInto(out, at, oddAt, rows[0], row + done, Math.min(BATCH, count - done));
    }
  }

  /** A group with primes of both halves goes last, as it may rewrite a residue that others read. */
  private void reduceBatchInto(double[][] out, int o, int odd, double[] rows, int row, int count) {
    int lower = weights.lower();
    int lowers = row * ROW;
    int uppers = lowers + lower;
    for (int g = groups.length - 1; (g + 1) * width > lower; g--) {
      groups[g].extendInto(
          rows, row, count, weights.toUpper()[g], rows, lowers, lower, out[g], o, odd);
    }
    for (int r = 0; r < count; r += BLOCK) {
      roundSumsInto(rows, uppers + r * ROW);
    }
    int terms = weights.upper() + 1;
    for (int g = 0; g * width < lower; g++) {
      groups[g].extendInto(
          rows, row, count, weights.toLower()[g], rows, uppers, terms, out[g], o, odd);
    }
  }

  /** Writes round(Σ z/m) after the upper residues, in each row of a block. */
  private void roundSumsInto(double[] rows, int at) {
    double[] reciprocals = weights.reciprocals();
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    for (int t = 0; t < reciprocals.length; t++) {
      double weight = reciprocals[t];
      s0 += rows[at + t] * weight;
      s1 += rows[at + t + ROW] * weight;
      s2 += rows[at + t + 2 * ROW] * weight;
      s3 += rows[at + t + 3 * ROW] * weight;
      s4 += rows[at + t + 4 * ROW] * weight;
      s5 += rows[at + t + 5 * ROW] * weight;
      s6 += rows[at + t + 6 * ROW] * weight;
      s7 += rows[at + t + 7 * ROW] * weight;
    }
    int end = at + reciprocals.length;
    rows[end] = (s0 + ROUNDER) - ROUNDER;
    rows[end + ROW] = (s1 + ROUNDER) - ROUNDER;
    rows[end + 2 * ROW] = (s2 + ROUNDER) - ROUNDER;
    rows[end + 3 * ROW] = (s3 + ROUNDER) - ROUNDER;
    rows[end + 4 * ROW] = (s4 + ROUNDER) - ROUNDER;
    rows[end + 5 * ROW] = (s5 + ROUNDER) - ROUNDER;
    rows[end + 6 * ROW] = (s6 + ROUNDER) - ROUNDER;
    rows[end + 7 * ROW] = (s7 + ROUNDER) - ROUNDER;
  }
}
