package org.deuring.poly.internal.kernel;

/** Many long integers in two flat arrays, ready to be reduced into any field. */
public final class DigitTable {
  public static final int BITS = 48;
  public static final int MAX_DIGITS = 1000;

  /** Least first, each with the sign of its integer. */
  public final long[] digits;

  /** Integer k has the digits from starts[k] up to starts[k + 1]. */
  public final int[] starts;

  private final int maxDigits;

  /** Takes over the arrays. */
  public DigitTable(long[] digits, int[] starts) {
    this.digits = digits;
    this.starts = starts;
    int longest = 1;
    for (int k = 0; k < size(); k++) {
      longest = Math.max(longest, length(k));
    }
    assert longest <= MAX_DIGITS;
    maxDigits = longest;
  }

  public int size() {
    return starts.length - 1;
  }

  public int length(int k) {
    return starts[k + 1] - starts[k];
  }

  public int maxDigits() {
    return maxDigits;
  }
}
