package org.deuring.numberfield.internal.field;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.BigIntegers;
import org.deuring.numberfield.internal.zx.Coefficients;
import org.deuring.numberfield.internal.zx.IntegerDivision;

/**
 * Norms and inverses by the Faddeev–LeVerrier recurrence, in Z[θ] for the integer θ = lc·a. It
 * takes n products and no long division, so in small degrees it beats primes at every height.
 */
public final class Leverrier {
  /** The degrees up to which this is used. */
  public static final int MAX_DIVISION_DEGREE = 8;

  static final int MAX_MINIMAL_DEGREE = 24;

  /** Satisfies z·adjugate = norm, where that is the norm of z times (−1)^(n − 1). */
  private record Inverse(IntegerPolynomial adjugate, BigInteger norm) {}

  private final int n;
  private final BigInteger leading;
  private final IntegerPolynomial monic;

  /** The traces of the powers of θ. */
  private final BigInteger[] traces;

  private Leverrier(IntegerPolynomial defining) {
    n = defining.degree();
    leading = defining.leadingCoefficient();
    monic = inTheta(defining.truncate(n)).plus(IntegerPolynomial.of(1).shift(n));
    traces = new BigInteger[n];
    traces[0] = BigInteger.valueOf(n);
    for (int k = 1; k < n; k++) {
      BigInteger sum = monic.coefficient(n - k).multiply(BigInteger.valueOf(k));
      for (int i = 1; i < k; i++) {
        sum = sum.add(BigIntegers.multiply(monic.coefficient(n - i), traces[k - i]));
      }
      traces[k] = sum.negate();
    }
  }

  /** Returns u(a)/v(a) as a polynomial in a. Both have a degree below n. */
  public static RationalPolynomial quotient(
      IntegerPolynomial defining, IntegerPolynomial u, IntegerPolynomial v) {
    Leverrier ring = new Leverrier(defining);
    Inverse inverse = ring.invert(ring.inTheta(v));
    BigInteger[] terms = Coefficients.of(ring.multiply(ring.inTheta(u), inverse.adjugate));
    for (int i = 1; i < terms.length; i++) {
      terms[i] = terms[i].multiply(ring.leading.pow(i));
    }
    return RationalPolynomial.of(Coefficients.toPolynomial(terms), inverse.norm);
  }

  /** Returns the primitive characteristic polynomial of u(a)/v(a), from n + 1 norms of y·v − u. */
  static IntegerPolynomial characteristic(
      IntegerPolynomial defining, IntegerPolynomial u, IntegerPolynomial v) {
    Leverrier ring = new Leverrier(defining);
    BigInteger[] differences = new BigInteger[ring.n + 1];
    for (int y = 0; y <= ring.n; y++) {
      differences[y] = ring.invert(ring.inTheta(v.times(BigInteger.valueOf(y)).minus(u))).norm;
    }
    for (int k = 1; k <= ring.n; k++) {
      for (int y = ring.n; y >= k; y--) {
        differences[y] = differences[y].subtract(differences[y - 1]).divide(BigInteger.valueOf(k));
      }
    }
    IntegerPolynomial sum = IntegerPolynomial.of();
    for (int y = ring.n; y >= 0; y--) {
      sum = sum.times(IntegerPolynomial.of(-y, 1)).plus(IntegerPolynomial.constant(differences[y]));
    }
    return sum.primitivePart();
  }

  /** Returns lc^(n − 1)·g(θ/lc). */
  private IntegerPolynomial inTheta(IntegerPolynomial g) {
    BigInteger[] terms = Coefficients.of(g);
    for (int i = 0; i < terms.length && !leading.equals(ONE); i++) {
      terms[i] = BigIntegers.multiply(terms[i], leading.pow(n - 1 - i));
    }
    return Coefficients.toPolynomial(terms);
  }

  private Inverse invert(IntegerPolynomial z) {
    IntegerPolynomial adjugate = IntegerPolynomial.of(1);
    for (int k = 1; k < n; k++) {
      IntegerPolynomial product = multiply(z, adjugate);
      BigInteger trace = BigInteger.ZERO;
      for (int i = 0; i <= product.degree(); i++) {
        trace = trace.add(BigIntegers.multiply(product.coefficient(i), traces[i]));
      }
      adjugate = product.minus(IntegerPolynomial.constant(trace.divide(BigInteger.valueOf(k))));
    }
    return new Inverse(adjugate, multiply(z, adjugate).coefficient(0));
  }

  private IntegerPolynomial multiply(IntegerPolynomial x, IntegerPolynomial y) {
    return IntegerDivision.pseudoDivide(x.times(y), monic).remainder();
  }
}
