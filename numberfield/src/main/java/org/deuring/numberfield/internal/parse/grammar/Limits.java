package org.deuring.numberfield.internal.parse.grammar;

import java.math.BigInteger;
import org.deuring.montgomery.internal.Logarithms;

/** What an expression may grow to. Each limit is checked before the memory is spent. */
public final class Limits {
  public static final int DEGREE = 10_000;

  /** About five million digits. */
  static final int COEFFICIENT_BITS = 1 << 24;

  static final int DIGITS = 5_000_000;

  /** Length times coefficient size, for the result of a product or power. */
  static final long TOTAL_BITS = 1L << 28;

  static final int NESTING = 200;

  private Limits() {}

  static void requireBits(long bits, Place place) {
    if (bits > COEFFICIENT_BITS) {
      throw place.error("a value is past the limit of 2^24 bits");
    }
  }

  /**
   * Sizes an expression from its numbers alone, as if nothing cancelled. That refuses a product of
   * long powers before any of them is computed.
   */
  public static double foreseenBits(Node node) {
    double greatest = 0;
    double sum = 0;
    for (Node part : node.parts()) {
      double bits = foreseenBits(part);
      greatest = Math.max(greatest, bits);
      sum += bits;
    }
    double bits =
        switch (node.kind()) {
          case NUMBER, HEXADECIMAL -> log2(node.value());
          case PRODUCT -> sum;
          case POWER -> powerBits(node);
          default -> greatest;
        };
    requireBits((long) bits, node.place());
    return bits;
  }

  /** Takes only powers of a number by a number. */
  private static double powerBits(Node power) {
    double base = log2(power.part(0).value());
    return base == 0 ? 0 : base * power.part(1).value().doubleValue();
  }

  private static double log2(BigInteger n) {
    return Math.max(0, Logarithms.log2(n));
  }
}
