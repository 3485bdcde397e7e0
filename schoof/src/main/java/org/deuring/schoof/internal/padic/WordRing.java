package org.deuring.schoof.internal.padic;

import java.math.BigInteger;
import java.util.Arrays;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.product.WordProducts;
import org.deuring.runtime.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Z_q = Z_p[x]/(F) for degrees at which transforms cost more than they save. F is the modulus of
 * F_q as it stands, so its coefficients are small, and it may be sparse. An element is n entries in
 * {@link WordRadix}'s rows, and r rows take r(r + 1)/2 products of words' polynomials. It is
 * immutable and safe to share.
 */
final class WordRing {
  static final long[][] ONE = {{1}};

  /** A term of a sparse F costs about as much as this many coefficients of a dense one. */
  private static final int SPARSE_TERM_COST = 4;

  final WordRadix radix;
  final int degree;
  private final FiniteField field;

  /** x^n mod F. */
  private final long[] overflow;

  /** Where that is not zero, if it is sparse. */
  private final int @Nullable [] exponents;

  /** Its multiples by the first powers of x, where it is dense and long enough for vectors. */
  private final long[][] shifted;

  private final long[][] derivative;

  WordRing(FiniteField field, WordRadix radix) {
    this.field = field;
    this.radix = radix;
    degree = field.degree();
    long[] modulus = Raw.access().words(field.modulus()); // Small prime fields hold plain values.
    overflow = new long[degree];
    derivative = new long[1][degree];
    int[] places = new int[degree];
    int terms = 0;
    for (int k = 0; k < degree; k++) {
      overflow[k] = -modulus[k];
      derivative[0][k] = (k + 1) * modulus[k + 1];
      if (modulus[k] != 0) {
        places[terms++] = k;
      }
    }
    exponents = terms * SPARSE_TERM_COST <= degree ? Arrays.copyOf(places, terms) : null;
    shifted =
        exponents == null && degree >= WordProducts.VECTOR_LENGTH
            ? WordProducts.shiftedCopies(overflow)
            : new long[0][];
  }

  long[][] lift(FieldElement x) {
    return new long[][] {Raw.access().kernel(field).toPrimeField(Raw.access().words(x))};
  }

  /** Rows that are zero cost nothing. */
  long[][] multiply(long[][] a, long[][] b, int rows) {
    Interrupts.check();
    long[][] left = radix.resized(a, rows);
    long[][] right = a == b ? left : radix.resized(b, rows);
    long[][] rightLast = radix.lastRows(right);
    long[][] wide = new long[rows][];
    long[][][] copies = new long[rows][][];
    for (int sum = 0; sum < rows; sum++) {
      wide[sum] = new long[2 * (degree + WordProducts.TAPS)];
      long[][] factors = sum == rows - 1 ? rightLast : right;
      if (sum == rows - 1 && radix.p == 2) {
        Arrays.fill(copies, null);
      }
      // A square has each product of two different rows twice.
      boolean symmetric = factors == left;
      for (int i = 0; i < (symmetric ? (sum + 1) / 2 : sum + 1); i++) {
        addProductInto(wide[sum], left[i], factors, sum - i, copies);
      }
      if (symmetric && sum > 0) {
        WordProducts.addMultipleInto(wide[sum], 1, wide[sum]);
      }
      if (symmetric && sum % 2 == 0) {
        addProductInto(wide[sum], left[sum / 2], factors, sum / 2, copies);
      }
    }
    return reduce(wide);
  }

  /** Multiplies by one row of b, whose shifted copies are kept for its other products. */
  private static void addProductInto(long[] out, long[] a, long[][] b, int row, long[][][] copies) {
    if (WordProducts.isZero(a) || WordProducts.isZero(b[row])) {
      return;
    }
    if (!WordProducts.slides(a.length)) {
      WordProducts.addProductInto(out, a, b[row]);
      return;
    }
    if (copies[row] == null) {
      copies[row] = WordProducts.shiftedCopies(b[row]);
    }
    WordProducts.addSlidingInto(out, a, copies[row]);
  }

  /**
   * Long division of one row after another, with each quotient term cut to a digit. The last row's
   * carries land on its own entries, which are spent by then.
   */
  private long[][] reduce(long[][] wide) {
    int rows = wide.length;
    for (int i = 0; i < rows; i++) {
      long[] next = i + 1 < rows ? wide[i + 1] : wide[i];
      boolean wraps = radix.wraps(i, rows);
      if (exponents != null) {
        divideBySparse(wide[i], next, wraps, exponents);
      } else if (shifted.length > 0) {
        divideBySliding(wide[i], next, wraps);
      } else {
        divideByDense(wide[i], next, wraps);
      }
      wide[i] = Arrays.copyOf(wide[i], degree);
    }
    return radix.carryInPlace(wide);
  }

