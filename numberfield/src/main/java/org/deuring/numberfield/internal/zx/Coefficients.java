package org.deuring.numberfield.internal.zx;

import java.math.BigInteger;
import java.util.Arrays;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.poly.Poly;

/** Converts polynomials in Z[x] to and from their coefficients, constant first. */
public final class Coefficients {
  private Coefficients() {}

  /** Returns a new array. */
  public static BigInteger[] of(IntegerPolynomial f) {
    BigInteger[] terms = new BigInteger[f.degree() + 1];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = f.coefficient(i);
    }
    return terms;
  }

  public static IntegerPolynomial toPolynomial(BigInteger[] terms) {
    return IntegerPolynomial.of(Arrays.asList(terms));
  }

  /** Lifts a polynomial over F_p, with coefficients in [0, p). */
  public static IntegerPolynomial lift(Poly f) {
    BigInteger[] terms = new BigInteger[f.degree() + 1];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = f.coefficient(i).toBigInteger();
    }
    return toPolynomial(terms);
  }

  /** Returns an integer that is f(x) modulo m, and is smaller than m in magnitude. */
  public static BigInteger valueModulo(IntegerPolynomial f, BigInteger x, BigInteger m) {
    if (m.bitLength() < Integer.SIZE) {
      long modulus = m.longValue();
      long at = Words.remainder(x, modulus);
      long value = 0;
      for (int i = f.degree(); i >= 0; i--) {
        value = (value * at + Words.remainder(f.coefficient(i), modulus)) % modulus;
      }
      return BigInteger.valueOf(value);
    }
    BigInteger value = BigInteger.ZERO;
    for (int i = f.degree(); i >= 0; i--) {
      value = value.multiply(x).add(f.coefficient(i)).remainder(m);
    }
    return value;
  }

  /** Returns x^(count − 1)·f(1/x), for count above the degree. */
  public static IntegerPolynomial reversed(IntegerPolynomial f, int count) {
    BigInteger[] terms = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      terms[i] = f.coefficient(count - 1 - i);
    }
    return toPolynomial(terms);
  }
}
