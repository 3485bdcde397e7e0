package org.deuring.cmmethod.internal.prime;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.deuring.cmmethod.PrimeStep;
import org.deuring.cmmethod.internal.verify.PrimeCheck;
import org.deuring.montgomery.internal.Lehmer;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.classpoly.GenusPolynomial;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyRing;
import org.deuring.poly.internal.Raw;
import org.deuring.runtime.internal.BoundedCache;
import org.deuring.runtime.internal.Interrupts;

/**
 * Finds the curve and the point for an {@link Order}. A step is returned only once it is checked.
 */
final class StepCurve {
  private static final BoundedCache<Integer, GenusPolynomial> FACTORS = new BoundedCache<>(1024);

  /**
   * Modulo a prime, a try fails with a chance of 1/2 for a split, and of at most 5/6 for a twist.
   */
  private static final int MAX_TRIES = 4096;

  private final Order order;
  private final ModularRoots roots;
  private final BigInteger n;

  StepCurve(Order order) {
    this.order = order;
    roots = order.roots();
    n = roots.n;
  }

  PrimeStep find() {
    int d = order.d().value();
    if (d >= -4) {
      BigInteger c = coefficient(d);
      return onTwist(d == -4 ? c : ZERO, d == -4 ? ZERO : c, 1).orElseThrow(() -> new NotPrime(n));
    }
    BigInteger j = invariant();
    BigInteger gap = BigInteger.valueOf(1728).subtract(j);
    BigInteger k = j.multiply(gap).mod(n);
    BigInteger a = k.multiply(BigInteger.valueOf(3));
    BigInteger b = k.multiply(gap).shiftLeft(1).mod(n);
    return onTwist(a, b, 1).or(() -> onTwist(a, b, -1)).orElseThrow(() -> new NotPrime(n));
  }

  /**
   * For c = x³ + a·x + b, the point (c·x, c²) lies on the twist by c, so no square root is needed.
   */
  private Optional<PrimeStep> onTwist(BigInteger a, BigInteger b, int symbol) {
    // A small x may belong to a point of small order on a curve with small coefficients.
    BigInteger start = n.shiftRight(n.bitLength() / 2);
    UnaryOperator<BigInteger> cubic =
        k -> k.add(start).pow(2).add(a).multiply(k.add(start)).add(b).mod(n);
    BigInteger k = roots.firstWithSymbol(symbol, cubic);
    BigInteger c = cubic.apply(k);
    BigInteger y = c.pow(2).mod(n);
    PrimeStep step =
        new PrimeStep.Elliptic(
            n, order.t(), order.s(), a.multiply(y).mod(n), k.add(start).multiply(c).mod(n), y);
    return PrimeCheck.fault(step).isEmpty() ? Optional.of(step) : Optional.empty();
  }

  /**
   * Takes j = 0 or 1728. Modulo n, y² = x³ + c has the trace T·(4c)^((n − 1)/6) for the T ≡ 2 mod 3
   * with 27 dividing 4n − T², and y² = x³ + c·x has T·c^((n − 1)/4) for the T ≡ 2 mod 8.
   */
  private BigInteger coefficient(int d) {
    BigInteger primary =
        order.traces().stream()
            .filter(
                t ->
                    d == -4
                        ? Words.remainder(t, 8) == 2
                        : Words.remainder(t, 3) == 2
                            && Words.remainder(n.shiftLeft(2).subtract(t.pow(2)), 27) == 0)
            .findFirst()
            .orElseThrow(() -> new NotPrime(n));
    BigInteger exponent = n.divide(BigInteger.valueOf(d == -4 ? 4 : 6));
    for (long c = 1; c < MAX_TRIES; c++) {
      Interrupts.check();
      BigInteger character = BigInteger.valueOf(d == -4 ? c : 4 * c).modPow(exponent, n);
      if (primary.multiply(character).subtract(order.t()).mod(n).signum() == 0) {
        return BigInteger.valueOf(c);
      }
    }
    throw new NotPrime(n);
  }

  private BigInteger invariant() {
    int[] primes = order.d().primes();
    IntegerPolynomial f =
        FACTORS
            .get(order.d().value(), d -> new GenusPolynomial(primes))
            .modulo(n, Arrays.stream(primes).mapToObj(roots::ofPrime).toList());
    f = f.degree() > 2 ? shortFactor(f) : f;
    BigInteger top = f.coefficient(0);
    BigInteger bottom = f.coefficient(1);
    if (f.degree() == 2) {
      top =
          bottom.add(roots.of(bottom.pow(2).subtract(top.multiply(f.coefficient(2)).shiftLeft(2))));
      bottom = f.coefficient(2).shiftLeft(1);
    }
    if (!Lehmer.gcd(bottom, n).equals(ONE)) {
      throw new NotPrime(n);
    }
    return top.negate().multiply(bottom.modInverse(n)).mod(n);
  }

  /**
   * Splits by the character of x + shift, down to a degree of 1 or 2. Unlike {@code Poly.roots}, it
   * ends for a composite n.
   */
  private IntegerPolynomial shortFactor(IntegerPolynomial split) {
    PolyRing ring = Raw.access().assumedPrime(n).polynomials();
    Poly f = ring.ofIntegers(split.coefficients()).monic();
    for (int shift = 1; f.degree() > 2; shift++) {
      if (shift > MAX_TRIES) {
        throw new NotPrime(n);
      }
      Poly factor =
          f.gcd(ring.prepare(f).power(ring.of(shift, 1), n.shiftRight(1)).minus(ring.one()));
      if (factor.degree() > 0 && factor.degree() < f.degree()) {
        f = 2 * factor.degree() <= f.degree() ? factor : f.quotient(factor);
      }
    }
    return IntegerPolynomial.of(f.coefficients().stream().map(FieldElement::toBigInteger).toList());
  }
}
