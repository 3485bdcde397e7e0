package org.deuring.poly.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The arithmetic of one finite field on vectors of elements: the only code that is written per
 * representation.
 *
 * <p>An element is {@link #width} words, and a vector is one flat array. Positions and counts are
 * in elements. Representations are canonical, and zero is all zero words. Unless a method says
 * otherwise, its output may coincide with an input vector, but not overlap it partly. Kernels are
 * safe to share between threads.
 */
public abstract class FieldKernel {
  public final int width;
  public final BigInteger characteristic;
  public final int degree;
  public final BigInteger order;
  public final Crossovers crossovers;

  protected FieldKernel(int width, BigInteger characteristic, int degree, Crossovers crossovers) {
    this.width = width;
    this.characteristic = characteristic;
    this.degree = degree;
    this.order = characteristic.pow(degree);
    this.crossovers = crossovers;
  }

  /** Sets out[o] to the image of an integer. */
  public abstract void setInto(long[] out, int o, BigInteger value);

  public void setInto(long[] out, int o, long value) {
    setInto(out, o, BigInteger.valueOf(value));
  }

  /** Sets out[o] from its {@link #degree} coordinates over the prime field. */
  public void setCoordinatesInto(long[] out, int o, List<BigInteger> coordinates) {
    setInto(out, o, coordinates.get(0));
  }

  /** Returns the coordinates of x[i] over the prime field, each in [0, p). */
  public abstract List<BigInteger> coordinates(long[] x, int i);

  public abstract void addInto(long[] out, int o, long[] x, int i, long[] y, int j, int n);

  public abstract void subtractInto(long[] out, int o, long[] x, int i, long[] y, int j, int n);

  /** Multiplies entry by entry. */
  public abstract void multiplyInto(long[] out, int o, long[] x, int i, long[] y, int j, int n);

  /** Sets out = x·c[k], where c[k] lies outside the output. */
  public abstract void scaleInto(long[] out, int o, long[] x, int i, long[] c, int k, int n);

  /** Sets out −= x·c[k], where c[k] lies outside the output. */
  public abstract void subtractScaledInto(
      long[] out, int o, long[] x, int i, long[] c, int k, int n);

  /** Sets out[o] = Σ x[i + t]·y[j + step·t] over t &lt; n, with one reduction. */
  public abstract void dotInto(
      long[] out, int o, long[] x, int i, long[] y, int j, int step, int n);

  /** Sets out[o] = 1/x[i], for a non-zero x[i]. */
  public abstract void invertInto(long[] out, int o, long[] x, int i);

  /** Returns a convolver for sums of at most this many products. */
  public abstract Convolver convolver(int terms);

  /** Inverts the first n entries of x, all non-zero, into another array, with one inversion. */
  public void invertAllInto(long[] out, long[] x, int n) {
    if (n == 0) {
      return;
    }
    copyInto(out, 0, x, 0, 1);
    for (int i = 1; i < n; i++) {
      multiplyInto(out, i, out, i - 1, x, i, 1);
    }
    long[] inverse = allocate(1);
    invertInto(inverse, 0, out, n - 1);
    for (int i = n - 1; i > 0; i--) {
      multiplyInto(out, i, out, i - 1, inverse, 0, 1);
      multiplyInto(inverse, 0, inverse, 0, x, i, 1);
    }
    copyInto(out, 0, inverse, 0, 1);
  }

  /** Returns n zeros. */
  public final long[] allocate(int n) {
    return new long[Math.multiplyExact(n, width)];
  }

  /** Copies; the ranges may overlap. */
  public final void copyInto(long[] out, int o, long[] x, int i, int n) {
    System.arraycopy(x, i * width, out, o * width, n * width);
  }

  /** Sets the n entries from out[o] to the value c[k]. */
  public final void fillInto(long[] out, int o, long[] c, int k, int n) {
    if (n > 0) {
      copyInto(out, o, c, k, 1);
    }
    for (int filled = 1; filled < n; filled *= 2) {
      copyInto(out, o + filled, out, o, Math.min(filled, n - filled));
    }
  }

  public final void clear(long[] x, int from, int to) {
    Arrays.fill(x, from * width, to * width, 0);
  }

  public final boolean isZero(long[] x, int i) {
    for (int w = i * width; w < (i + 1) * width; w++) {
      if (x[w] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the length of the first n entries without their trailing zeros. */
  public final int trimmedLength(long[] x, int n) {
    int length = n;
    while (length > 0 && isZero(x, length - 1)) {
      length--;
    }
    return length;
  }
}
