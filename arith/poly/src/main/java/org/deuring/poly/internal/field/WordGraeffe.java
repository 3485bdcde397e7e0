package org.deuring.poly.internal.field;

import org.deuring.poly.internal.kernel.RootSquaring;

/** {@code SchoolbookGraeffe} on centred words. */
final class WordGraeffe extends CentredWords implements RootSquaring {
  private final int degree;
  private final int evens;
  private final long[] q;
  private final long[] negated;
  private final long[] doubled;

  /** E and then −O, for each step. */
  private final long[] chain;

  private long[] window;
  private long[] spare;

  WordGraeffe(MontgomeryKernel field, long[] q, int degree, int steps) {
    super(field);
    this.degree = degree;
    evens = degree / 2 + 1;
    this.q = new long[degree + 1];
    for (int k = 0; k <= degree; k++) {
      this.q[k] = centred(q[k]);
    }
    negated = new long[degree + 1];
    doubled = new long[degree + 1];
    chain = new long[steps * (degree + 1)];
    window = new long[degree];
    spare = new long[degree];
    window[degree - 1] = this.q[0];
  }

  @Override
  public void descend(int step) {
    int at = step * (degree + 1);
    for (int k = 0; k <= degree; k++) {
      int odd = -(k & 1);
      negated[k] = (q[k] ^ odd) - odd;
      chain[at + (evens & odd) + (k >> 1)] = negated[k];
      doubled[k] = centred(2 * q[k]);
    }
    for (int k = 1; k <= degree; k++) {
      doubled[k] = q[k];
      int first = Math.max(0, 2 * k - degree);
      q[k] = dot(0, negated, first, doubled, 2 * k - first, k - first + 1);
    }
  }

  @Override
  public void ascend(int step, int bit) {
    int at = step * (degree + 1);
    for (int k = 0, sum = degree - 1 + bit; k < degree; k++, sum++) {
      int odd = sum & 1;
      spare[k] = dot(0, chain, at + odd * evens, window, sum >> 1, ((degree - odd) >> 1) + 1);
    }
    long[] next = spare;
    spare = window;
    window = next;
  }

  @Override
  public void storeInto(long[] out) {
    uncentreInto(out, window, degree);
  }
}
