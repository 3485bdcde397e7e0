package org.deuring.numberfield.internal.zx;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.IntegerEuclid;
import org.deuring.numberfield.internal.zx.MultiModular.Lucky;
import org.deuring.poly.Poly;

/** The gcd and the resultant in Z[x], from their images modulo primes. */
public final class ModularAlgorithms {
  private ModularAlgorithms() {}

  /** No image has a lower degree than the gcd, so a common divisor of that degree is the gcd. */
  public static IntegerPolynomial gcd(IntegerPolynomial f, IntegerPolynomial g) {
    BigInteger content = IntegerEuclid.gcd(f.content(), g.content());
    if (f.isZero() || g.isZero()) {
      return f.plus(g).primitivePart().times(content);
    }
    return new MultiModular(List.of(f, g), in -> Optional.of(in.get(0).gcd(in.get(1))))
        .untilVerified(Lucky.LOWEST_DEGREE, guess -> dividesBoth(guess, f, g))
        .primitivePart()
        .times(content);
  }

  private static boolean dividesBoth(
      RationalPolynomial guess, IntegerPolynomial f, IntegerPolynomial g) {
    IntegerPolynomial divisor = guess.primitivePart();
    return divisor.degree() == 0
        || (f.exactQuotient(divisor).isPresent() && g.exactQuotient(divisor).isPresent());
  }

  public static BigInteger resultant(IntegerPolynomial f, IntegerPolynomial g) {
    if (f.isZero() || g.isZero()) {
      return BigInteger.ZERO;
    }
    long hadamardBits = g.degree() * normBits(f) + f.degree() * normBits(g) + 1;
    return new MultiModular(
            List.of(f, g),
            in -> {
              Poly first = in.get(0);
              return Optional.of(first.ring().constant(first.resultant(in.get(1))));
            })
        .withinBound(hadamardBits)
        .coefficient(0);
  }

  /** Bounds the base-2 logarithm of the Euclidean norm. */
  private static long normBits(IntegerPolynomial f) {
    return f.heightBits() + (Words.ceilLog2(f.degree() + 1L) + 1L) / 2;
  }
}
