package org.deuring.schoof.internal.padic;

import java.math.BigInteger;
import java.util.Arrays;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.internal.product.KroneckerProduct;
import org.deuring.runtime.internal.Interrupts;
import org.deuring.runtime.internal.Workers;

/**
 * The matrix Φ(t) of Frobenius on the cohomology of the curve with j = 1/t, c4 = 1/z and c6 = −1/z,
 * where z = 1 − 1728t and p ≥ 5. It depends on no curve or field but through its precision.
 *
 * <p>The curve's period y is z^(1/4)·F for the hypergeometric F(1/12, 5/12; 1; 1728t). With θ =
 * t·d/dt and w = z^(1/4)·θF, the hypergeometric equation reads z·θy = z·w − 432t·y and z·θw =
 * 432t·w + 60t·y. Its solutions are the columns of U(t)·[1, log t; 0, 1], for a series U with U(0)
 * = 1 and determinant 1. Near t = 0 the curve is Tate's, with q = t + …, where Frobenius is diag(1,
 * p). So Φ(t) = U(t)·diag(1, p)·U(t^p)^−1.
 *
 * <p>Bound. Write Z = z(t^p) = z^p + p·g, for an integral polynomial g. For the lift z ↦ z^p of
 * Frobenius in place of t ↦ t^p, the exponents ±1/4 at z = 0 allow a pole of order (p + 1)/4.
 * Taylor's series in p·g leads from that lift to ours. The equation has a simple pole at z = 0, so
 * term i has valuation at least i − v(i!), and a pole of order at most pi + (p + 1)/4 there. As (p
 * + 1)/4 &lt; p, one more factor z^p clears it: the denominator divides z^(p(i + 1)) = (Z − p·g)^(i
 * + 1). The inverse of that is Σ_k C(i + k, k)·(p·g)^k/Z^(i + k + 1). So with n = i + k, each term
 * has the denominator Z^(n + 1), and valuation at least n − v(i!) ≥ n − v(n!). If m − 1 is the last
 * n for which that is below the precision, Z^m·Φ(t) is a polynomial to that precision. The
 * exponents ±1/6 at infinity bound its degree by pm + (p + 1)/6.
 */
final class FrobeniusSeries {
  private static final long SINGULAR_J = 1728;

  /** From this many terms, a product of series is faster by transforms. */
  private static final int KRONECKER_TERMS = 40;

  private final int p;
  private final Radix radix;

  /** The second column of U is the first times log(q/t), and q/t is integral: p^scale clears it. */
  private final int scale;

  final int poleOrder;
  final int length;

  FrobeniusSeries(Radix radix) {
    this.radix = radix;
    p = radix.p;
    // v(i!) ≤ (i − 1)/(p − 1).
    poleOrder = (radix.precision - 1) * (p - 1) / (p - 2) + 1;
    length = p * poleOrder + (p + 1) / 6 + 1;
    scale = Radix.floorLog(p, length + (long) p);
  }

