package org.deuring.numberfield.internal.classpoly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Euler's product E(x) = ∏(1 − x^n) = Σ (−1)^n·x^(n(3n − 1)/2), at x = ±z and z² for |z| ≤ 1/2.
 * Modulo a well-chosen m, the pentagonal exponents take few values. So few powers of z serve all
 * terms, and Horner's rule in x^m joins them, at a precision that rises as it goes.
 */
final class EulerSeries {
  /** Moduli, each with the number of residues that pentagonal numbers take. */
  private static final int[][] MODULI = {
    {2, 2}, {5, 3}, {7, 4}, {11, 6}, {35, 12}, {55, 18}, {77, 24}, {175, 44}, {385, 72}
  };

  private static final int GUARD_BITS = 32;

  private final int precision;

  /** |z| ≤ 2^−decay. */
  private final double decay;

  private final Map<Integer, ComplexBall> powers = new HashMap<>();

  EulerSeries(ComplexBall z, int precision) {
    this.precision = precision;
    decay = -z.log2Bound();
    powers.put(0, ComplexBall.one(precision));
    powers.put(1, z);
  }

  /** Returns E(±z^stride). */
  ComplexBall at(int stride, boolean negative) {
    if (!(decay >= 1)) {
      return ComplexBall.real(BigInteger.ZERO, 0, Double.POSITIVE_INFINITY);
    }
    double fall = decay * stride;
    int end = Math.max(1, (int) Math.ceil(precision / fall));
    int m = modulus(end);
    // Each exponent, doubled, plus 1 if its term is subtracted. They are distinct, and rise.
    List<Integer> terms = new ArrayList<>();
    for (int n = 0; n * (3 * n - 1) / 2 < end; n = n > 0 ? -n : 1 - n) {
      int exponent = n * (3 * n - 1) / 2;
      terms.add(2 * exponent + ((n + (negative ? exponent : 0)) & 1));
    }
    // By rising exponent, most powers are one product of two earlier ones.
    BitSet residues = new BitSet(m);
    for (int term : terms) {
      residues.set(term / 2 % m);
    }
    for (int k = residues.nextSetBit(2); k >= 0; k = residues.nextSetBit(k + 1)) {
      power(stride * k);
    }
    ComplexBall sum = null;
    for (int next = terms.size() - 1, block = terms.get(next) / 2 / m; block >= 0; block--) {
      int needed = Math.min(precision, (int) (precision - block * m * fall) + GUARD_BITS);
      sum =
          sum == null
              ? ComplexBall.real(BigInteger.ZERO, -needed, 0)
              : sum.times(power(stride * m), needed).inUnitsOf(-needed);
      for (; next >= 0 && terms.get(next) / 2 >= block * m; next--) {
        int term = terms.get(next);
        ComplexBall power = power(stride * (term / 2 % m)).inUnitsOf(-needed);
        sum = sum.plus(term % 2 == 0 ? power : power.negate());
      }
    }
    return Objects.requireNonNull(sum).widened(1 - end * fall);
  }

  /** A step of Horner's rule costs about half of a power. */
  private static int modulus(int end) {
    int[] best = MODULI[0];
    for (int[] candidate : MODULI) {
      if (candidate[1] + 0.45 * end / candidate[0] < best[1] + 0.45 * end / best[0]) {
        best = candidate;
      }
    }
    return best[0];
  }

  private ComplexBall power(int k) {
    ComplexBall power = powers.get(k);
    if (power == null) {
      int low = k / 2;
      while (low > 0 && !(powers.containsKey(low) && powers.containsKey(k - low))) {
        low--;
      }
      low = low == 0 ? k / 2 : low;
      int needed = Math.max(0, (int) (precision - k * decay)) + GUARD_BITS;
      power = 2 * low == k ? power(low).square(needed) : power(low).times(power(k - low), needed);
      powers.put(k, power);
    }
    return power;
  }
}
