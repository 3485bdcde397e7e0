package org.deuring.poly.internal.product;

import java.util.Arrays;
import org.deuring.montgomery.internal.lanes.Lanes;

/**
 * A transform whose size is S + T, for powers of 2 with T ≤ S/2, or just S. It evaluates modulo x^S
 * − 1, and at ζ times the T-th roots of unity, where ζ^S = −1. So a product that is a little longer
 * than a power of 2 does not cost twice as much. It is safe to share.
 */
public final class TruncatedNtt {
  /** Below this S, a second transform costs more than it saves. */
  private static final int MIN_HEAD = 256;

  private final NttPrime prime;
  private final int head;
  private final int tail;

  /** ζ^i and ζ^−i/2, for i &lt; T. */
  private final double[] twist;

  private final double[] untwist;

  /** ζ^(2^k), for 2^k &lt; S. */
  private final double[] twistPowers;

  private TruncatedNtt(NttPrime prime, int head, int tail) {
    this.prime = prime;
    this.head = head;
    this.tail = tail;
    twistPowers = new double[Integer.numberOfTrailingZeros(head)];
    Arrays.setAll(twistPowers, k -> prime.rootOfBlock(head >> (k + 1), true));
    twist = powers(1, twistPowers[0], tail);
    untwist = powers(prime.dividedBySize(1, 2), prime.rootOfBlock(head / 2, false), tail);
  }

  /**
   * Returns the cheapest transform for products of this length, whose factors are at most S long.
   */
  public static TruncatedNtt of(NttPrime prime, int length) {
    int head = Ntt.sizeFor(length) / 2;
    int tail = head < MIN_HEAD ? head : Ntt.sizeFor(length - head);
    return tail < head ? new TruncatedNtt(prime, head, tail) : cyclic(prime, length);
  }

  /** Returns a transform for products modulo x^size − 1, for the least size from this length. */
  public static TruncatedNtt cyclic(NttPrime prime, int length) {
    return new TruncatedNtt(prime, Ntt.sizeFor(length), 0);
  }

  private double[] powers(double first, double ratio, int count) {
    double[] powers = new double[count];
    for (int i = 0; i < count; i++) {
      powers[i] = i == 0 ? first : prime.lanes.product(powers[i - 1], ratio);
    }
    return powers;
  }

  public int size() {
    return head + tail;
  }

  /** Returns the spectrum of up to S coefficients, with the bounds of {@link Ntt#forward}. */
  public double[] forward(double[] x) {
    assert x.length <= head;
    double[] spectrum = Arrays.copyOf(x, head + tail);
    Ntt.forward(spectrum, head, prime);
    if (tail > 0) {
      double[] folded = twistAndFold(x, x.length);
      Ntt.forward(folded, tail, prime);
      System.arraycopy(folded, 0, spectrum, head, tail);
    }
    return spectrum;
  }

  /** Returns x(ζt) modulo t^T − 1, below p, at the start of a new array. Takes values below 3p. */
  private double[] twistAndFold(double[] x, int length) {
    Lanes lanes = prime.lanes;
    int half = Math.max(tail, Ntt.sizeFor(length) / 2);
    double[] folded = new double[half];
    double[] upper = new double[half];
    lanes.reduceInto(folded, x, Math.min(half, length));
    double[] source = x;
    for (int count = length - half, level = 1; half >= tail; half /= 2, count = half, level++) {
      if (count > 0) {
        System.arraycopy(source, half, upper, 0, count);
        lanes.scaleAddInto(
            folded, upper, twistPowers[Integer.numberOfTrailingZeros(half)], folded, count);
      }
      if (level % 2 == 0) {
        lanes.reduceInto(folded, folded, half);
      }
      source = folded;
    }
    lanes.multiplyInto(folded, folded, twist, tail);
    return folded;
  }

  /** Takes a spectrum below 7p, and leaves the coefficients in its place, tightly reduced. */
  public void inverseInPlace(double[] spectrum) {
    Lanes lanes = prime.lanes;
    lanes.scaleInto(spectrum, spectrum, prime.dividedBySize(1, head), head);
    Ntt.inverse(spectrum, head, prime);
    if (tail > 0) {
      // The product is u + (x^S − 1)·h, for the u just found, and x^S − 1 is −2 at the other
      // points.
      double[] values = Arrays.copyOfRange(spectrum, head, head + tail);
      lanes.scaleInto(values, values, prime.dividedBySize(-1, tail), tail);
      Ntt.inverse(values, tail, prime);
      Lanes.addRealMultipleInto(values, twistAndFold(spectrum, head), 1, tail);
      lanes.multiplyInto(values, values, untwist, tail);
      Lanes.addRealMultipleInto(spectrum, values, -1, tail);
      System.arraycopy(values, 0, spectrum, head, tail);
    }
    lanes.reduceInto(spectrum, spectrum, head + tail);
  }
}
