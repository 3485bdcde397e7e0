package org.deuring.poly.internal.product;

import org.deuring.poly.internal.kernel.FieldKernel;

/**
 * The product of the polynomials a[0..m) and b[0..n), with m, n ≥ 1, as a new array of m + n − 1
 * entries. Passing one array twice selects a squaring where that is cheaper.
 */
public final class PolyProduct {
  private PolyProduct() {}

  /** Chooses among the algorithms below. */
  public static long[] multiply(FieldKernel field, long[] a, int m, long[] b, int n) {
    int shorter = Math.min(m, n);
    if (shorter >= field.crossovers.transform()) {
      return field.longProduct(a, m, b, n);
    }
    return shorter >= field.crossovers.karatsuba()
        ? karatsuba(field, a, m, b, n)
        : schoolbook(field, a, m, b, n);
  }

  /** Costs m·n products, and one reduction per coefficient. */
  public static long[] schoolbook(FieldKernel field, long[] a, int m, long[] b, int n) {
    long[] out = field.allocate(m + n - 1);
    schoolbookInto(field, out, a, m, b, n);
    return out;
  }

  public static void schoolbookInto(
      FieldKernel field, long[] out, long[] a, int m, long[] b, int n) {
    if (a == b && m == n) {
      squareInto(field, out, a, n);
      return;
    }
    for (int k = 0; k < m + n - 1; k++) {
      int first = Math.max(0, k - n + 1);
      field.dotInto(out, k, a, first, b, k - first, -1, Math.min(k, m - 1) - first + 1);
    }
  }

  private static void squareInto(FieldKernel field, long[] out, long[] a, int n) {
    for (int k = 0; k < 2 * n - 1; k++) {
      int first = Math.max(0, k - n + 1);
      field.dotInto(out, k, a, first, a, k - first, -1, (k + 1) / 2 - first);
    }
    field.addInto(out, 0, out, 0, out, 0, 2 * n - 1);
    long[] squares = field.allocate(n);
    field.multiplyInto(squares, 0, a, 0, a, 0, n);
    for (int i = 0; i < n; i++) {
      field.addInto(out, 2 * i, out, 2 * i, squares, i, 1);
    }
  }

  /** One Karatsuba step, three half-length products for four; the halves choose for themselves. */
  public static long[] karatsuba(FieldKernel field, long[] a, int m, long[] b, int n) {
    if (m < n) {
      return karatsuba(field, b, n, a, m);
    }
    if (n == 1) {
      return schoolbook(field, a, m, b, n);
    }
    int half = (m + 1) / 2;
    long[] out = field.allocate(m + n - 1);
    long[] aHigh = slice(field, a, half, m - half);
    if (n <= half) {
      field.copyInto(out, 0, multiply(field, a, half, b, n), 0, half + n - 1);
      long[] high = multiply(field, aHigh, m - half, b, n);
      field.addInto(out, half, out, half, high, 0, m - half + n - 1);
      return out;
    }
    boolean square = a == b && m == n;
    long[] bHigh = square ? aHigh : slice(field, b, half, n - half);
    long[] aSum = sumOfHalves(field, a, half, m);
    long[] bSum = square ? aSum : sumOfHalves(field, b, half, n);
    long[] low = multiply(field, a, half, b, half);
    long[] high = multiply(field, aHigh, m - half, bHigh, n - half);
    long[] middle = multiply(field, aSum, half, bSum, half);
    int highLength = m + n - 2 * half - 1;
    field.subtractInto(middle, 0, middle, 0, low, 0, 2 * half - 1);
    field.subtractInto(middle, 0, middle, 0, high, 0, highLength);
    field.copyInto(out, 0, low, 0, 2 * half - 1);
    field.copyInto(out, 2 * half, high, 0, highLength);
    field.addInto(out, half, out, half, middle, 0, Math.min(2 * half - 1, m + n - 1 - half));
    return out;
  }

  private static long[] slice(FieldKernel field, long[] x, int from, int count) {
    long[] part = field.allocate(count);
    field.copyInto(part, 0, x, from, count);
    return part;
  }

  private static long[] sumOfHalves(FieldKernel field, long[] x, int half, int length) {
    long[] sum = slice(field, x, 0, half);
    field.addInto(sum, 0, sum, 0, x, half, length - half);
    return sum;
  }

  /** Costs three transforms, or two for a square. */
  public static long[] transform(FieldKernel field, long[] a, int m, long[] b, int n) {
    return field.convolver(Math.min(m, n)).productInto(field.allocate(m + n - 1), a, m, b, n);
  }
}
