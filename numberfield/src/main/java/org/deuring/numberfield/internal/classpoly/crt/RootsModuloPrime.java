package org.deuring.numberfield.internal.classpoly.crt;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.deuring.montgomery.IntegerFactors;
import org.deuring.numberfield.internal.classpoly.Conjugates;
import org.deuring.numberfield.internal.classpoly.WeberInvariant;
import org.deuring.numberfield.internal.classpoly.crt.CrtPrimes.Prime;
import org.jspecify.annotations.Nullable;

/**
 * The roots of Weber's class polynomial modulo {@link CrtPrimes}, by class, up to a translation and
 * an inversion of the class group. It is safe to share.
 *
 * <p>The first curve has a proven order, and its ring is Z[√−m] if the walk gives distinct roots,
 * since a ring with an odd index above that has fewer classes. Its invariant is known up to a root
 * of unity ζ, which becomes ζ^ℓ along an ideal of norm ℓ. The sum of the roots is an integer that
 * is cheap to find over C, and tells ζ.
 */
final class RootsModuloPrime {
  /** More than a fifth of the first curves have the right ring. */
  private static final int ATTEMPTS = 100;

  private final WeberInvariant invariant;
  private final WalkPlan plan;
  private final Map<Integer, ModularEquation> equations = new ConcurrentHashMap<>();
  private final BigInteger trace;
  private final boolean hasOddConductor;

  /** The classes along which a fourth root of unity becomes its inverse. */
  private final boolean[] inverting;

  RootsModuloPrime(Conjugates conjugates, ClassGroup group, WalkPlan plan) {
    invariant = conjugates.invariant();
    this.plan = plan;
    trace = conjugates.trace();
    hasOddConductor =
        IntegerFactors.of(BigInteger.valueOf(invariant.m())).entrySet().stream()
            .anyMatch(factor -> factor.getKey().testBit(0) && factor.getValue() > 1);
    inverting = new boolean[group.size()];
    for (int i = 0; i < inverting.length && invariant.m() % 8 == 1; i++) {
      inverting[i] = group.isThreeModFour(i);
    }
  }

  private ModularEquation equation(int ell) {
    return equations.computeIfAbsent(ell, level -> new ModularEquation(invariant, level));
  }

  /** Returns null for the rare prime that does not serve. */
  double @Nullable [] find(PrimeField field, Prime prime) {
    if (!FirstRoot.suits(field)) {
      return null;
    }
    FirstRoot first = new FirstRoot(invariant, field, prime.t());
    Walk walk = new Walk(plan, this::equation, field);
    double[] roots = new double[inverting.length];
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      roots[0] = first.next();
      if (prime.v() > 1 && !Double.isNaN(roots[0])) {
        // A curve whose ring has index v has one rational v-isogeny, and it leads up.
        double[] above = field.roots(equation(prime.v()).modulo(field.p).at(roots[0]));
        roots[0] = above.length == 1 ? above[0] : Double.NaN;
      }
      if (!Double.isNaN(roots[0]) && walk.fill(roots) && (!hasOddConductor || areDistinct(roots))) {
        return untwist(roots, field) ? roots : null;
      }
    }
    return null;
  }

  private static boolean areDistinct(double[] roots) {
    double[] sorted = roots.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        return false;
      }
    }
    return true;
  }

  /** Returns false if two roots of unity give the trace. */
  private boolean untwist(double[] roots, PrimeField field) {
    double[] sums = new double[2];
    for (int i = 0; i < roots.length; i++) {
      int side = inverting[i] ? 1 : 0;
      sums[side] = field.tight(sums[side] + roots[i]);
    }
    double unit = invariant.m() % 8 == 1 ? field.squareRoot(-1) : -1;
    double wanted = field.of(trace);
    double found = Double.NaN;
    double zeta = 1;
    do {
      if (field.tight(field.times(zeta, sums[0]) + field.times(field.inverse(zeta), sums[1]))
          == wanted) {
        if (!Double.isNaN(found)) {
          return false;
        }
        found = zeta;
      }
      zeta = field.times(zeta, unit);
    } while (zeta != 1);
    if (Double.isNaN(found)) {
      throw new IllegalStateException("the roots modulo " + field.p + " have the wrong sum");
    }
    double inverse = field.inverse(found);
    for (int i = 0; i < roots.length; i++) {
      roots[i] = field.times(roots[i], inverting[i] ? inverse : found);
    }
    return true;
  }
}