  private long digit(long sum, long[] next, int k, boolean wraps) {
    if (wraps) {
      return sum;
    }
    long carry = radix.carry(sum);
    next[k] += carry;
    return sum - carry * radix.base;
  }

  /** No quotient term changes the next few, so a run of them is taken off at each place. */
  private void divideBySparse(long[] row, long[] next, boolean wraps, int[] places) {
    int run = degree - places[places.length - 1];
    for (int end = 2 * degree - 1; end > degree; end -= run) {
      int start = Math.max(degree, end - run);
      for (int k = start; k < end && !wraps; k++) {
        row[k] = digit(row[k], next, k, false);
      }
      for (int place : places) {
        addRunInto(row, start, end, degree - place, overflow[place]);
      }
    }
  }

  private static void addRunInto(long[] row, int start, int end, int drop, long factor) {
    for (int k = start; k < end; k++) {
      row[k - drop] += factor * row[k];
    }
  }

  /** Finds four quotient terms from the top of F, and then takes them off in one pass. */
  private void divideByDense(long[] row, long[] next, boolean wraps) {
    int n = degree;
    long first = overflow[n - 1];
    long second = overflow[n - 2];
    long third = n > 2 ? overflow[n - 3] : 0;
    for (int k = (n - 2) & -WordProducts.TAPS; k >= 0; k -= WordProducts.TAPS) {
      int at = n + k;
      long q3 = digit(row[at + 3], next, at + 3, wraps);
      long q2 = digit(row[at + 2] + q3 * first, next, at + 2, wraps);
      long q1 = digit(row[at + 1] + q3 * second + q2 * first, next, at + 1, wraps);
      long q0 = digit(row[at] + q3 * third + q2 * second + q1 * first, next, at, wraps);
      WordProducts.addShortProductInto(row, k, q0, q1, q2, q3, overflow, 0, n);
    }
  }

  /** The same with more terms at a time, on a window of the row that slides down. */
  private void divideBySliding(long[] row, long[] next, boolean wraps) {
    int n = degree;
    int stride = shifted.length;
    long[] quotients = new long[stride];
    int start = (n - 2) / stride * stride;
    long[] window = Arrays.copyOfRange(row, start, start + n + stride);
    for (int k = start; k >= 0; k -= stride) {
      for (int i = stride - 1; i >= 0; i--) {
        long sum = window[n + i];
        for (int above = i + 1; above < stride; above++) {
          sum += quotients[above] * overflow[n + i - above];
        }
        quotients[i] = digit(sum, next, n + k + i, wraps);
      }
      WordProducts.addCombinationInto(window, quotients, 0, shifted, stride);
      if (k > 0) {
        System.arraycopy(window, 0, window, stride, n);
        System.arraycopy(row, k - stride, window, 0, stride);
      }
    }
    System.arraycopy(window, 0, row, 0, n);
  }

  /** Takes an exponent of at least 1. */
  long[][] power(long[][] a, int exponent, int rows) {
    if (exponent == 1) {
      return a;
    }
    long[][] root = power(a, exponent / 2, rows);
    long[][] square = multiply(root, root, rows);
    return exponent % 2 == 0 ? square : multiply(square, a, rows);
  }

  /** Improves an inverse that is right at the known precision, by Newton's iteration. */
  long[][] inverse(long[][] a, long[][] estimate, int known, int precision) {
    if (known >= precision) {
      return estimate;
    }
    int half = (precision + 1) / 2;
    int rows = radix.rows(precision);
    long[][] near = radix.resized(inverse(a, estimate, known, half), radix.rows(half));
    long[][] error = radix.plus(multiply(a, near, rows), -1, ONE, rows);
    return radix.plus(near, -1, multiply(near, error, rows), rows);
  }

  /** Returns the trace to Z_p: by Euler, the top coefficient of a·F′. */
  BigInteger trace(long[][] a) {
    return radix.get(multiply(a, derivative, radix.rows), degree - 1);
  }

  /** Returns the root of F that reduces to a root in F_q, by Newton's iteration. */
  long[][] root(FieldElement residue, int precision) {
    long[][] modulus = {Raw.access().words(field.modulus())};
    int block = (int) Math.sqrt(2.0 * degree);
    long[][] root = lift(residue);
    long[][] overSlope = root;
    for (int step = Words.ceilLog2(precision) - 1, known = 1, inverted = 0; step >= 0; step--) {
      int next = ((precision - 1) >> step) + 1;
      int rows = radix.rows(next);
      WordPowers powers = new WordPowers(this, root, block, rows);
      long[][] slope = powers.evaluate(derivative, degree, radix.rows(known));
      overSlope =
          inverted == 0
              ? lift(field.element(field.primeField().polynomials().of(slope[0])).inverse())
              : inverse(slope, overSlope, inverted, known);
      long[][] value = powers.evaluate(modulus, degree + 1, rows);
      root = radix.plus(root, -1, multiply(value, overSlope, rows), rows);
      inverted = known;
      known = next;
    }
    return root;
  }
}
