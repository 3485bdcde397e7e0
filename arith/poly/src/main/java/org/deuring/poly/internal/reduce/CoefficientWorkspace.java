package org.deuring.poly.internal.reduce;

import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.kernel.Reducer.Multiplier;
import org.deuring.poly.internal.kernel.Reducer.Workspace;

/** A workspace whose residues are plain vectors of coefficients. */
abstract class CoefficientWorkspace implements Workspace<long[]> {
  private final FieldKernel field;
  private final long[] modulus;
  private final int degree;
  private final long[] overflow;

  CoefficientWorkspace(FieldKernel field, long[] modulus, int degree) {
    this.field = field;
    this.modulus = modulus;
    this.degree = degree;
    overflow = field.allocate(1);
  }

  @Override
  public final long[] load(long[] coefficients) {
    return coefficients.clone();
  }

  @Override
  public final void storeInto(long[] out, long[] residue) {
    field.copyInto(out, 0, residue, 0, degree);
  }

  @Override
  public final void squareTimesXInto(long[] out, long[] a) {
    multiplyInto(out, a, a);
    field.copyInto(overflow, 0, out, degree - 1, 1);
    field.copyInto(out, 1, out, 0, degree - 1);
    field.clear(out, 0, 1);
    field.subtractScaledInto(out, 0, modulus, 0, overflow, 0, degree);
  }

  @Override
  public Multiplier<long[]> prepare(long[] b) {
    long[] copy = b.clone();
    return (out, a) -> multiplyInto(out, a, copy);
  }
}
