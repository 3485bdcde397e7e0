package org.deuring.cmmethod.internal.ring;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.deuring.cmmethod.Finding;
import org.deuring.cmmethod.internal.factor.Factorizer;
import org.deuring.cmmethod.internal.factor.FrobeniusDiscriminant;
import org.deuring.cmmethod.internal.group.Sylow;
import org.deuring.montgomery.IntegerFactors.Partial;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.poly.FieldElement;
import org.deuring.poly.internal.factor.Coordinates;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.PointCounter;
import org.deuring.schoof.internal.isogeny.Volcano;
import org.deuring.schoof.internal.modular.ModularPolynomial;
import org.deuring.schoof.internal.modular.ModularPolynomials;
import org.deuring.schoof.internal.modular.SmallDiscriminants;

/**
 * The ring of an ordinary curve lies between Z[π], of discriminant f²·D_K, and the maximal order.
 * So its conductor g divides f. Each prime of f is settled by the group's structure or in its
 * volcano. The divisors that are still possible then are tried by Deuring's criterion: the
 * conductor is g exactly when j is a root of the class polynomial of g²·D_K.
 */
public final class EndomorphismRing {
  /**
   * For each unit of effort, the discriminants whose class polynomials are computed add up to this.
   */
  private static final long CLASS_POLYNOMIAL_WORK = 50_000_000;

  /** For each unit of effort, a modular polynomial that does not ship may have this s²ℓ³. */
  private static final double MODULAR_WORK = 1e9;

  private static final int MAX_LEVEL = 1000;

  private final Factorizer factorizer;
  private final PointCounter counter;
  private final int effort;

  public EndomorphismRing(Factorizer factorizer, PointCounter counter, int effort) {
    this.factorizer = factorizer;
    this.counter = counter;
    this.effort = effort;
  }

  /** Takes an ordinary curve. */
  public Finding<BigInteger> discriminant(EllipticCurve curve, BigInteger trace) {
    FieldElement j = curve.jInvariant();
    if (j.isZero() || j.equals(j.field().element(1728))) {
      return new Finding.Known<>(BigInteger.valueOf(j.isZero() ? -3 : -4));
    }
    BigInteger frobenius = FrobeniusDiscriminant.of(j.field().order(), trace);
    long small = frobenius.bitLength() < Long.SIZE ? 0 : SmallDiscriminants.find(j);
    if (small != 0) {
      return new Finding.Known<>(BigInteger.valueOf(small));
    }
    int degree = Coordinates.degree(j);
    if (degree < j.field().degree()) {
      // The ring depends on j alone, and f is much smaller over the field of j.
      EllipticCurve below = EllipticCurve.withJInvariant(Coordinates.inOwnField(j, degree));
      try {
        return discriminant(below, counter.count(below).trace());
      } catch (InvalidInputException pastLimit) {
        // A claim proved the order, and the curve's own field has to do.
      }
    }
    Partial factors = factorizer.factor(frobenius);
    Optional<FrobeniusDiscriminant> split = FrobeniusDiscriminant.split(frobenius, factors);
    return split.isEmpty()
        ? new Finding.Unknown<>(Factorizer.gaveUp("t^2 - 4q", factors))
        : new Conductor(curve, trace, split.get(), factors).discriminant();
  }

  /** What is known of g. */
  private final class Conductor {
    private final EllipticCurve curve;
    private final BigInteger trace;
    private final FrobeniusDiscriminant frobenius;

    /** The part of f that was not factored. */
    private final BigInteger unfactored;

    /** The product of the settled prime powers of g. */
    private BigInteger settled = ONE;

    /** The other primes of f, each with the largest exponent that it may have in g. */
    private final SortedMap<BigInteger, Integer> open = new TreeMap<>();

    private final Map<Long, Boolean> trials = new HashMap<>();

    Conductor(
        EllipticCurve curve, BigInteger trace, FrobeniusDiscriminant frobenius, Partial factors) {
      this.curve = curve;
      this.trace = trace;
      this.frobenius = frobenius;
      unfactored = factors.cofactor().sqrt();
      for (BigInteger l : factors.primes().keySet()) {
        if (depth(l) > 0) {
          open.put(l, depth(l));
        }
      }
    }

    private int depth(BigInteger l) {
      return Factorizer.valuation(frobenius.conductor(), l);
    }

