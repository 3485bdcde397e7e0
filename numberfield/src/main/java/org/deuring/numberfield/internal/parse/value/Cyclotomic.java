package org.deuring.numberfield.internal.parse.value;

import java.util.stream.IntStream;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.parse.grammar.Limits;
import org.deuring.numberfield.internal.parse.grammar.Place;

/** Cyclotomic polynomials. */
public final class Cyclotomic {
  /** n/φ(n) stays below this for every degree within the limit. */
  private static final int MAX_ORDER_PER_DEGREE = 6;

  private Cyclotomic() {}

  /** Returns Φ_n, after checking the limit. */
  public static IntegerPolynomial polynomial(long n, Place place) {
    if (n < 1) {
      throw place.error("a root of unity has a positive order");
    }
    if (n > MAX_ORDER_PER_DEGREE * Limits.DEGREE || totient((int) n) > Limits.DEGREE) {
      throw place.error("the degree is past the limit of " + Limits.DEGREE);
    }
    return polynomial((int) n);
  }

  /** Φ_n is the product of (1 − x^d)^μ(n/d) over d | n, taken as a power series. */
  private static IntegerPolynomial polynomial(int n) {
    if (n == 1) {
      return IntegerPolynomial.of(-1, 1);
    }
    int[] primes = primeDivisors(n);
    long[] series = new long[totient(n) + 1];
    series[0] = 1;
    for (int subset = 0; subset < 1 << primes.length; subset++) {
      int d = n;
      for (int i = 0; i < primes.length; i++) {
        d /= (subset >> i & 1) == 0 ? 1 : primes[i];
      }
      if (Integer.bitCount(subset) % 2 == 0) {
        for (int i = series.length - 1; i >= d; i--) {
          series[i] -= series[i - d];
        }
      } else {
        for (int i = d; i < series.length; i++) {
          series[i] += series[i - d];
        }
      }
    }
    return IntegerPolynomial.of(series);
  }

  /** Returns the n with Φ_n = f, or 0. */
  static int orderOf(IntegerPolynomial f) {
    if (f.coefficient(0).abs().bitLength() != 1 || f.leadingCoefficient().bitLength() != 1) {
      return 0;
    }
    return IntStream.rangeClosed(1, MAX_ORDER_PER_DEGREE * f.degree())
        .filter(n -> totient(n) == f.degree() && polynomial(n).equals(f))
        .findFirst()
        .orElse(0);
  }

  static int[] primeDivisors(int n) {
    IntStream.Builder primes = IntStream.builder();
    for (int p = 2; n > 1; p = p * p > n ? n : p + 1) {
      if (n % p == 0) {
        primes.add(p);
      }
      while (n % p == 0) {
        n /= p;
      }
    }
    return primes.build().toArray();
  }

  private static int totient(int n) {
    int totient = n;
    for (int p : primeDivisors(n)) {
      totient -= totient / p;
    }
    return totient;
  }
}
