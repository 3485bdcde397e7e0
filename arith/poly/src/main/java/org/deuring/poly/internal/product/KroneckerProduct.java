package org.deuring.poly.internal.product;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * Products in Z[x] by Kronecker substitution. Each coefficient is cut into signed digits of about
 * 40 bits and laid in a slot of its own; one convolution modulo two transform primes multiplies all
 * digits, and carries are resolved within each slot. The cost is quasi-linear in the output.
 */
public final class KroneckerProduct {
  /** A sum of digit products stays below 2^CAPACITY, which is below half the primes' product. */
  private static final int CAPACITY = 96;

  private static final int MAX_DIGIT_BITS = 46;

  private static final NttPrime FIRST = NttPrime.get(0);
  private static final NttPrime SECOND = NttPrime.get(1);
  private static final double FIRST_INVERSE =
      SECOND.lanes.product((double) Words.inverse(FIRST.value % SECOND.value, SECOND.value), 1);

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final int digitBits;
  private final int slot;
  private final int size;

  private KroneckerProduct(BigInteger[] a, BigInteger[] b) {
    long bitsA = maxBitLength(a) + 1L;
    long bitsB = maxBitLength(b) + 1L;
    int bits = MAX_DIGIT_BITS;
    // Digits are balanced, so each has magnitude at most 2^(bits − 1).
    while (2 * (bits - 1)
            + Words.ceilLog2(Math.min(a.length, b.length) * digits(Math.min(bitsA, bitsB), bits))
        > CAPACITY) {
      bits--;
    }
    digitBits = bits;
    long slotLength = digits(bitsA, bits) + digits(bitsB, bits) - 1;
    int log = Words.ceilLog2(slotLength * (a.length + b.length - 1));
    if (log > NttPrime.MAX_LOG_SIZE) {
      throw new InvalidInputException("a product of polynomials is past the limit of 2^30 digits");
    }
    slot = (int) slotLength;
    size = Math.max(Ntt.MIN_SIZE, 1 << log);
  }

  /** Multiplies two non-empty coefficient arrays. Passing one twice selects a squaring. */
  public static BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
    return new KroneckerProduct(a, b).product(a, b);
  }

  private static long digits(long bits, int digitBits) {
    return (bits + digitBits - 1) / digitBits;
  }

  private static int maxBitLength(BigInteger[] coefficients) {
    int bits = 0;
    for (BigInteger c : coefficients) {
      bits = Math.max(bits, c.bitLength());
    }
    return bits;
  }

  private BigInteger[] product(BigInteger[] a, BigInteger[] b) {
    double[] first = pack(a);
    double[] second = first.clone();
    if (a == b) {
      convolve(first, first, FIRST);
      convolve(second, second, SECOND);
    } else {
      double[] other = pack(b);
      convolve(first, other.clone(), FIRST);
      convolve(second, other, SECOND);
    }
    // Garner: the sum is first + p1·t, with t = (second − first)/p1 modulo p2.
    int used = slot * (a.length + b.length - 1);
    FIRST.lanes.scaleInto(first, first, FIRST.dividedBySize(1, size), used);
    SECOND.lanes.scaleInto(second, second, SECOND.dividedBySize(FIRST_INVERSE, size), used);
    SECOND.lanes.scaleAddInto(second, first, -FIRST_INVERSE, second, used);
    SECOND.lanes.reduceInto(second, second, used);

    BigInteger[] out = new BigInteger[a.length + b.length - 1];
    byte[] buffer = new byte[(int) ((long) slot * digitBits / 8 + 24)];
    for (int i = 0; i < out.length; i++) {
      out[i] = unpack(first, second, i * slot, buffer);
    }
    return out;
  }

  private void convolve(double[] x, double[] y, NttPrime prime) {
    Interrupts.check();
    Ntt.forward(x, size, prime);
    if (y != x) {
      Ntt.forward(y, size, prime);
    }
    prime.lanes.multiplyInto(x, x, y, size);
    Ntt.inverse(x, size, prime);
  }

  private double[] pack(BigInteger[] coefficients) {
    double[] out = new double[size];
    for (int i = 0; i < coefficients.length; i++) {
      packInto(out, i * slot, coefficients[i]);
    }
    return out;
  }

  private void packInto(double[] out, int start, BigInteger value) {
    // Two words of sign in front let every digit be read as part of a whole word.
    byte[] digits = value.toByteArray();
    byte[] bytes = new byte[digits.length + 16];
    Arrays.fill(bytes, 0, 16, (byte) (digits[0] >> 7));
    System.arraycopy(digits, 0, bytes, 16, digits.length);
    int count = (int) digits(value.bitLength() + 1L, digitBits);
    long borrowed = 0;
    long bit = 0;
    for (int k = 0; k < count; k++, bit += digitBits) {
      long word = (long) WORDS.get(bytes, bytes.length - 8 - (int) (bit >> 3));
      // Reading a digit as signed takes 2^digitBits off it, which the next one gets back.
      long digit = word << (64 - digitBits - (bit & 7)) >> (64 - digitBits);
      out[start + k] = (double) (digit + borrowed);
      borrowed = digit >>> 63;
    }
  }

  private BigInteger unpack(double[] residues, double[] multiples, int start, byte[] buffer) {
    int count = slot;
    while (count > 0 && residues[start + count - 1] == 0 && multiples[start + count - 1] == 0) {
      count--;
    }
    long mask = (1L << digitBits) - 1;
    long carry = 0;
    long window = 0;
    int held = 0;
    int written = buffer.length;
    for (int k = start; k < start + count; k++) {
      long t = (long) multiples[k];
      long rest = carry + (long) residues[k];
      long product = t * FIRST.value;
      long low = product + rest;
      long high =
          Math.multiplyHigh(t, FIRST.value) + (rest >> 63) + Words.carry(product, rest, low);
      carry = (high << (64 - digitBits)) | (low >>> digitBits);
      window |= (low & mask) << held;
      WORDS.set(buffer, written - 8, window);
      held += digitBits;
      written -= held >> 3;
      window >>>= held & ~7;
      held &= 7;
    }
    WORDS.set(buffer, written - 8, window | (carry << held));
    WORDS.set(buffer, written - 16, carry >> 1 >> (63 - held));
    return new BigInteger(buffer, written - 16, buffer.length - written + 16);
  }
}
