package org.deuring.poly.internal.field;

import java.util.Arrays;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.Reducer.Workspace;
import org.deuring.poly.internal.product.WordProducts;
import org.deuring.poly.internal.reduce.TableWorkspace;

/** A {@link TableWorkspace} for small primes, where a column fits a word and is reduced once. */
final class SmallPrimeReducer implements Reducer<long[]> {
  private final SmallPrimeKernel field;
  private final int degree;

  /** Coefficient k of x^(n + j): at k·n + j for short loops, or else in row j. */
  private final long[] table;

  private final long[][] rows;

  SmallPrimeReducer(SmallPrimeKernel field, long[] modulus, int n) {
    this.field = field;
    degree = n;
    boolean vectors = n >= WordProducts.VECTOR_LENGTH;
    table = new long[vectors ? 0 : n * n];
    rows = new long[vectors ? n : 0][];
    TableWorkspace.forEachPower(
        field,
        modulus,
        n,
        (power, j) -> {
          if (vectors) {
            rows[j] = Arrays.copyOf(power, n);
            return;
          }
          for (int k = 0; k < n; k++) {
            table[k * n + j] = power[k];
          }
        });
  }

  /** Returns Σ x[i + t]·y[j + t] over t &lt; n, two terms at a time, as the loops are short. */
  private static long dot(long[] x, int i, long[] y, int j, int n) {
    long sum = (n & 1) == 0 ? 0 : x[i] * y[j];
    for (int t = n & 1; t < n; t += 2) {
      sum += x[i + t] * y[j + t] + x[i + t + 1] * y[j + t + 1];
    }
    return sum;
  }

  @Override
  public Workspace<long[]> workspace() {
    return rows.length > 0 ? new InVectors() : new Buffers();
  }

  private final class InVectors extends TableWorkspace {
    private final long[] product = new long[2 * (degree + WordProducts.TAPS)];

    @Override
    protected void productInto(long[] out, long[] a, long[] b, int power) {
      int n = degree;
      Arrays.fill(product, 0);
      WordProducts.addProductInto(product, a, b);
      System.arraycopy(product, 0, product, power, 2 * n - 1);
      Arrays.fill(product, 0, power, 0);
      for (int k = n; k < 2 * n; k++) {
        product[k] = field.reduce(product[k]);
      }
      WordProducts.addCombinationInto(product, product, n, rows, n - 1 + power);
      for (int k = 0; k < n; k++) {
        out[k] = field.reduce(product[k]);
      }
    }
  }

  private final class Buffers extends TableWorkspace {
    private final long[] product = new long[2 * degree];
    private final long[] reversed = new long[degree];

    @Override
    protected void productInto(long[] out, long[] a, long[] b, int power) {
      int n = degree;
      for (int k = 0; k < n; k++) {
        reversed[k] = b[n - 1 - k];
      }
      product[0] = 0;
      for (int k = 0; k < 2 * n - 1; k++) {
        int first = Math.max(0, k - n + 1);
        int terms = Math.min(k, n - 1) - first + 1;
        int at = n - 1 - k + first;
        long sum =
            a == b
                ? 2 * dot(a, first, reversed, at, terms / 2) + (terms & 1) * a[k / 2] * a[k / 2]
                : dot(a, first, reversed, at, terms);
        product[k + power] = k + power < n ? sum : field.reduce(sum);
      }
      for (int k = 0; k < n; k++) {
        out[k] = field.reduce(product[k] + dot(product, n, table, k * n, n - 1 + power));
      }
    }
  }
}
