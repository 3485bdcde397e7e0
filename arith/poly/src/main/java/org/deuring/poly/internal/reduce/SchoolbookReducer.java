package org.deuring.poly.internal.reduce;

import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.Reducer.Workspace;
import org.deuring.poly.internal.product.PolyProduct;

/** Reduces by long division, at 2n² products or fewer per modular product. */
public final class SchoolbookReducer implements Reducer<long[]> {
  private final FieldKernel field;
  private final long[] modulus;
  private final int degree;

  public SchoolbookReducer(FieldKernel field, long[] modulus, int degree) {
    this.field = field;
    this.modulus = modulus;
    this.degree = degree;
  }

  @Override
  public Workspace<long[]> workspace() {
    long[] product = field.allocate(2 * degree - 1);
    long[] quotient = field.allocate(degree);
    return new CoefficientWorkspace(field, modulus, degree) {
      @Override
      public void multiplyInto(long[] out, long[] a, long[] b) {
        PolyProduct.schoolbookInto(field, product, a, degree, b, degree);
        divideInto(field, quotient, out, product, 2 * degree - 1, modulus, degree);
      }
    };
  }

  /**
   * Divides a[0..length) by a monic polynomial of degree n ≤ length, with one dot product for each
   * of the length − n entries of the quotient and the n of the remainder. No arrays may coincide.
   */
  public static void divideInto(
      FieldKernel field,
      long[] quotient,
      long[] remainder,
      long[] a,
      int length,
      long[] monic,
      int n) {
    int count = length - n;
    for (int k = count - 1; k >= 0; k--) {
      field.dotInto(quotient, k, quotient, k + 1, monic, n - 1, -1, Math.min(n, count - 1 - k));
      field.subtractInto(quotient, k, a, n + k, quotient, k, 1);
    }
    for (int k = 0; k < n; k++) {
      field.dotInto(remainder, k, quotient, 0, monic, k, -1, Math.min(k + 1, count));
    }
    field.subtractInto(remainder, 0, a, 0, remainder, 0, n);
  }
}
