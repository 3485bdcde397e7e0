package org.deuring.numberfield.internal.parse;

/** What an expression may grow to. Each limit is checked before the memory is spent. */
final class Limits {
  static final int DEGREE = 10_000;

  /** About five million digits. */
  static final int COEFFICIENT_BITS = 1 << 24;

  static final int DIGITS = 5_000_000;

  /** Length times coefficient size, for the result of a product or power. */
  static final long TOTAL_BITS = 1L << 28;

  static final int NESTING = 200;

  private Limits() {}
}