    Finding<BigInteger> discriminant() {
      for (BigInteger l : new TreeSet<>(open.keySet())) {
        if (isLevel(l) && (l.intValue() == 2 || ModularPolynomials.isShipped(l.intValue()))) {
          byVolcano(l);
        }
        if (open.containsKey(l) && l.testBit(0)) {
          byStructure(l);
        }
      }
      Optional<BigInteger> found = byClassPolynomials();
      for (BigInteger l : new TreeSet<>(open.keySet())) {
        if (found.isEmpty() && isWorthGenerating(l)) {
          byVolcano(l);
          found = byClassPolynomials();
        }
      }
      return found.isPresent()
          ? new Finding.Known<>(found.get())
          : new Finding.Unknown<>(
              "it is "
                  + withConductor(settled)
                  + " times the square of a divisor of "
                  + largestRest()
                  + ", whose isogenies and class polynomials are out of reach");
    }

    private boolean isLevel(BigInteger l) {
      return l.compareTo(BigInteger.valueOf(MAX_LEVEL)) <= 0;
    }

    private boolean isWorthGenerating(BigInteger l) {
      if (!isLevel(l) || l.intValue() == 2 || ModularPolynomials.isShipped(l.intValue())) {
        return false;
      }
      int s = ModularPolynomial.exponent(l.intValue());
      return s * s * Math.pow(l.doubleValue(), 3) <= MODULAR_WORK * effort;
    }

    private void settle(BigInteger l, int height) {
      settled = settled.multiply(l.pow(depth(l) - height));
      open.remove(l);
    }

    private void byVolcano(BigInteger l) {
      OptionalInt height = Volcano.height(curve.jInvariant(), trace, l.intValue(), depth(l));
      height.ifPresent(h -> settle(l, h));
    }

    /**
     * For odd ℓ. The group is the ring modulo π − 1 (Lenstra). So its second factor holds ℓ as
     * often as ℓ divides both t − 2 and f/g. The twist does the same for t + 2.
     */
    private void byStructure(BigInteger l) {
      boolean twisted = trace.add(BigInteger.TWO).mod(l).signum() == 0;
      BigInteger t = twisted ? trace.negate() : trace;
      BigInteger shifted = t.subtract(BigInteger.TWO);
      if (shifted.mod(l).signum() != 0) {
        return;
      }
      BigInteger order = curve.field().order().add(ONE).subtract(t);
      int b =
          new Sylow(
                  twisted ? curve.quadraticTwist() : curve,
                  order,
                  l,
                  Factorizer.valuation(order, l))
              .span()
              .b();
      if (b == depth(l) || shifted.mod(l.pow(b + 1)).signum() == 0) {
        settle(l, b);
      } else {
        open.put(l, depth(l) - b);
      }
    }

    private BigInteger largestRest() {
      BigInteger product = unfactored;
      for (Map.Entry<BigInteger, Integer> power : open.entrySet()) {
        product = product.multiply(power.getKey().pow(power.getValue()));
      }
      return product;
    }

    private BigInteger withConductor(BigInteger g) {
      return frobenius.fundamental().multiply(g.pow(2));
    }

    /** Tries the candidates from the least on. If all others fail, the largest needs no trial. */
    private Optional<BigInteger> byClassPolynomials() {
      BigInteger largest = largestRest();
      BigInteger work = BigInteger.valueOf(CLASS_POLYNOMIAL_WORK * effort);
      TreeSet<BigInteger> candidates = new TreeSet<>(List.of(ONE));
      while (!candidates.isEmpty()) {
        BigInteger rest = candidates.first();
        candidates.remove(rest);
        BigInteger d = withConductor(settled.multiply(rest));
        if (rest.equals(largest)) {
          return Optional.of(d);
        }
        work = work.add(d);
        if (work.signum() < 0) {
          break;
        }
        try {
          if (trials.computeIfAbsent(d.longValueExact(), this::isRoot)) {
            return Optional.of(d);
          }
        } catch (InvalidInputException pastLimit) {
          break;
        }
        for (BigInteger l : open.keySet()) {
          if (largest.mod(rest.multiply(l)).signum() == 0) {
            candidates.add(rest.multiply(l));
          }
        }
      }
      return Optional.empty();
    }

    private boolean isRoot(long d) {
      return ClassPolynomials.hilbert(d, curve.field().characteristic())
          .over(curve.field())
          .evaluate(curve.jInvariant())
          .isZero();
    }
  }
}