  /**
   * Returns this many terms of the entries of z(t^p)^m·Φ(t), row by row, up to p past the length.
   */
  double[][][] numerators(int terms, Workers workers) {
    BigInteger modulus = radix.power(radix.precision + scale);
    BigInteger[][] u = solutions(terms, modulus);
    int inner = (terms - 1) / p + 1;
    BigInteger[] denominator = new BigInteger[inner];
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k < inner; k++) {
      denominator[k] = binomial.mod(modulus);
      binomial =
          binomial
              .multiply(BigInteger.valueOf(-SINGULAR_J * (poleOrder - k)))
              .divide(BigInteger.valueOf(k + 1L));
    }
    // diag(1, p) times the adjugate, whose entries come from these of U.
    int[] sources = {3, 1, 2, 0};
    long[] factors = {1, -1, -p, p};
    BigInteger[][] right = new BigInteger[4][inner];
    for (int e = 0; e < 4; e++) {
      BigInteger[] product = truncatedProduct(Arrays.copyOf(u[sources[e]], inner), denominator);
      for (int k = 0; k < inner; k++) {
        right[e][k] = product[k].multiply(BigInteger.valueOf(factors[e])).mod(modulus);
      }
    }
    double[][][] out = new double[4][radix.rows][terms];
    workers.forEach(p, start -> multiplyClassInto(out, u, right, start));
    return out;
  }

  /** The right factor is a series in t^p, so each class of exponents modulo p is on its own. */
  private void multiplyClassInto(
      double[][][] out, BigInteger[][] left, BigInteger[][] right, int start) {
    int count = (left[0].length - 1 - start) / p + 1;
    BigInteger[][] part = new BigInteger[4][count];
    for (int e = 0; e < 4; e++) {
      for (int k = 0; k < count; k++) {
        part[e][k] = left[e][start + k * p];
      }
    }
    BigInteger unscale = radix.power(scale);
    for (int e = 0; e < 4; e++) {
      Interrupts.check();
      BigInteger[] first = truncatedProduct(part[e & 2], right[e & 1]);
      BigInteger[] second = truncatedProduct(part[e | 1], right[e | 2]);
      for (int k = 0; k < count; k++) {
        radix.setInto(out[e], start + k * p, first[k].add(second[k]).divide(unscale));
      }
    }
  }

  /** Returns at least as many terms as a has, and b has no fewer. */
  private static BigInteger[] truncatedProduct(BigInteger[] a, BigInteger[] b) {
    if (a.length >= KRONECKER_TERMS) {
      return KroneckerProduct.multiply(a, b);
    }
    BigInteger[] out = new BigInteger[a.length];
    for (int k = 0; k < out.length; k++) {
      out[k] = BigInteger.ZERO;
      for (int i = 0; i <= k; i++) {
        out[k] = out[k].add(a[i].multiply(b[k - i]));
      }
    }
    return out;
  }

  /**
   * Returns U's entries, row by row, with the second column times p^scale. Step k divides by k
   * twice, and the second column's step uses the first's, so 2v(k!) + 2·scale digits are lost at
   * most.
   */
  private BigInteger[][] solutions(int terms, BigInteger modulus) {
    BigInteger working = modulus.multiply(radix.power(2 * (terms / (p - 1) + scale)));
    BigInteger[][] u = new BigInteger[4][terms];
    BigInteger y = BigInteger.ONE;
    BigInteger w = BigInteger.ZERO;
    BigInteger logY = BigInteger.ZERO;
    BigInteger logW = radix.power(scale);
    BigInteger scaling = logW;
    for (int k = 1; k <= terms; k++) {
      Interrupts.check();
      u[0][k - 1] = y.mod(modulus);
      u[1][k - 1] = logY.mod(modulus);
      u[2][k - 1] = w.mod(modulus);
      u[3][k - 1] = logW.mod(modulus);
      ExactDivisor byK = new ExactDivisor(k, working);
      long shift = SINGULAR_J * (k - 1);
      BigInteger nextW = byK.divide(combine(w, shift + 432, y, 60));
      BigInteger nextY = byK.divide(nextW.add(combine(w, -SINGULAR_J, y, shift - 432)));
      BigInteger fromW = combine(nextW, -1, w, SINGULAR_J).multiply(scaling);
      BigInteger fromY = combine(nextY, -1, y, SINGULAR_J).multiply(scaling);
      BigInteger nextLogW = byK.divide(fromW.add(combine(logW, shift + 432, logY, 60)));
      logY = byK.divide(fromY.add(nextLogW).add(combine(logW, -SINGULAR_J, logY, shift - 432)));
      logW = nextLogW;
      y = nextY;
      w = nextW;
    }
    return u;
  }

  private static BigInteger combine(BigInteger x, long xFactor, BigInteger y, long yFactor) {
    return x.multiply(BigInteger.valueOf(xFactor)).add(y.multiply(BigInteger.valueOf(yFactor)));
  }

  /**
   * Divides in Z_p by a word, in linear time: a multiple of the modulus makes its unit part divide.
   */
  private final class ExactDivisor {
    private final long unit;
    private final long minusInverse;
    private final BigInteger divisor;
    private final BigInteger modulus;

    ExactDivisor(long divisor, BigInteger modulus) {
      this.divisor = BigInteger.valueOf(divisor);
      this.modulus = modulus;
      unit = divisor / radix.power(Radix.valuation(p, divisor)).longValueExact();
      minusInverse = unit == 1 ? 0 : unit - Words.inverse(Words.remainder(modulus, unit), unit);
    }

    BigInteger divide(BigInteger x) {
      BigInteger multiple = BigInteger.valueOf(Words.remainder(x, unit) * minusInverse % unit);
      return x.add(modulus.multiply(multiple)).divide(divisor).mod(modulus);
    }
  }
}
