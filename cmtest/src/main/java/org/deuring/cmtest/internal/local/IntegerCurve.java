package org.deuring.cmtest.internal.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.cmtest.Kodaira.Family;
import org.deuring.cmtest.LocalData;
import org.deuring.montgomery.IntegerFactors;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.internal.factoring.WordFactors;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.parse.ProvenFields;

/**
 * The bad primes of a curve over Q with integer coefficients. They need no ideals, polynomials or
 * finite fields, which are most of the time of {@link LocalCurve} on a small curve. That is its
 * oracle, and takes the rare primes that are left.
 */
public final class IntegerCurve {
  private static final int[] WORD_BITS = {2, 4, 6, 14, 21};

  private final List<NumberFieldElement> coefficients;
  private final BigInteger[] a;
  private final BigInteger minusC6;
  private final BigInteger discriminant;
  private final List<LocalData> bad = new ArrayList<>();

  private IntegerCurve(List<NumberFieldElement> coefficients, BigInteger[] a) {
    this.coefficients = coefficients;
    this.a = a;
    if (fitWords(a)) {
      long a1 = a[0].longValue();
      long a3 = a[2].longValue();
      long b2 = a1 * a1 + 4 * a[1].longValue();
      long b4 = a1 * a3 + 2 * a[3].longValue();
      long c4 = b2 * b2 - 24 * b4;
      long c6 = b2 * (12 * b4 - c4) - 216 * (a3 * a3 + 4 * a[4].longValue());
      minusC6 = BigInteger.valueOf(-c6);
      discriminant = BigInteger.valueOf(Math.abs(c4 * c4 * c4 - c6 * c6) / 1728);
      return;
    }
    BigInteger b2 = a[0].multiply(a[0]).add(a[1].shiftLeft(2));
    BigInteger b4 = a[0].multiply(a[2]).add(a[3].shiftLeft(1));
    BigInteger b6 = a[2].multiply(a[2]).add(a[4].shiftLeft(2));
    BigInteger c4 = b2.multiply(b2).subtract(times(b4, 24));
    minusC6 = b2.multiply(c4.subtract(times(b4, 12))).add(times(b6, 216));
    discriminant =
        c4.multiply(c4)
            .multiply(c4)
            .subtract(minusC6.multiply(minusC6))
            .divide(BigInteger.valueOf(1728))
            .abs();
  }

  /** Within these lengths |c4| &lt; 2^20.5 and |c6| &lt; 2^31, so c4³ − c6² fits a word. */
  private static boolean fitWords(BigInteger[] a) {
    for (int i = 0; i < a.length; i++) {
      if (a[i].bitLength() > WORD_BITS[i]) {
        return false;
      }
    }
    return true;
  }

  private static BigInteger times(BigInteger x, long factor) {
    return x.multiply(BigInteger.valueOf(factor));
  }

  /** Returns the bad primes of any curve, by rising p. */
  public static List<LocalData> badPrimes(
      List<NumberFieldElement> coefficients, IntegerFactors factoring) {
    BigInteger[] a = new BigInteger[coefficients.size()];
    boolean integral = coefficients.get(0).field().equals(NumberField.rationals());
    for (int i = 0; i < a.length && integral; i++) {
      RationalPolynomial c = coefficients.get(i).polynomial();
      a[i] = c.numerator().coefficient(0);
      integral =
          c.denominator().equals(BigInteger.ONE) && a[i].bitLength() < LocalCurve.EASY_NORM_BITS;
    }
    IntegerCurve curve = integral ? new IntegerCurve(coefficients, a) : null;
    return curve != null && curve.addAll(factoring)
        ? curve.bad
        : new LocalCurve(coefficients).badPrimes(factoring);
  }

  /** Returns false if the discriminant is not easy to factor. */
  private boolean addAll(IntegerFactors factoring) {
    if (discriminant.bitLength() < Long.SIZE) {
      long[] primes = WordFactors.of(discriminant.longValue());
      for (int i = 0, first = 0; i < primes.length; i++) {
        if (i + 1 == primes.length || primes[i + 1] != primes[i]) {
          add(BigInteger.valueOf(primes[i]), i + 1 - first);
          first = i + 1;
        }
      }
      return true;
    }
    if (discriminant.bitLength() > LocalCurve.EASY_NORM_BITS) {
      return false;
    }
    IntegerFactors.Partial factors = factoring.factorPartly(discriminant);
    factors.primes().forEach(this::add);
    return factors.cofactor().equals(BigInteger.ONE);
  }

  private void add(BigInteger p, int valuation) {
    PrimeIdeal prime = ProvenFields.rationalPrime(coefficients.get(0).field(), p);
    // Nearly every bad prime: a node, whose tangents are rational if −c6 is a square.
    int character = p.testBit(0) ? Jacobi.symbol(minusC6, p) : 0;
    Fibre fibre;
    if (character != 0) {
      fibre = Fibre.multiplicative(prime, valuation, character > 0);
    } else if (p.bitLength() > 2 && valuation <= 3) {
      // From 5 on, p then divides c4 too, and the valuation is 2 or 3.
      fibre =
          Fibre.additive(
              prime, valuation == 2 ? Family.II : Family.III, 0, valuation - 1, valuation);
    } else {
      fibre = WordTate.run(a, prime, valuation);
    }
    fibre = fibre != null ? fibre : new LocalCurve(coefficients).at(prime);
    if (fibre.smooth() == null) {
      bad.add(fibre.data());
    }
  }
}
