package org.deuring.montgomery.internal.limbs;

import java.math.BigInteger;

/**
 * Z/n in Montgomery form for an odd n ≥ 2^54, as {@link #count} limbs of 54 bits in a flat array,
 * least first. Positions are in words. Values lie in [0, n), and an output may be an input.
 *
 * <p>Java has no carry flag. The 10 spare bits let the halves of limb products pile up in columns
 * instead, so that a whole dot product needs one round of carries and one reduction.
 */
public abstract class Limbs {
  public static final int BITS = 54;
  public static final long MASK = (1L << BITS) - 1;
  static final int SPARE = Long.SIZE - BITS;

  private static final int MAX_QUICKLY_COMPILED = 5;

  /** With both limbs shifted by this, the high word of their product is its part above a limb. */
  public static final int HALF_SPARE = SPARE / 2;

  /** So many rows of limb products fit a column of 63 bits, at two halves of a product each. */
  static final int ROWS_IN_A_COLUMN = 255;

  /** With a smaller top limb, no sum that may be reduced comes out as large as 2n. */
  static final long LARGE_TOP = 1L << 40;

  public final BigInteger modulus;
  public final int count;
  final long[] modulusLimbs;

  /** −1/n modulo 2^64. */
  final long minusInverse;

  private final int maxTerms;
  private final double topReciprocal;
  private final long[] radixSquared;
  private final long[] radixCubed;

  Limbs(BigInteger modulus) {
    this.modulus = modulus;
    count = countFor(modulus);
    modulusLimbs = split(modulus, count);
    minusInverse = -Words.inverseModWord(modulusLimbs[0]);
    // A term, like the reduction, adds less than 2·count·2^54 to a column.
    maxTerms = Math.max(1, Math.min(128, ROWS_IN_A_COLUMN / count - 1));
    topReciprocal = 1 / (double) modulusLimbs[count - 1];
    radixSquared = split(BigInteger.ONE.shiftLeft(2 * BITS * count).mod(modulus), count);
    radixCubed = split(BigInteger.ONE.shiftLeft(3 * BITS * count).mod(modulus), count);
  }

  /** Takes an odd modulus of 55 to 16,384 bits. Up to 702 bits the code is unrolled. */
  public static Limbs of(BigInteger modulus) {
    assert modulus.testBit(0) && modulus.bitLength() > BITS && modulus.bitLength() <= 1 << 14;
    return UnrolledLimbs.of(modulus, countFor(modulus));
  }

  /**
   * The same for a run through moduli of many lengths, where unrolled code would mostly wait for
   * the compiler.
   */
  public static Limbs amongMany(BigInteger modulus) {
    return countFor(modulus) <= MAX_QUICKLY_COMPILED ? of(modulus) : new LoopedLimbs(modulus);
  }

  private static int countFor(BigInteger modulus) {
    return (modulus.bitLength() + BITS - 1) / BITS;
  }

  public abstract void addInto(long[] out, int o, long[] x, int i, long[] y, int j);

  public abstract void subtractInto(long[] out, int o, long[] x, int i, long[] y, int j);

  public abstract void multiplyInto(long[] out, int o, long[] x, int i, long[] y, int j);

  abstract void shortDotInto(
      long[] out, int o, long[] x, int i, long[] y, int j, int step, int terms);

  /**
   * Divides Σ columns[k]·2^(54k) by the Montgomery radix, modulo n. The 2·count columns may be
   * negative, but their sum lies in [0, 128·n²]. They may be overwritten.
   */
  public abstract void reduceColumnsInto(long[] out, int o, long[] columns);

  /** Sums the products of consecutive values of x with values of y that lie step words apart. */
  public final void dotInto(
      long[] out, int o, long[] x, int i, long[] y, int j, int step, int terms) {
    if (terms <= maxTerms) {
      shortDotInto(out, o, x, i, y, j, step, terms);
      return;
    }
    long[] sum = new long[2 * count];
    for (int done = 0; done < terms; done += maxTerms) {
      int part = Math.min(maxTerms, terms - done);
      shortDotInto(sum, count, x, i + done * count, y, j + done * step, step, part);
      addInto(sum, 0, sum, 0, sum, count);
    }
    System.arraycopy(sum, 0, out, o, count);
  }

  /** Returns the multiple of n that brings a value with this top column into (−n, n). */
  final long excessMultiple(long top) {
    return (long) (top * topReciprocal + 0.5);
  }

  /** Writes the Montgomery form of any integer. */
  public final void setInto(long[] out, int o, BigInteger value) {
    boolean reduced = value.signum() >= 0 && value.compareTo(modulus) < 0;
    multiplyInto(out, o, split(reduced ? value : value.mod(modulus), count), 0, radixSquared, 0);
  }

  public final void setInto(long[] out, int o, long value) {
    long magnitude = Math.abs(value);
    long[] plain = new long[count];
    plain[0] = magnitude & MASK;
    plain[1] = magnitude >>> BITS;
    multiplyInto(out, o, plain, 0, radixSquared, 0);
    if (value < 0) {
      subtractInto(out, o, new long[count], 0, out, o);
    }
  }

  public final BigInteger get(long[] x, int i) {
    long[] columns = new long[2 * count];
    System.arraycopy(x, i, columns, 0, count);
    long[] plain = new long[count];
    reduceColumnsInto(plain, 0, columns);
    BigInteger value = BigInteger.ZERO;
    for (int k = count - 1; k >= 0; k--) {
      value = value.shiftLeft(BITS).add(BigInteger.valueOf(plain[k]));
    }
    return value;
  }

  /** Inverts a unit. */
  public final void invertInto(long[] out, int o, long[] x, int i) {
    multiplyInto(out, o, LimbInverse.of(this, x, i), 0, radixCubed, 0);
  }

  /** Returns the lowest limbs of a non-negative integer. */
  public static long[] split(BigInteger value, int count) {
    return split(value, count, BITS);
  }

  /** The same for limbs of another width. */
  public static long[] split(BigInteger value, int count, int bits) {
    long[] limbs = new long[count];
    for (int k = 0; k < count && k * bits < value.bitLength(); k++) {
      limbs[k] = value.shiftRight(bits * k).longValue() & ((1L << bits) - 1);
    }
    return limbs;
  }
}
