package org.deuring.poly.internal.field;

import java.math.BigInteger;
import java.util.List;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.internal.kernel.Crossovers;
import org.deuring.poly.internal.kernel.Reducer;

/** F_p for 2 &lt; p &lt; 2^20: plain values, whose products add up without overflow. */
final class SmallPrimeKernel extends OneWordKernel {
  static final long LIMIT = 1 << 20;

  /** This many products, and one more residue, stay below 2^63. */
  private static final int MAX_LAZY_TERMS = 1 << 22;

  private final long reciprocal;

  SmallPrimeKernel(long p) {
    super(p, Crossovers.SMALL_PRIME);
    reciprocal = Long.divideUnsigned(-1, p);
  }

  /** Barrett's reduction of 0 ≤ x &lt; 2^63; the estimated quotient is at most 1 too low. */
  long reduce(long x) {
    long r = x - Math.multiplyHigh(x, reciprocal) * p - p;
    return r + ((r >> 63) & p);
  }

  @Override
  public long fromProductSum(long high, long low) {
    // Without its low 32 bits the sum is below 2^42 in magnitude, so the offset makes it positive.
    long upper = reduce(((high << 32) | (low >>> 32)) + (p << 42));
    return reduce((upper << 32) | (low & 0xFFFF_FFFFL));
  }

  @Override
  public void setInto(long[] out, int o, long value) {
    out[o] = Math.floorMod(value, p);
  }

  @Override
  public List<BigInteger> coordinates(long[] x, int i) {
    return List.of(BigInteger.valueOf(x[i]));
  }

  @Override
  public void addInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    for (int t = 0; t < n; t++) {
      long r = x[i + t] + y[j + t] - p;
      out[o + t] = r + ((r >> 63) & p);
    }
  }

  @Override
  public void subtractInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    for (int t = 0; t < n; t++) {
      long r = x[i + t] - y[j + t];
      out[o + t] = r + ((r >> 63) & p);
    }
  }

  @Override
  public void multiplyInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    for (int t = 0; t < n; t++) {
      out[o + t] = reduce(x[i + t] * y[j + t]);
    }
  }

  @Override
  public void scaleInto(long[] out, int o, long[] x, int i, long[] c, int k, int n) {
    long factor = c[k];
    for (int t = 0; t < n; t++) {
      out[o + t] = reduce(x[i + t] * factor);
    }
  }

  @Override
  public void subtractScaledInto(long[] out, int o, long[] x, int i, long[] c, int k, int n) {
    long factor = p - c[k];
    for (int t = 0; t < n; t++) {
      out[o + t] = reduce(out[o + t] + x[i + t] * factor);
    }
  }

  @Override
  public void dotInto(long[] out, int o, long[] x, int i, long[] y, int j, int step, int n) {
    long sum = 0;
    for (int start = 0; start < n; start += MAX_LAZY_TERMS) {
      int end = Math.min(n, start + MAX_LAZY_TERMS);
      for (int t = start, u = j + step * start; t < end; t++, u += step) {
        sum += x[i + t] * y[u];
      }
      sum = reduce(sum);
    }
    out[o] = sum;
  }

  @Override
  public void invertInto(long[] out, int o, long[] x, int i) {
    out[o] = Words.inverse(x[i], p);
  }

  @Override
  public Reducer<?> shortReducer(long[] modulus, int n) {
    return new SmallPrimeReducer(this, modulus, n);
  }
}
