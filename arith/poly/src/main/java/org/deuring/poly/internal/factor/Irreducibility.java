package org.deuring.poly.internal.factor;

import java.math.BigInteger;
import org.deuring.montgomery.Primes;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyModulus;

/**
 * Rabin's test: f of degree n is irreducible exactly when it divides x^(q^n) − x, and is prime to
 * x^(q^(n/r)) − x for each prime r that divides n. Most reducible polynomials have a factor of low
 * degree, which is looked for first.
 */
public final class Irreducibility {
  /** The search for small factors takes about one modular square per this many degrees. */
  private static final int SCREENING_SHARE = 24;

  private Irreducibility() {}

  /** Takes a monic f of positive degree. */
  public static boolean holds(Poly f) {
    int n = f.degree();
    if (n == 1) {
      return true;
    }
    Poly x = f.ring().x();
    BigInteger q = f.field().order();
    int screened = n / (SCREENING_SHARE * q.bitLength());
    for (int k = 1; k <= screened && q.pow(k).compareTo(BigInteger.valueOf(n)) < 0; k++) {
      if (f.gcd(x.shift(q.pow(k).intValue() - 1).minus(x)).degree() > 0) {
        return false;
      }
    }
    PolyModulus modulus = f.ring().prepare(f);
    Poly frobenius = modulus.powerOfX(q);
    Poly power = frobenius;
    Poly product = frobenius.minus(x);
    for (int k = 1; k <= Math.max(1, screened); k++) {
      if (k > 1) {
        power = modulus.power(power, q);
        product = modulus.multiply(product, power.minus(x));
      }
      if (Integer.bitCount(k) == 1 && f.gcd(product).degree() > 0) {
        return false;
      }
    }
    if (!iterate(modulus, frobenius, n).equals(x)) {
      return false;
    }
    for (int r = 2; r < n; r = (int) Primes.next(r)) {
      if (n % r == 0 && f.gcd(iterate(modulus, frobenius, n / r).minus(x)).degree() > 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns x^(q^k), by doubling k. Over F_2, packed squares are cheaper than compositions. */
  private static Poly iterate(PolyModulus modulus, Poly frobenius, int k) {
    if (k == 1) {
      return frobenius;
    }
    if (frobenius.field().order().equals(BigInteger.TWO)) {
      return modulus.powerOfX(BigInteger.ONE.shiftLeft(k));
    }
    Poly half = iterate(modulus, frobenius, k / 2);
    Poly even = modulus.compose(half, half);
    return k % 2 == 0 ? even : modulus.compose(even, frobenius);
  }
}
