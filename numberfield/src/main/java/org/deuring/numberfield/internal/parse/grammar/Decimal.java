package org.deuring.numberfield.internal.parse.grammar;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.deuring.numberfield.internal.BigIntegers;

/** Reads decimal digits in near-linear time, where the JDK takes quadratic time. */
final class Decimal {
  static final int WORD_DIGITS = 18;

  /** Entry k is 10^(18·2^k), once it has been needed. */
  private static final AtomicReferenceArray<BigInteger> POWERS = new AtomicReferenceArray<>(32);

  private Decimal() {}

  /** Takes a non-empty range of ASCII digits. */
  static BigInteger parse(String text, int from, int to) {
    if (to - from <= WORD_DIGITS) {
      long value = 0;
      for (int i = from; i < to; i++) {
        value = 10 * value + (text.charAt(i) - '0');
      }
      return BigInteger.valueOf(value);
    }
    int level = 31 - Integer.numberOfLeadingZeros((to - from - 1) / WORD_DIGITS);
    int split = to - (WORD_DIGITS << level);
    return BigIntegers.multiply(parse(text, from, split), power(level)).add(parse(text, split, to));
  }

  private static BigInteger power(int level) {
    BigInteger power = POWERS.get(level);
    if (power == null) {
      power =
          level == 0
              ? BigInteger.TEN.pow(WORD_DIGITS)
              : BigIntegers.multiply(power(level - 1), power(level - 1));
      POWERS.set(level, power);
    }
    return power;
  }
}
