package org.deuring.poly.internal.field;

import static org.deuring.poly.internal.product.WordWeights.centred;

import java.math.BigInteger;
import java.util.List;
import org.deuring.montgomery.Montgomery;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.internal.kernel.Crossovers;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.RootSquaring;
import org.deuring.poly.internal.product.WordLoops;
import org.deuring.poly.internal.product.WordWeights;
import org.deuring.poly.internal.reduce.SchoolbookGraeffe;
import org.deuring.poly.internal.reduce.SchoolbookReducer;
import org.jspecify.annotations.Nullable;

/**
 * F_p for 2^20 &lt; p &lt; 2^64, in Montgomery form. Single elements skip the set-up of a compiled
 * loop.
 */
public final class MontgomeryKernel extends OneWordKernel {
  private final Montgomery field;
  private final long inverseModWord;

  /** How many products can be added before the high word of the sum may reach p. */
  private final int lazyTerms;

  /** ⌊2^(62 + bits) / p⌋, for {@link CentredWords}. */
  public final long centringReciprocal;

  MontgomeryKernel(long p, @Nullable WordLoops loops) {
    super(p, loops);
    inverseModWord = Words.inverseModWord(p);
    field = Montgomery.of(p);
    centringReciprocal =
        BigInteger.ONE
            .shiftLeft(62 + characteristic.bitLength())
            .divide(characteristic)
            .longValue();
    lazyTerms = (int) Math.min(1 << 20, Long.divideUnsigned(-1, p));
  }

  @Override
  public long multiply(long x, long y) {
    return field.multiply(x, y);
  }

  @Override
  long subtract(long x, long y) {
    return field.subtract(x, y);
  }

  @Override
  long value(long element) {
    return field.toValue(element);
  }

  @Override
  WordWeights newWeights(int count, boolean split) {
    return split ? WordWeights.split(field, count) : WordWeights.whole(p, count);
  }

  @Override
  void linearStepInto(long[] a, long[] b, int count, long alpha, long beta, long gamma) {
    if (p >>> 62 == 0) {
      lazyStepInto(a, b, count, centred(alpha, p), centred(beta, p), centred(gamma, p));
      return;
    }
    for (int t = 1; t <= count; t++) {
      long sum = field.add(field.multiply(a[t], alpha), field.multiply(b[t], beta));
      a[t] = field.add(sum, field.multiply(b[t - 1], gamma));
    }
  }

  /** With one reduction. The sum's high word is below 3p/8, and the reduction's below p/2. */
  private void lazyStepInto(long[] a, long[] b, int count, long alpha, long beta, long gamma) {
    for (int t = 1; t <= count; t++) {
      long first = a[t] * alpha;
      long second = b[t] * beta;
      long third = b[t - 1] * gamma;
      long low = first + second + third;
      // Quarters of the low words add up without overflow, to within 2 of the carries' place.
      long carries = ((first >>> 2) + (second >>> 2) + (third >>> 2) - (low >>> 2) + 2) >>> 62;
      long high =
          Math.multiplyHigh(a[t], alpha)
              + Math.multiplyHigh(b[t], beta)
              + Math.multiplyHigh(b[t - 1], gamma);
      long result = high + carries - Math.multiplyHigh(low * inverseModWord, p);
      a[t] = result + ((result >> 63) & p);
    }
  }

  @Override
  public long fromProductSum(long high, long low) {
    return field.reduce(high + ((high >> 63) & p), low);
  }

  @Override
  public void setInto(long[] out, int o, long value) {
    out[o] = field.toResidueSigned(value);
  }

  @Override
  public List<BigInteger> coordinates(long[] x, int i) {
    return List.of(Words.toBigInteger(field.toValue(x[i])));
  }

  @Override
  public void addInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    if (n == 1) {
      out[o] = field.add(x[i], y[j]);
      return;
    }
    for (int t = 0; t < n; t++) {
      out[o + t] = field.add(x[i + t], y[j + t]);
    }
  }

  @Override
  public void subtractInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    if (n == 1) {
      out[o] = field.subtract(x[i], y[j]);
      return;
    }
    for (int t = 0; t < n; t++) {
      out[o + t] = field.subtract(x[i + t], y[j + t]);
    }
  }

  @Override
  public void multiplyInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    if (n == 1) {
      out[o] = field.multiply(x[i], y[j]);
      return;
    }
    for (int t = 0; t < n; t++) {
      out[o + t] = field.multiply(x[i + t], y[j + t]);
    }
  }

  @Override
  public void scaleInto(long[] out, int o, long[] x, int i, long[] c, int k, int n) {
    long factor = c[k];
    for (int t = 0; t < n; t++) {
      out[o + t] = field.multiply(x[i + t], factor);
    }
  }

  @Override
  public void subtractScaledInto(long[] out, int o, long[] x, int i, long[] c, int k, int n) {
    long factor = c[k];
    for (int t = 0; t < n; t++) {
      out[o + t] = field.subtract(out[o + t], field.multiply(x[i + t], factor));
    }
  }

  @Override
  public void dotInto(long[] out, int o, long[] x, int i, long[] y, int j, int step, int n) {
    if (p < 0) {
      long sum = 0;
      for (int t = 0, u = j; t < n; t++, u += step) {
        sum = field.add(sum, field.multiply(x[i + t], y[u]));
      }
      out[o] = sum;
    } else {
      out[o] = lazyDot(x, i, y, j, step, n);
    }
  }

  /** The carries out of the low word are recovered at the end, from the sum of its top halves. */
  private long lazyDot(long[] x, int i, long[] y, int j, int step, int n) {
    long high = 0;
    long low = 0;
    long lowTops = 0;
    for (int t = 0, u = j; t < n; t++, u += step) {
      long product = x[i + t] * y[u];
      high += Math.multiplyHigh(x[i + t], y[u]);
      low += product;
      lowTops += product >>> 32;
      if (n > lazyTerms) {
        high -= p & ~((high - p) >> 63);
      }
    }
    long lowBottoms = low - (lowTops << 32);
    high += (lowTops + (lowBottoms >>> 32)) >>> 32;
    return field.reduce(
        Long.compareUnsigned(high, p) < 0 ? high : Long.remainderUnsigned(high, p), low);
  }

  @Override
  public void invertInto(long[] out, int o, long[] x, int i) {
    out[o] = field.inverse(x[i]);
  }

  @Override
  public long graeffeStepBytes(int n) {
    int limit = loops == null ? crossovers.squaresForPowers() : Crossovers.TILED_POWER;
    return n < limit ? Long.BYTES * (n + 1L) : 0;
  }

  @Override
  public RootSquaring graeffe(long[] q, int n, int steps) {
    return p >>> 62 == 0
        ? new WordGraeffe(this, q, n, steps)
        : new SchoolbookGraeffe(this, q, n, steps);
  }

  @Override
  Reducer<?> scalarReducer(long[] modulus, int n) {
    return p >>> 62 == 0
        ? new WordReducer(this, modulus, n)
        : new SchoolbookReducer(this, modulus, n);
  }
}
