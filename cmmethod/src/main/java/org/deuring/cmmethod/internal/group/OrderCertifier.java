package org.deuring.cmmethod.internal.group;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.deuring.cmmethod.Finding;
import org.deuring.cmmethod.OrderCertificate;
import org.deuring.cmmethod.Primality;
import org.deuring.cmmethod.PrimeProver;
import org.deuring.cmmethod.internal.factor.Factorizer;
import org.deuring.cmmethod.internal.verify.OrderCheck;
import org.deuring.montgomery.IntegerFactors.Partial;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.LimitException;
import org.deuring.poly.FieldElement;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.Point;

/**
 * Finds an {@link OrderCertificate}. It factors the order, and then the twist's, only until their
 * primes can settle it: first as far as that is free, and then with the effort. It serves one
 * thread.
 */
public final class OrderCertifier {
  /**
   * Each point is on a given side, and has the full order at a given prime, a quarter of the time
   * or more.
   */
  private static final int MAX_POINTS = 400;

  private final EllipticCurve curve;
  private final OrderCheck check;
  private final BigInteger order;
  private final SplittableRandom random = new SplittableRandom(0);
  private final SortedSet<BigInteger> found = new TreeSet<>(Comparator.reverseOrder());
  private final SortedSet<BigInteger> used = new TreeSet<>(Comparator.reverseOrder());
  private final List<FieldElement> points = new ArrayList<>();

  private OrderCertifier(EllipticCurve curve, BigInteger order) {
    this.curve = curve;
    this.order = order;
    check = new OrderCheck(curve, order);
  }

  /**
   * Returns the certificate, or why there is none.
   *
   * @throws InvalidInputException if the order turns out to be false
   */
  public static Finding<OrderCertificate> of(
      EllipticCurve curve, BigInteger order, Factorizer factorizer, PrimeProver prover) {
    try {
      return new OrderCertifier(curve, order).find(factorizer, prover);
    } catch (LimitException outOfReach) {
      return new Finding.Unknown<>(String.valueOf(outOfReach.getMessage()));
    }
  }

  private Finding<OrderCertificate> find(Factorizer factorizer, PrimeProver prover) {
    if (!check.isPossible()) {
      throw isFalse();
    }
    List<BigInteger> sides = List.of(order, check.twistOrder());
    BigInteger reach = ONE;
    for (int stage = 0; stage < 2 * sides.size() && !check.isSettled(); stage++) {
      BigInteger side = sides.get(stage % 2);
      Partial factors = stage < 2 ? factorizer.withoutSearch(side) : factorizer.factor(side);
      found.addAll(factors.primes().keySet());
      BigInteger known = side.divide(factors.cofactor());
      reach = reach.multiply(known.divide(known.gcd(reach)));
      if (check.settles(reach)) {
        tryPoints(stage > 0);
      }
    }
    if (!check.isSettled()) {
      return new Finding.Unknown<>(
          "the order was not factored far enough: with the twist's, its known primes give "
              + reach.bitLength()
              + " bits, and "
              + (curve.field().order().bitLength() / 2 + 2)
              + " are needed");
    }
    used.add(curve.field().characteristic());
    List<Primality.Prime> primes = new ArrayList<>();
    for (BigInteger prime : used) {
      if (!(prover.decide(prime) instanceof Primality.Prime proof)) {
        throw new IllegalStateException(prime + " passed as a prime, and is composite");
      }
      primes.add(proof);
    }
    return new Finding.Known<>(new OrderCertificate(curve, order, primes, points));
  }

  private void tryPoints(boolean onTwistToo) {
    for (int i = 0; i < (onTwistToo ? MAX_POINTS : Byte.SIZE) && !check.isSettled(); i++) {
      FieldElement x =
          onTwistToo
              ? curve.field().random(random)
              : ((Point.Affine) curve.randomPoint(random)).x();
      OrderCheck.Sample sample = check.sample(x).orElse(null);
      if (sample != null && !sample.isKilled()) {
        throw isFalse();
      }
      for (BigInteger prime : found) {
        if (sample != null && !check.isSettled() && check.learn(sample, prime)) {
          used.add(prime);
          if (!points.contains(x)) {
            points.add(x);
          }
        }
      }
    }
  }

  private InvalidInputException isFalse() {
    return new InvalidInputException(order + " is not the number of points");
  }
}
