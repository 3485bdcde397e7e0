package org.deuring.montgomery.internal.limbs;

import java.math.BigInteger;

/**
 * Z/n in Montgomery form for an odd n &gt; 2^55, on rows R of several residues, which share each
 * call and each branch.
 *
 * <p>A residue is signed and only loosely reduced: a product is below n in magnitude. A factor may
 * be the sum or difference of two products, but of no more. An output may be an input.
 */
public abstract class ResidueRows<R> {
  /** With a radix above 16n, a product of factors below 2n is below n/4 + n/2 + 1. */
  public static final int HEADROOM = 4;

  public final BigInteger modulus;
  public final int lanes;
  protected final int limbs;
  protected final int limbBits;

  protected ResidueRows(BigInteger modulus, int lanes, int limbs, int limbBits) {
    this.modulus = modulus;
    this.lanes = lanes;
    this.limbs = limbs;
    this.limbBits = limbBits;
  }

  public abstract R row();

  public abstract void copyInto(R out, R x);

  public abstract void multiplyInto(R out, R x, R y);

  public abstract void addInto(R out, R x, R y);

  public abstract void subtractInto(R out, R x, R y);

  /** Estimates the time of a product of rows, with a sum to go with it. */
  public abstract double nanosecondsPerProduct();

  protected abstract long limb(R row, int lane, int k);

  /** Takes the digits of a non-negative integer, least first. */
  protected abstract void setLimbsInto(R row, int lane, long[] digits);

  /** Returns the radix modulo n, which stands for 1. */
  public final BigInteger radix() {
    return BigInteger.ONE.shiftLeft(limbs * limbBits).mod(modulus);
  }

  /** Stores an integer in [0, n) as it is, so it stands for its quotient by the radix. */
  public final void setInto(R row, int lane, BigInteger value) {
    setLimbsInto(row, lane, Limbs.split(value, limbs, limbBits));
  }

  /** Returns a row with such an integer in each lane. */
  public final R rowOf(BigInteger value) {
    R row = row();
    for (int lane = 0; lane < lanes; lane++) {
      setInto(row, lane, value);
    }
    return row;
  }

  /** Returns the stored integer, of either sign. */
  public final BigInteger get(R row, int lane) {
    BigInteger value = BigInteger.ZERO;
    for (int k = limbs - 1; k >= 0; k--) {
      value = value.shiftLeft(limbBits).add(BigInteger.valueOf(limb(row, lane, k)));
    }
    return value;
  }

  /** Takes a product. Returns a bit for each lane in which it is 0 modulo n. */
  public final int zeroLanes(R product) {
    int zeros = 0;
    for (int lane = 0; lane < lanes; lane++) {
      long any = 0;
      for (int k = 0; k < limbs; k++) {
        any |= limb(product, lane, k);
      }
      zeros |= any == 0 ? 1 << lane : 0;
    }
    return zeros;
  }
}
