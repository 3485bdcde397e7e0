package org.deuring.montgomery.internal.limbs;

import java.math.BigInteger;
import java.util.List;

/**
 * Sums of signed 50-bit words times fixed weights modulo n, at one row of limb products per word
 * and one reduction in all.
 */
public final class WeightedSum {
  private final Limbs ring;

  /** By limb, then by weight. */
  private final long[][] weights;

  /** A multiple of n that makes every sum positive, as columns. */
  private final long[] offset;

  /** Takes up to 1,000 weights, for a modulus above 2^64. */
  public WeightedSum(Limbs ring, List<BigInteger> weights) {
    assert weights.size() <= 1000;
    this.ring = ring;
    this.weights = new long[ring.count][weights.size()];
    for (int k = 0; k < weights.size(); k++) {
      long[] split = Limbs.split(weights.get(k).mod(ring.modulus), ring.count);
      for (int limb = 0; limb < split.length; limb++) {
        this.weights[limb][k] = split[limb] << Limbs.HALF_SPARE;
      }
    }
    offset = Limbs.split(ring.modulus.shiftLeft(60), 2 * ring.count);
  }

  public int size() {
    return weights[0].length;
  }

  public long[] newColumns() {
    return new long[offset.length];
  }

  /** Writes the sum over {@code count} words from y[from], divided by the Montgomery radix. */
  public void sumInto(long[] out, int o, long[] y, int from, int count, long[] columns) {
    System.arraycopy(offset, 0, columns, 0, offset.length);
    for (int limb = 0; limb < weights.length; limb++) {
      long[] row = weights[limb];
      long low = 0;
      long high = 0;
      for (int k = 0; k < count; k++) {
        long word = y[from + k] << Limbs.HALF_SPARE;
        low += (word * row[k]) >>> Limbs.SPARE;
        high += Math.multiplyHigh(word, row[k]);
      }
      // The low halves may fill all 64 bits.
      columns[limb] += low & Limbs.MASK;
      columns[limb + 1] += high + (low >>> Limbs.BITS);
    }
    ring.reduceColumnsInto(out, o, columns);
  }
}
