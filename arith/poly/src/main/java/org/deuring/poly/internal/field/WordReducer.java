package org.deuring.poly.internal.field;

import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.Reducer.Workspace;
import org.deuring.poly.internal.reduce.TableWorkspace;

/** A {@link TableWorkspace} for {@link MontgomeryKernel} with p &lt; 2^62. */
public final class WordReducer extends CentredWords implements Reducer<long[]> {
  private final int degree;

  /** Coefficient k of x^(n + j), at k·n + n − 1 − j. */
  private final long[] table;

  public WordReducer(MontgomeryKernel field, long[] modulus, int n) {
    super(field);
    degree = n;
    table = new long[n * n];
    TableWorkspace.forEachPower(
        field,
        modulus,
        n,
        (power, j) -> {
          for (int k = 0; k < n; k++) {
            table[k * n + n - 1 - j] = centred(power[k]);
          }
        });
  }

  @Override
  public Workspace<long[]> workspace() {
    return new Buffers();
  }

  private final class Buffers extends TableWorkspace {
    private final long[] product = new long[2 * degree];
    private final long[] doubled = new long[degree];

    @Override
    public long[] load(long[] coefficients) {
      long[] residue = new long[degree];
      for (int k = 0; k < degree; k++) {
        residue[k] = centred(coefficients[k]);
      }
      return residue;
    }

    @Override
    public void storeInto(long[] out, long[] residue) {
      uncentreInto(out, residue, degree);
    }

    @Override
    protected void productInto(long[] out, long[] a, long[] b, int power) {
      if (a == b) {
        squareInto(out, a, power);
        return;
      }
      for (int k = 0; k < 2 * degree - 1; k++) {
        int first = Math.max(0, k - degree + 1);
        product[k] = dot(0, a, first, b, k - first, Math.min(k, degree - 1) - first + 1);
      }
      reduceInto(out, degree - 1);
    }

    private void squareInto(long[] out, long[] a, int power) {
      for (int k = 0; k < degree; k++) {
        doubled[k] = centred(2 * a[k]);
      }
      product[0] = 0;
      for (int k = 0; k < 2 * degree - 1; k++) {
        // From its own square on, no column needs this coefficient doubled.
        doubled[k / 2] = a[k / 2];
        int first = Math.max(0, k - degree + 1);
        product[k + power] = dot(0, a, first, doubled, k - first, k / 2 - first + 1);
      }
      reduceInto(out, degree - 1 + power);
    }

    private void reduceInto(long[] out, int highTerms) {
      for (int k = 0; k < degree; k++) {
        out[k] = dot(product[k], product, degree, table, k * degree + degree - 1, highTerms);
      }
    }
  }
}
