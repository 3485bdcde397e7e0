package org.deuring.cmtest.internal.reduction;

import java.math.BigInteger;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;

/**
 * The ring map Z[a] → F_p that sends the generator to a root of its primitive polynomial. It
 * extends to a prime of the field, even if the root is multiple or p divides the index, so curves
 * reduce along it without the ring of integers.
 */
public final class DegreeOnePrime {
  /** Takes 5 ≤ p &lt; LIMIT, so that sums of a few products of residues fit in a word. */
  static final long LIMIT = 1L << 29;

  /** What {@link #reduce} returns when p divides the denominator. */
  static final long POLE = -1;

  private static final int BLOCK = 8;

  public final long p;
  public final long root;
  private final long reciprocal;
  private final long[] powers = new long[BLOCK + 1];

  /** A multiple of p that makes any argument of {@link #mod} positive. */
  private final long offset;

  DegreeOnePrime(long p, long root) {
    this.p = p;
    this.root = root;
    reciprocal = Long.divideUnsigned(-1, p);
    offset = (1L << 62) / p * p;
    powers[0] = 1;
    for (int i = 1; i <= BLOCK; i++) {
      powers[i] = mod(powers[i - 1] * root);
    }
  }

  /** Returns x mod p for |x| &lt; 2^62 − p, by Barrett's method. */
  long mod(long x) {
    long positive = x + offset;
    long r = positive - Math.multiplyHigh(positive, reciprocal) * p - p;
    return r + ((r >> 63) & p);
  }

  /** Horner's rule in blocks, so that one reduction serves several terms. */
  public long evaluate(IntegerPolynomial f) {
    long value = 0;
    for (int start = f.degree() & -BLOCK; start >= 0; start -= BLOCK) {
      long sum = value * powers[BLOCK];
      for (int i = Math.min(f.degree() - start, BLOCK - 1); i >= 0; i--) {
        BigInteger c = f.coefficient(start + i);
        sum += powers[i] * (c.bitLength() < 28 ? c.intValue() : Words.remainder(c, p));
      }
      value = mod(sum);
    }
    return value;
  }

  long reduce(RationalPolynomial element) {
    long numerator = evaluate(element.numerator());
    if (element.denominator().equals(BigInteger.ONE)) {
      return numerator;
    }
    long denominator = Words.remainder(element.denominator(), p);
    return denominator == 0 ? POLE : mod(numerator * Words.inverse(denominator, p));
  }

  @Override
  public String toString() {
    return "p = " + p + (root == 0 ? "" : ", root " + root);
  }
}
