package org.deuring.schoof.internal.padic;

import java.math.BigInteger;
import java.util.Arrays;
import org.deuring.montgomery.internal.lanes.Lanes;

/**
 * Vectors over Z_p, as rows of signed <em>digits</em> in a base P = p^w: row i holds digit i of
 * every entry, so that carries and truncation act on whole rows. A digit's magnitude is at most P/2
 * + 1, and absent rows are zero. No method changes its arguments, unless its name says so.
 *
 * <p>A <em>precision</em> is an exponent of p. It is at most w, or a multiple of w.
 */
final class Radix {
  /** Sums of digit products stay below this, and so below half a transform prime. */
  private static final double CAPACITY = 0x1.fp47;

  final int p;
  final int perDigit;
  final long base;

  /** The greatest precision in use, and its rows. */
  final int precision;

  final int rows;
  private final Lanes lanes;

  /** Takes the largest base at which two products of polynomials of this length can be added. */
  Radix(int p, int length, int leastPrecision) {
    this.p = p;
    int w = 1;
    while (fits(Math.pow(p, w + 1), length, (leastPrecision + w) / (w + 1))) {
      w++;
    }
    perDigit = w;
    base = power(w).longValueExact();
    rows = rows(leastPrecision);
    precision = rows * w;
    lanes = new Lanes(base);
    if (!fits((double) base, length, rows)) {
      throw new IllegalStateException("digits modulo " + p + " overflow at length " + length);
    }
  }

  private static boolean fits(double base, int length, int rows) {
    return 2.0 * rows * (length + 1) * (base / 2 + 1) * (base / 2 + 1) < CAPACITY;
  }

  int rows(int precision) {
    return (precision + perDigit - 1) / perDigit;
  }

  /** Returns the precision from which one step of Newton's iteration reaches this one. */
  int half(int precision) {
    return precision <= perDigit ? (precision + 1) / 2 : (rows(precision) + 1) / 2 * perDigit;
  }

  BigInteger power(int exponent) {
    return BigInteger.valueOf(p).pow(exponent);
  }

  /** Returns ⌊log_p n⌋, the most factors p in a number up to n. */
  static int floorLog(int p, long n) {
    return n < p ? 0 : 1 + floorLog(p, n / p);
  }

  /** Returns the number of factors p in x ≠ 0. */
  static int valuation(int p, long x) {
    return x % p != 0 ? 0 : 1 + valuation(p, x / p);
  }

  double[][] of(BigInteger... values) {
    double[][] out = new double[rows][values.length];
    for (int k = 0; k < values.length; k++) {
      setInto(out, k, values[k]);
    }
    return out;
  }

  void setInto(double[][] out, int k, BigInteger value) {
    // Two digits at a time halve the long divisions.
    BigInteger square = BigInteger.valueOf(base * base);
    BigInteger rest = value;
    long low = 0;
    for (int i = 0; i < rows; i++) {
      if (i % 2 == 0) {
        BigInteger[] division = rest.divideAndRemainder(square);
        rest = division[0];
        low += division[1].longValue();
      }
      long carry = Math.floorDiv(low + base / 2, base);
      out[i][k] = (double) (low - carry * base);
      low = carry;
    }
  }

  /** Returns entry k, with either sign. */
  BigInteger get(double[][] x, int k) {
    BigInteger value = BigInteger.ZERO;
    for (int i = x.length - 1; i >= 0; i--) {
      value = value.multiply(BigInteger.valueOf(base)).add(BigInteger.valueOf((long) x[i][k]));
    }
    return value;
  }

  /** Turns rows of magnitude below 2^51 into digits, in place, and drops the last carry. */
  double[][] carryInPlace(double[][] x) {
    double[] carries = new double[x[0].length];
    for (double[] row : x) {
      lanes.carryInto(row, carries, row.length);
    }
    return x;
  }

  /** Returns a + factor·b with a's length, for a b that is no longer and |factor| ≤ P. */
  double[][] plus(double[][] a, double factor, double[][] b, int rows) {
    double[][] out = slice(a, 0, a[0].length, rows);
    for (int i = 0; i < Math.min(rows, b.length); i++) {
      Lanes.addRealMultipleInto(out[i], b[i], factor, b[i].length);
    }
    return carryInPlace(out);
  }

  /** Copies entries, with zeros past the end. */
  static double[][] slice(double[][] x, int from, int count, int rows) {
    double[][] out = new double[rows][];
    for (int i = 0; i < rows; i++) {
      out[i] = i < x.length ? Arrays.copyOfRange(x[i], from, from + count) : new double[count];
    }
    return out;
  }

  /** Returns x/p^k, for a precision k at which x is zero. */
  double[][] dividedByPower(double[][] x, int k) {
    if (k >= perDigit) {
      return Arrays.copyOfRange(x, k / perDigit, x.length);
    }
    double[] row = new double[x[0].length];
    Lanes.addRealMultipleInto(row, x[0], 1 / Math.pow(p, k), row.length);
    Lanes.roundInto(row, row, row.length);
    return new double[][] {row};
  }

  /** Returns x·p^k, for a precision k. Below w, only the first digit is kept. */
  double[][] timesPower(double[][] x, int k) {
    return k >= perDigit
        ? shifted(x, k / perDigit)
        : plus(new double[1][x[0].length], Math.pow(p, k), x, 1);
  }

  /** Returns x·P^count, which shares x's rows. */
  static double[][] shifted(double[][] x, int count) {
    if (count == 0) {
      return x;
    }
    double[][] out = new double[x.length + count][];
    Arrays.fill(out, new double[x[0].length]);
    System.arraycopy(x, 0, out, count, x.length);
    return out;
  }

  /** Returns the number of zero rows at the start. */
  static int zeroRows(double[][] x) {
    for (int i = 0; i < x.length; i++) {
      for (double digit : x[i]) {
        if (digit != 0) {
          return i;
        }
      }
    }
    return x.length;
  }
}
