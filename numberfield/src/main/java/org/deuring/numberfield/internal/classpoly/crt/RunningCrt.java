package org.deuring.numberfield.internal.classpoly.crt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deuring.montgomery.internal.Digits;
import org.deuring.montgomery.internal.lanes.Lanes;
import org.deuring.numberfield.internal.BigIntegers;
import org.deuring.runtime.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Integers modulo any number, from their residues modulo many primes, which are not kept. With M
 * the product of the primes and x_p ≡ c·(M/p)^−1 mod p, an integer c that is far below M is Σ
 * x_p·M/p − r·M, where r is the integer nearest to Σ x_p/p. Both sums grow prime by prime. {@code
 * Crt} needs all residues at once, which for a large class number are gigabytes.
 */
final class RunningCrt {
  /** M must exceed the integers by this many bits. Each sum of fractions then checks itself. */
  static final int SPARE_BITS = 14;

  private static final int DIGIT_BYTES = 3;
  private static final int DIGIT_BITS = 24;
  private static final int HALF_BITS = 22;

  /** A prime adds at most 2^46 to a digit, which must stay below 2^52. */
  private static final int PRIMES_PER_CARRY = 32;

  private final BigInteger product;
  private final BigInteger modulus;
  private final boolean overIntegers;
  private final double[] fractions;
  private final double[][] digits;
  private int added;

  /** Takes a null modulus for the integers themselves. */
  RunningCrt(long[] primes, @Nullable BigInteger modulus, int length) {
    product = product(primes, 0, primes.length);
    overIntegers = modulus == null;
    this.modulus = modulus == null ? product : modulus;
    fractions = new double[length];
    digits = new double[rows(this.modulus.bitLength())][length];
  }

  /** Three more digits hold the carries of 2^40 primes. */
  static int rows(int modulusBits) {
    return modulusBits / DIGIT_BITS + 4;
  }

  private static BigInteger product(long[] primes, int from, int to) {
    return to - from == 1
        ? BigInteger.valueOf(primes[from])
        : BigIntegers.multiply(
            product(primes, from, (from + to) / 2), product(primes, (from + to) / 2, to));
  }

  /** Takes over the array. It is safe to call from many threads. */
  void add(PrimeField field, double[] residues) {
    int n = residues.length;
    BigInteger others = product.divide(BigInteger.valueOf(field.p));
    field.lanes.scaleInto(residues, residues, field.inverse(field.of(others)), n);
    field.lanes.reduceInto(residues, residues, n);
    double[] high = new double[n];
    Lanes.addRealMultipleInto(high, residues, Math.scalb(1.0, -HALF_BITS), n);
    Lanes.roundInto(high, high, n);
    double[] low = residues.clone();
    Lanes.addRealMultipleInto(low, high, -(1 << HALF_BITS), n);
    long[] byLow = digitsOf(others.mod(modulus));
    long[] byHigh = digitsOf(others.shiftLeft(HALF_BITS).mod(modulus));
    synchronized (this) {
      Lanes.addRealMultipleInto(fractions, residues, field.reciprocal, n);
      for (int k = 0; k < digits.length; k++) {
        Lanes.addRealMultipleInto(digits[k], low, (double) byLow[k], n);
        Lanes.addRealMultipleInto(digits[k], high, (double) byHigh[k], n);
      }
      if (++added % PRIMES_PER_CARRY == 0) {
        Lanes radix = new Lanes(1 << DIGIT_BITS);
        Arrays.fill(low, 0);
        for (double[] row : digits) {
          radix.carryInto(row, low, n);
        }
      }
    }
  }

  private long[] digitsOf(BigInteger value) {
    return Arrays.copyOf(Digits.of(value, DIGIT_BYTES), digits.length);
  }

  /** Returns the integers, or their residues in [0, modulus), once every prime is added. */
  synchronized List<BigInteger> results() {
    BigInteger reduced = product.mod(modulus);
    List<BigInteger> results = new ArrayList<>(fractions.length);
    long[] column = new long[digits.length];
    for (int i = 0; i < fractions.length; i++) {
      Interrupts.check();
      long nearest = Math.round(fractions[i]);
      if (Math.abs(fractions[i] - (double) nearest) > Math.scalb(1.0, 1 - SPARE_BITS)) {
        throw new IllegalStateException("a class polynomial is past its proven bound");
      }
      for (int k = 0; k < column.length; k++) {
        column[k] = (long) digits[k][i];
      }
      BigInteger sum =
          Digits.toInteger(column, DIGIT_BYTES)
              .subtract(reduced.multiply(BigInteger.valueOf(nearest)));
      results.add(overIntegers ? BigIntegers.centred(sum, modulus) : sum.mod(modulus));
    }
    return results;
  }
}
