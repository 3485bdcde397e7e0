package org.deuring.schoof.internal.padic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.internal.PerfectPowers;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;

/**
 * The equation of an ordinary curve's canonical lift, for the p at which X_0(p) has genus 0, and
 * the way from its solution to the trace. It is immutable.
 *
 * <p>That curve's coordinate X = p^s·(η(pτ)/η(τ))^(2s), with s = 12/(p − 1), belongs to an isogeny
 * between the invariants J(X) = A(X)/X and J(p^s/X). The canonical lift is the unit X at which the
 * isogeny lifts Frobenius: σJ(p^s/X) = J(X). Modulo p this says that X is j minus the supersingular
 * invariant, and Newton's iteration goes on from there at any ordinary j.
 *
 * <p>X^(p−1) is a ratio of the two curves' discriminants, which have weight 12. Around the cycle of
 * n isogenies they cancel but for the unit root u of Frobenius: the norm of X^p/σX is u^12. That
 * leaves a root of unity open, which the trace modulo p or 4 settles.
 */
final class LiftEquation {
  final int p;

  /** p^s, and s. */
  final long level;

  final int levelValuation;

  /** A lower bound on the valuation of X^p/σX − 1. */
  final int closeness;

  /** The precision to which X and the logarithm are needed. */
  final int precision;

  /** p^scale·log(1 + y), as far as it matters. */
  final BigInteger[] logarithm;

  private final long[] numerator;
  private final BigInteger q;

  /** The trace is found modulo this. */
  private final BigInteger modulus;

  /** The power of p that provably divides the scaled logarithm of the norm. */
  private final BigInteger divisor;

  /** The unit root over its root of unity, as a series in that quotient. */
  private final BigInteger[] exponential;

  /** The roots of unity, by their residues modulo p or 4. */
  private final BigInteger[] rootsOfUnity;

  static boolean hasGenusZero(int p) {
    return 12 % (p - 1) == 0;
  }

  static long supersingularJ(int p) {
    return numerator(p)[1];
  }

  /** Returns A, constant first. */
  private static long[] numerator(int p) {
    return switch (p) {
      case 2 -> timesCube(new long[] {1}, 16, 1);
      case 3 -> timesCube(new long[] {27, 1}, 3, 1);
      case 5 -> timesCube(new long[] {1}, 5, 10, 1);
      case 7 -> timesCube(new long[] {49, 13, 1}, 1, 5, 1);
      default -> timesCube(new long[] {13, 5, 1}, 1, 19, 20, 7, 1);
    };
  }

  private static long[] timesCube(long[] f, long... g) {
    long[] product = f;
    for (int round = 0; round < 3; round++) {
      long[] next = new long[product.length + g.length - 1];
      for (int i = 0; i < product.length; i++) {
        for (int k = 0; k < g.length; k++) {
          next[i + k] += product[i] * g[k];
        }
      }
      product = next;
    }
    return product;
  }

  /** Takes the exponent of p modulo which the trace is wanted. */
  LiftEquation(FiniteField field, int wanted) {
    p = field.characteristic().intValueExact();
    q = field.order();
    numerator = numerator(p);
    level = numerator[0];
    levelValuation = Radix.valuation(p, level);
    int least = levelValuation;
    for (int i = 2; i <= p; i++) {
      least = Math.min(least, Radix.valuation(p, numerator[i]));
    }
    closeness = least;
    // Term i of the logarithm has valuation at least i·closeness − log_p i, which never falls.
    int inTwelve = Radix.valuation(p, 12);
    int terms = 2;
    while (terms * closeness - Radix.floorLog(p, terms) < wanted + inTwelve) {
      terms++;
    }
    int scale = Radix.floorLog(p, terms - 1L);
    precision = wanted + inTwelve + scale;
    logarithm = new BigInteger[terms];
    logarithm[0] = BigInteger.ZERO;
    for (int i = 1; i < terms; i++) {
      logarithm[i] = powerOver(scale, i % 2 == 0 ? -i : i, power(precision));
    }
    modulus = power(wanted);
    divisor = power(scale + closeness);
    exponential = exponential(wanted);
    rootsOfUnity = new BigInteger[Math.max(p, 4)];
    for (int k = 0; k < rootsOfUnity.length; k++) {
      rootsOfUnity[k] =
          BigInteger.valueOf(p == 2 ? 2 - k : k).modPow(p == 2 ? BigInteger.ONE : modulus, modulus);
    }
  }

  private BigInteger power(int exponent) {
    return BigInteger.valueOf(p).pow(exponent);
  }

  /** Returns p^exponent/d, which must lie in Z_p. */
  private BigInteger powerOver(int exponent, long d, BigInteger modulo) {
    int valuation = Radix.valuation(p, d);
    BigInteger unit = BigInteger.valueOf(d).divide(power(valuation));
    return power(exponent - valuation).multiply(unit.modInverse(modulo)).mod(modulo);
  }

  /**
   * Returns the terms of exp(z·p^closeness/12) that matter. That factor has a valuation v of at
   * least 1, or 2 for p = 2, so term i has one of at least i·v − (i − 1)/(p − 1), which never
   * falls.
   */
  private BigInteger[] exponential(int wanted) {
    int step = closeness - Radix.valuation(p, 12);
    List<BigInteger> terms = new ArrayList<>(List.of(BigInteger.ONE));
    BigInteger unit = BigInteger.ONE;
    for (int i = 1, valuation = 0; i * step - (i - 1) / (p - 1) < wanted; i++) {
      int lost = Radix.valuation(p, 12L * i);
      valuation += closeness - lost;
      unit = unit.multiply(powerOver(lost, 12L * i, modulus)).mod(modulus);
      terms.add(unit.multiply(power(valuation)).mod(modulus));
    }
    return terms.toArray(new BigInteger[0]);
  }

  /** Returns the number of factors p in x, or the precision if that is less. */
  int valuation(BigInteger x) {
    return x.signum() == 0
        ? precision
        : Math.min(precision, PerfectPowers.valuation(x, BigInteger.valueOf(p)));
  }

  /** Returns J(X) − p^s/X at ratio·X, or its image under X·d/dX. */
  BigInteger[] polynomial(long ratio, boolean differentiated) {
    BigInteger[] terms = new BigInteger[p + 1];
    for (int i = 0; i <= p; i++) {
      BigInteger term = BigInteger.valueOf(numerator[i + 1] * (differentiated ? i : 1));
      terms[i] = BigInteger.valueOf(ratio).pow(i).multiply(term);
    }
    return terms;
  }

  /** Returns X modulo p. */
  FieldElement start(FieldElement j) {
    return j.minus(j.field().element(numerator[1]));
  }

  /**
   * Returns the trace modulo p^wanted, from the trace of {@link #logarithm} at X^p/σX − 1 and its
   * own residue modulo p, or modulo 4 for p = 2.
   */
  BigInteger trace(BigInteger logOfNorm, int residue) {
    BigInteger z = logOfNorm.divide(divisor).mod(modulus);
    BigInteger unit = BigInteger.ZERO;
    for (int i = exponential.length - 1; i >= 0; i--) {
      unit = unit.multiply(z).add(exponential[i]).mod(modulus);
    }
    unit = unit.multiply(rootsOfUnity[residue]);
    // In all but the least degrees, the other root q/u vanishes.
    return (q.compareTo(modulus) >= 0 ? unit : unit.add(q.multiply(unit.modInverse(modulus))))
        .mod(modulus);
  }
}
