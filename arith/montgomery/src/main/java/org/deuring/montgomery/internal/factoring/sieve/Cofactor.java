package org.deuring.montgomery.internal.factoring.sieve;

import java.math.BigInteger;
import org.deuring.montgomery.internal.Digits;

/** A positive integer in 32-bit words, least first, from which odd primes are divided. */
final class Cofactor {
  private static final long MASK = 0xFFFF_FFFFL;

  private long[] words;
  private long[] quotient;
  private int length;

  /** The value once it is below 2^63, and until then 0. */
  private long word;

  Cofactor(BigInteger value) {
    words = Digits.of(value, Integer.BYTES);
    length = words.length;
    quotient = new long[length];
    shorten();
  }

  /**
   * Divides if that is exact, and tells whether it was. Hensel's division works upwards from the
   * low word, by the prime's inverse modulo 2^32, and leaves no borrow just for a multiple.
   */
  boolean divideBy(int prime, int inverse) {
    if (word > 0) {
      long exact = word * inverse * (2 - (long) prime * inverse);
      boolean divides = ((exact >> 63) | Math.multiplyHigh(exact, prime)) == 0;
      word = divides ? exact : word;
      return divides;
    }
    long borrow = 0;
    for (int k = 0; k < length; k++) {
      long rest = words[k] - borrow;
      quotient[k] = (rest * inverse) & MASK;
      borrow = (quotient[k] * prime - rest) >> Integer.SIZE;
    }
    if (borrow != 0) {
      return false;
    }
    long[] old = words;
    words = quotient;
    quotient = old;
    shorten();
    return true;
  }

  private void shorten() {
    while (length > 1 && words[length - 1] == 0) {
      length--;
    }
    if (length <= 2) {
      word = Math.max(0, words[0] | (length == 2 ? words[1] << Integer.SIZE : 0));
    }
  }

  boolean isBelow(int limit) {
    return word > 0 && word < limit;
  }

  int intValue() {
    return (int) word;
  }
}
