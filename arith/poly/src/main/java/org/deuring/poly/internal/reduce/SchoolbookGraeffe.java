package org.deuring.poly.internal.reduce;

import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.kernel.RootSquaring;

/** Graeffe's steps over any field, with one dot product for each coefficient. */
public final class SchoolbookGraeffe implements RootSquaring {
  private final FieldKernel field;
  private final int degree;
  private final long[] q;
  private final long[] doubled;
  private final long[] zero;

  /** Q(−x), for each step. */
  private final long[] chain;

  private long[] window;
  private long[] spare;

  public SchoolbookGraeffe(FieldKernel field, long[] q, int degree, int steps) {
    this.field = field;
    this.degree = degree;
    this.q = q.clone();
    doubled = field.allocate(degree + 1);
    zero = field.allocate(1);
    chain = field.allocate(steps * (degree + 1));
    window = field.allocate(degree);
    spare = field.allocate(degree);
    field.setInto(window, degree - 1, 1);
  }

  /** Coefficient k of V is the sum of (−1)^i·Q_i·Q_(2k−i), whose terms pair up around i = k. */
  @Override
  public void descend(int step) {
    int at = step * (degree + 1);
    field.copyInto(chain, at, q, 0, degree + 1);
    for (int i = 1; i <= degree; i += 2) {
      field.subtractInto(chain, at + i, zero, 0, q, i, 1);
    }
    field.addInto(doubled, 0, q, 0, q, 0, degree + 1);
    for (int k = 1; k <= degree; k++) {
      // From its own square on, no sum needs this coefficient doubled.
      field.copyInto(doubled, k, q, k, 1);
      int first = Math.max(0, 2 * k - degree);
      field.dotInto(q, k, chain, at + first, doubled, 2 * k - first, -1, k - first + 1);
    }
  }

  @Override
  public void ascend(int step, int bit) {
    int at = step * (degree + 1);
    for (int k = 0, sum = degree - 1 + bit; k < degree; k++, sum++) {
      int terms = (degree - (sum & 1)) / 2 + 1;
      field.dotInto(
          spare,
          k,
          window,
          sum / 2 - terms + 1,
          chain,
          at + (sum & 1) + 2 * (terms - 1),
          -2,
          terms);
    }
    long[] next = spare;
    spare = window;
    window = next;
  }

  @Override
  public void storeInto(long[] out) {
    field.copyInto(out, 0, window, 0, degree);
  }
}
