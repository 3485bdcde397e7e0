package org.deuring.cmmethod.internal.verify;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.Optional;
import org.deuring.cmmethod.Primality;
import org.deuring.cmmethod.Primality.HasFactor;
import org.deuring.cmmethod.Primality.HasWitness;
import org.deuring.cmmethod.Primality.Prime;
import org.deuring.cmmethod.PrimeStep;
import org.deuring.cmmethod.PrimeStep.Elliptic;
import org.deuring.cmmethod.PrimeStep.MinusOne;
import org.deuring.cmmethod.PrimeStep.PlusOne;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.SizeLimitException;
import org.deuring.montgomery.internal.Lehmer;
import org.deuring.montgomery.internal.factoring.MillerRabin;

/**
 * Checks a claim of primality. Nothing here assumes that a modulus is prime: each step shows
 * something about every prime p that divides its n, given that its q is prime.
 */
public final class PrimeCheck {
  public static final int MAX_BITS = 1 << 14;

  private static final BigInteger SIX = BigInteger.valueOf(6);

  private PrimeCheck() {}

  public static Optional<String> fault(Primality claim) {
    BigInteger n = claim.n();
    if (n.compareTo(TWO) < 0) {
      return Optional.of("a number below 2 is neither prime nor composite");
    }
    if (claim instanceof HasFactor divisible) {
      BigInteger factor = divisible.factor();
      return unless(
          factor.compareTo(ONE) > 0 && factor.compareTo(n) < 0 && n.mod(factor).signum() == 0,
          "the factor is no proper divisor of n");
    }
    requireLength(n);
    if (claim instanceof HasWitness witness) {
      BigInteger base = witness.base().mod(n);
      return unless(
          n.testBit(0) && base.signum() != 0 && !MillerRabin.isStrongProbablePrime(n, base),
          "n passes the strong test at this base, or is even");
    }
    return chainFault((Prime) claim);
  }

  private static void requireLength(BigInteger n) {
    if (n.bitLength() > MAX_BITS) {
      throw new SizeLimitException(
          "a number of " + n.bitLength() + " bits is past the limit of " + MAX_BITS + " bits");
    }
  }

  /**
   * The links come first, as they cost nothing. Steps below 2^64 are not needed, and are not read.
   */
  private static Optional<String> chainFault(Prime claim) {
    BigInteger n = claim.n();
    int count = 0;
    for (; count < claim.steps().size() && n.bitLength() > Long.SIZE; count++) {
      PrimeStep step = claim.steps().get(count);
      if (!step.n().equals(n)) {
        return inStep(count, "it is not about the number that is left to prove");
      }
      if (step.s().signum() <= 0
          || step.groupOrder().signum() <= 0
          || step.groupOrder().mod(step.s()).signum() != 0) {
        return inStep(count, "s does not divide the order of the group");
      }
      if (step.next().bitLength() > n.bitLength() + 1) {
        return inStep(count, "t is past Hasse's bound");
      }
      n = step.next();
      requireLength(n);
    }
    if (n.bitLength() > Long.SIZE) {
      return Optional.of(
          "the steps end at a number of " + n.bitLength() + " bits, which is not proven");
    }
    if (!Primes.isPrime(n.longValue())) {
      return Optional.of(
          (count == 0 ? "" : "the steps end at a composite: ") + n + " is not prime");
    }
    for (int i = count - 1; i >= 0; i--) {
      Optional<String> fault = fault(claim.steps().get(i));
      if (fault.isPresent()) {
        return inStep(i, fault.get());
      }
    }
    return Optional.empty();
  }

  private static Optional<String> inStep(int index, String fault) {
    return Optional.of("step " + (index + 1) + ": " + fault);
  }

  private static Optional<String> unless(boolean holds, String fault) {
    return holds ? Optional.empty() : Optional.of(fault);
  }

  /** Takes a step with n &gt; 2^64, whose s divides the order of its group. */
  public static Optional<String> fault(PrimeStep step) {
    if (!isUnit(SIX, step.n())) {
      return Optional.of("n is a multiple of 2 or 3");
    }
    if (step instanceof Elliptic curve) {
      return ellipticFault(curve);
    }
    return step instanceof MinusOne unit ? minusOneFault(unit) : plusOneFault((PlusOne) step);
  }

  private static boolean isUnit(BigInteger x, BigInteger n) {
    return Lehmer.gcd(x.mod(n), n).equals(ONE);
  }

  /** Goldwasser and Kilian: a point of order q modulo p needs q ≤ (√p + 1)², so p &gt; √n. */
  private static Optional<String> ellipticFault(Elliptic step) {
    BigInteger n = step.n();
    BigInteger q = step.next();
    if (step.t().pow(2).compareTo(n.shiftLeft(2)) >= 0) {
      return Optional.of("t is past Hasse's bound");
    }
    // (√q − 1)⁴ > n, with the odd powers of √q on one side and then squared.
    BigInteger even = q.add(SIX).multiply(q).add(ONE).subtract(n);
    if (even.signum() <= 0
        || even.pow(2).compareTo(q.add(ONE).pow(2).multiply(q).shiftLeft(4)) <= 0) {
      return Optional.of("q is not above (n^(1/4) + 1)^2");
    }
    BigInteger a = step.a().mod(n);
    BigInteger x = step.x().mod(n);
    BigInteger y = step.y().mod(n);
    BigInteger b = y.pow(2).subtract(x.pow(2).add(a).multiply(x)).mod(n);
    if (!isUnit(a.pow(3).shiftLeft(2).add(b.pow(2).multiply(BigInteger.valueOf(27))), n)) {
      return Optional.of("the curve is singular modulo a divisor of n");
    }
    RingCurve curve = new RingCurve(n, a);
    RingCurve.Point point = curve.multiply(curve.point(x, y), step.s());
    RingCurve.Point last = curve.multiply(point, q.subtract(ONE));
    return unless(
        isUnit(curve.z(last), n) && curve.areOpposite(last, point),
        "s times the point does not have the order q");
  }

  /** Pocklington: q divides p − 1. */
  private static Optional<String> minusOneFault(MinusOne step) {
    BigInteger n = step.n();
    if (step.next().add(ONE).pow(2).compareTo(n) <= 0) {
      return Optional.of("q + 1 is not above the square root of n");
    }
    BigInteger power = step.base().modPow(step.s(), n);
    return unless(
        isUnit(power.subtract(ONE), n) && power.modPow(step.next(), n).equals(ONE),
        "the base to the power s does not have the order q");
  }

  /**
   * V_k is −2 exactly where γ^k is −1. So γ^(s/2) has the order 2q, which divides p − 1 or p + 1.
   */
  private static Optional<String> plusOneFault(PlusOne step) {
    BigInteger n = step.n();
    BigInteger q = step.next();
    if (step.s().testBit(0) || !q.testBit(0) || !isUnit(step.norm(), n)) {
      return Optional.of("it needs an even s, an odd q, and a norm that is prime to n");
    }
    if (q.shiftLeft(1).subtract(ONE).pow(2).compareTo(n) <= 0) {
      return Optional.of("2q - 1 is not above the square root of n");
    }
    BigInteger first = step.trace().pow(2).multiply(step.norm().modInverse(n)).subtract(TWO).mod(n);
    BigInteger part = Lucas.term(first, step.s().shiftRight(1), n);
    return unless(
        isUnit(part.add(TWO), n) && Lucas.term(part, q, n).add(TWO).equals(n),
        "the Lucas sequence does not show an element of order q");
  }
}
