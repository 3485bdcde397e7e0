package org.deuring.poly.internal.reduce;

import java.util.function.ObjIntConsumer;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.kernel.Reducer;

/**
 * Products modulo f of degree n over a word prime. A table of the powers x^n … x^(2n−1) mod f
 * replaces long division, so no column waits for another.
 */
public abstract class TableWorkspace implements Reducer.Workspace<long[]> {
  /** Hands over the n coefficients of each x^(n + j) mod f, in an array that it reuses. */
  public static void forEachPower(
      FieldKernel field, long[] modulus, int n, ObjIntConsumer<long[]> row) {
    long[] power = field.allocate(n + 1);
    field.setInto(power, n - 1, 1);
    for (int j = 0; j < n; j++) {
      System.arraycopy(power, 0, power, 1, n);
      power[0] = 0;
      field.subtractScaledInto(power, 0, modulus, 0, power, n, n);
      row.accept(power, j);
    }
  }

  /** Sets out = a·b·x^power. The power is 0, or 1 for a square. */
  protected abstract void productInto(long[] out, long[] a, long[] b, int power);

  @Override
  public long[] load(long[] coefficients) {
    return coefficients.clone();
  }

  @Override
  public void storeInto(long[] out, long[] residue) {
    System.arraycopy(residue, 0, out, 0, residue.length);
  }

  @Override
  public final void multiplyInto(long[] out, long[] a, long[] b) {
    productInto(out, a, b, 0);
  }

  @Override
  public final void squareTimesXInto(long[] out, long[] a) {
    productInto(out, a, a, 1);
  }

  @Override
  public final Reducer.Multiplier<long[]> prepare(long[] b) {
    long[] copy = b.clone();
    return (out, a) -> multiplyInto(out, a, copy);
  }
}
