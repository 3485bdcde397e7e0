package org.deuring.schoof.internal.padic;

import java.util.function.IntConsumer;
import org.deuring.montgomery.internal.lanes.Lanes;
import org.deuring.poly.internal.product.NttPrime;
import org.deuring.poly.internal.product.TruncatedNtt;
import org.deuring.runtime.internal.Interrupts;
import org.deuring.runtime.internal.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Products of polynomials over Z_p, in {@link Radix}'s rows. Each row is transformed once, modulo
 * one prime; the spectra then multiply as long numbers do, of which only the low half is needed. So
 * r rows cost 3r transforms and r²/2 products of spectra, and one transform serves every precision.
 * Short rows are not transformed, and multiply term by term.
 */
final class RowConvolver {
  private static final NttPrime PRIME = NttPrime.get(0);

  /** A product of spectra is below 1.42 primes, so this many fit on a reduced sum. */
  private static final int LAZY_TERMS = 4;

  /** From this many digits in a spectrum, rows are worth sharing among threads. */
  private static final int PARALLEL_DIGITS = 1 << 16;

  /**
   * From this length of a product, transforms beat multiplying term by term:
   * ExtensionCountBenchmark.
   */
  static final int TRANSFORM_LENGTH = 48;

  /** The transformed rows of a polynomial, after so many that are zero. */
  @SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares it.
  record Factor(int zeros, double[][] rows) {}

  private final @Nullable TruncatedNtt ntt;
  private final int size;
  private final Workers workers;

  private RowConvolver(@Nullable TruncatedNtt ntt, int length, Workers workers) {
    this.ntt = ntt;
    this.workers = workers;
    size = ntt == null ? length : ntt.size();
  }

  /** Takes products of this length, of factors that are at most two thirds as long. */
  static RowConvolver of(int length) {
    return new RowConvolver(
        length < TRANSFORM_LENGTH ? null : TruncatedNtt.of(PRIME, length), length, Workers.CALLER);
  }

  /** Takes products modulo x^size − 1, for a size of at least this length. */
  static RowConvolver cyclic(int length) {
    return 2 * length - 1 < TRANSFORM_LENGTH
        ? of(2 * length - 1)
        : new RowConvolver(TruncatedNtt.cyclic(PRIME, length), length, Workers.CALLER);
  }

  RowConvolver on(Workers others) {
    return new RowConvolver(ntt, size, others);
  }

  int size() {
    return size;
  }

  /** Transforms the first rows of a polynomial. */
  Factor transform(double[][] x, int rows) {
    int zeros = Radix.zeroRows(x);
    double[][] spectra = new double[Math.max(0, Math.min(rows, x.length) - zeros)][];
    if (ntt == null) {
      System.arraycopy(x, zeros, spectra, 0, spectra.length);
    } else {
      forEachRow(spectra.length, i -> spectra[i] = ntt.forward(x[zeros + i]));
    }
    return new Factor(zeros, spectra);
  }

  /**
   * Returns the rows from {@code first} up to {@code rows} of Σ left[k]·right[k], before any carry.
   * The earlier ones must be zero.
   */
  double[][] sumOfProducts(Factor[] left, Factor[] right, int first, int rows) {
    Interrupts.check();
    double[][] out = new double[rows - first][];
    forEachRow(out.length, i -> out[i] = row(left, right, first + i));
    return out;
  }

  double[][] product(Factor a, Factor b, int rows) {
    return sumOfProducts(new Factor[] {a}, new Factor[] {b}, 0, rows);
  }

  private double[] row(Factor[] left, Factor[] right, int index) {
    Lanes lanes = PRIME.lanes;
    double[] sum = new double[size];
    int terms = 0;
    for (int k = 0; k < left.length; k++) {
      double[][] a = left[k].rows;
      double[][] b = right[k].rows;
      int total = index - left[k].zeros - right[k].zeros;
      for (int i = Math.max(0, total - b.length + 1); i <= Math.min(total, a.length - 1); i++) {
        if (ntt == null) {
          addProductInto(sum, a[i], b[total - i]);
          continue;
        }
        if (terms++ == LAZY_TERMS) {
          lanes.reduceInto(sum, sum, size);
          terms = 1;
        }
        lanes.addProductInto(sum, a[i], b[total - i], size);
      }
    }
    if (ntt != null) {
      ntt.inverseInPlace(sum);
    }
    return sum;
  }

  /** Takes two terms of a in each pass. Terms past the end of the sum must be zero. */
  private static void addProductInto(double[] sum, double[] a, double[] b) {
    for (int i = 0; i < a.length; i += 2) {
      double first = a[i];
      double second = i + 1 < a.length ? a[i + 1] : 0;
      double pending = 0;
      int count = Math.min(b.length, sum.length - i);
      for (int k = 0; k < count; k++) {
        sum[i + k] += first * b[k] + pending;
        pending = second * b[k];
      }
      if (i + count < sum.length) {
        sum[i + count] += pending;
      }
    }
  }

  /** The last rows have the most terms, so they go first. */
  private void forEachRow(int count, IntConsumer task) {
    if (workers.threads() == 1 || count * size < PARALLEL_DIGITS) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
      return;
    }
    workers.forEach(count, i -> task.accept(count - 1 - i));
  }
}
