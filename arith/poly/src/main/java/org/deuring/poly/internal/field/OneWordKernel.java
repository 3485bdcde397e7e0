package org.deuring.poly.internal.field;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.internal.kernel.Convolver;
import org.deuring.poly.internal.kernel.Crossovers;
import org.deuring.poly.internal.product.NttPrime;

/** A prime field whose elements are single unsigned words below p. */
public abstract sealed class OneWordKernel extends BasicKernel
    permits SmallPrimeKernel, MontgomeryKernel {
  public final long p;
  private final AtomicReferenceArray<WordConvolver> convolvers = new AtomicReferenceArray<>(5);

  OneWordKernel(long p, Crossovers crossovers) {
    super(1, Words.toBigInteger(p), 1, crossovers);
    this.p = p;
  }

  /** Returns the kernel for an unsigned prime. */
  public static OneWordKernel of(long prime) {
    return prime > 0 && prime < SmallPrimeKernel.LIMIT
        ? new SmallPrimeKernel(prime)
        : new MontgomeryKernel(prime);
  }

  /**
   * Returns the element that the signed integer high·2^64 + low stands for, as a sum of products of
   * two representations. Its magnitude is below 2^54·p.
   */
  public abstract long fromProductSum(long high, long low);

  @Override
  public final void setInto(long[] out, int o, BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      setInto(out, o, value.longValue());
    } else {
      long reduced = value.mod(characteristic).longValue();
      // Above 2^63, reduced − p is the same residue as a signed word.
      setInto(out, o, reduced < 0 ? reduced - p : reduced);
    }
  }

  @Override
  public abstract void setInto(long[] out, int o, long value);

  @Override
  public final Convolver convolver(int terms) {
    // Two spare bits keep the sum well inside the range that the CRT can tell apart.
    int bits = 2 * characteristic.bitLength() + Words.ceilLog2(terms) + 2;
    int primes = (int) Math.ceil(bits / NttPrime.BITS);
    WordConvolver convolver = convolvers.get(primes);
    if (convolver == null) {
      convolver = new WordConvolver(this, primes);
      convolvers.set(primes, convolver);
    }
    return convolver;
  }
}
