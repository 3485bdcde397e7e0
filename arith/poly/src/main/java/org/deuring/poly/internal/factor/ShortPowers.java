package org.deuring.poly.internal.factor;

import org.deuring.montgomery.Montgomery;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * Powers of x modulo a polynomial of degree 4 to 9 over a word prime, by the steps of {@link
 * org.deuring.poly.internal.kernel.RootSquaring}. Zeros pad every sum to the same few terms, so it
 * needs no loop, and unlike {@code WordGraeffe} it needs no field to be built.
 *
 * <p>Values are Montgomery residues of either sign, below p in magnitude.
 */
final class ShortPowers {
  /** Ten products, over 2^64, then stay below p/3, and the reduction adds p/2. */
  private static final long PRIME_LIMIT = 1L << 59;

  private static final int MAX_TERMS = 5;

  private final Montgomery field;
  private final long p;
  private final long inverseModWord;
  private final int degree;
  private final int terms;

  private ShortPowers(Montgomery field, int degree) {
    this.field = field;
    this.degree = degree;
    p = field.modulus();
    inverseModWord = Words.inverseModWord(p);
    terms = degree / 2 + 1;
  }

  static boolean suits(long p, int degree) {
    return p < PRIME_LIMIT && degree >= 4 && degree < 2 * MAX_TERMS;
  }

  /** Returns the coefficients of x^exponent modulo a monic polynomial, in [0, p). */
  static long[] of(Montgomery field, long[] monic, long exponent) {
    ShortPowers powers = new ShortPowers(field, monic.length - 1);
    int steps = Long.SIZE - Long.numberOfLeadingZeros(exponent);
    return powers.remainder(monic, powers.ascend(powers.descend(monic, steps), exponent, steps));
  }

  /** Returns E and then −O for each step. */
  private long[] descend(long[] monic, int steps) {
    long[] q = new long[degree + 1 + MAX_TERMS];
    for (int k = 0; k <= degree; k++) {
      q[k] = monic[degree - k];
    }
    long[] chain = new long[2 * terms * steps];
    // Twice the coefficients of Q(−x) that are spent, after some zeros.
    long[] doubled = new long[MAX_TERMS + degree + 1];
    doubled[MAX_TERMS] = 2 * q[0];
    for (int at = 0; at < chain.length; at += 2 * terms) {
      chain[at] = q[0];
      for (int k = 1; k <= degree; k++) {
        int odd = -(k & 1);
        long negated = (q[k] ^ odd) - odd;
        chain[at + (terms & odd) + (k >> 1)] = negated;
        doubled[MAX_TERMS + k] = negated;
        q[k] = dot(q, k, doubled, MAX_TERMS + k);
        doubled[MAX_TERMS + k] = 2 * negated;
      }
    }
    return chain;
  }

  /** Returns the window, after one zero. */
  private long[] ascend(long[] chain, long exponent, int steps) {
    long[] window = new long[degree + 1];
    long[] spare = new long[degree + 1];
    window[degree] = field.one();
    for (int step = steps - 1; step >= 0; step--) {
      int first = degree - 1 + (int) (exponent >>> step & 1);
      for (int k = 0; k < degree; k++) {
        int sum = first + k;
        spare[1 + k] = dot(chain, (2 * step + (sum & 1)) * terms, window, 1 + (sum >> 1));
      }
      long[] next = spare;
      spare = window;
      window = next;
    }
    return window;
  }

  /** The reverse of the remainder is Q times the window. */
  private long[] remainder(long[] monic, long[] window) {
    long[] remainder = new long[degree];
    for (int k = 0; k < degree; k++) {
      long entry = window[1 + k] + ((window[1 + k] >> 63) & p);
      for (int i = 0; i < degree - k; i++) {
        remainder[i] = field.add(remainder[i], field.multiply(entry, monic[i + k + 1]));
      }
    }
    return remainder;
  }

  /** Returns Σ x[i + t]·y[j − t] over the terms. */
  private long dot(long[] x, int i, long[] y, int j) {
    long low = x[i] * y[j];
    long lowTops = low >>> 32;
    long high = Math.multiplyHigh(x[i], y[j]);
    long product = x[i + 1] * y[j - 1];
    low += product;
    lowTops += product >>> 32;
    high += Math.multiplyHigh(x[i + 1], y[j - 1]);
    product = x[i + 2] * y[j - 2];
    low += product;
    lowTops += product >>> 32;
    high += Math.multiplyHigh(x[i + 2], y[j - 2]);
    if (terms > 3) {
      product = x[i + 3] * y[j - 3];
      low += product;
      lowTops += product >>> 32;
      high += Math.multiplyHigh(x[i + 3], y[j - 3]);
    }
    if (terms > 4) {
      product = x[i + 4] * y[j - 4];
      low += product;
      lowTops += product >>> 32;
      high += Math.multiplyHigh(x[i + 4], y[j - 4]);
    }
    // The low halves add less than the number of terms to the top ones.
    long carry = (lowTops + MAX_TERMS - (low >>> 32)) >>> 32;
    return high + carry - Math.multiplyHigh(low * inverseModWord, p);
  }
}
