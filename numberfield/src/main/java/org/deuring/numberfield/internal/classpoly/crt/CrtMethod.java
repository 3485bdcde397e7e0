package org.deuring.numberfield.internal.classpoly.crt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.classpoly.Conjugates;
import org.deuring.numberfield.internal.classpoly.crt.ClassGroup.Generator;
import org.deuring.numberfield.internal.classpoly.crt.CrtPrimes.Prime;
import org.deuring.runtime.internal.Interrupts;
import org.deuring.runtime.internal.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Weber's class polynomial, or a {@link Tower} for it, modulo any number or over Z. Memory follows
 * the result. Every step is proven, and none assumes the Riemann hypothesis.
 */
public final class CrtMethod {
  /** The products of {@link Tower#image} add up without a reduction for this many cosets. */
  private static final int MAX_COSETS = 256;

  /** Less than one prime in a hundred fails, even for the least discriminants. */
  private static final int RESTARTS = 20;

  private final Conjugates conjugates;
  private final ClassGroup group;
  private final WalkPlan plan;
  private final CrtPrimes primes;
  private final double[] sizes;
  private final Cosets cosets;

  private CrtMethod(Conjugates conjugates, ClassGroup group, WalkPlan plan) {
    this.conjugates = conjugates;
    this.group = group;
    this.plan = plan;
    primes = new CrtPrimes(conjugates.invariant().m(), group.size());
    sizes = conjugates.sizes();
    cosets = Cosets.whole(group.size());
  }

  private CrtMethod(CrtMethod whole, Cosets cosets) {
    conjugates = whole.conjugates;
    group = whole.group;
    plan = whole.plan;
    primes = whole.primes;
    sizes = whole.sizes;
    this.cosets = cosets;
  }

  /** Plans the whole polynomial. Returns null if small primes give no walk through the group. */
  public static @Nullable CrtMethod plan(Conjugates conjugates) {
    ClassGroup group = new ClassGroup(conjugates);
    WalkPlan plan =
        WalkPlan.of(group, conjugates.invariant().m(), conjugates.invariant().exponent());
    return plan == null ? null : new CrtMethod(conjugates, group, plan);
  }

  /**
   * Plans the tower that gives one root soonest.
   *
   * @param inThrees whether each coset must hold whole fibres over the order of discriminant −m,
   *     for m ≡ 3 mod 8
   * @param rootNanoseconds the cost of one root of a polynomial, by its degree
   * @param bound the time past which no plan matters
   */
  public CrtMethod forOneRoot(boolean inThrees, IntToDoubleFunction rootNanoseconds, double bound) {
    List<Generator> held = inThrees ? List.of(group.kernel(plan.generators)) : List.of();
    List<Cosets> choices = new ArrayList<>(List.of(cosets));
    for (int first = 0; first < plan.generators.size(); first++) {
      List<Generator> order = new ArrayList<>(plan.generators);
      Collections.swap(order, 0, first);
      order.addAll(0, held);
      choices.addAll(Cosets.along(order, held.size(), MAX_COSETS));
    }
    Cosets best = cosets;
    double least = bound;
    for (Cosets choice : choices) {
      Interrupts.check();
      double cost =
          nanoseconds(choice, least)
              + rootNanoseconds.applyAsDouble(choice.count)
              + rootNanoseconds.applyAsDouble(choice.degree() / (inThrees ? 3 : 1));
      if (cost < least) {
        least = cost;
        best = choice;
      }
    }
    return new CrtMethod(this, best);
  }

  public int cosets() {
    return cosets.count;
  }

  /** Estimates the work on one thread. It is infinite if it would be past the bound. */
  public double nanoseconds(double bound) {
    return nanoseconds(cosets, bound);
  }

  private double nanoseconds(Cosets choice, double bound) {
    return plan.preparation
        + primes.nanoseconds(
            choice.bits(sizes) + RunningCrt.SPARE_BITS,
            plan.perPrime + Costs.products(group.size(), choice.count),
            bound);
  }

  /** Estimates the heap, for a result with so many bits in each coefficient. */
  public double bytes(int resultBits, int threads) {
    double perClass = 150 + 100.0 * threads + 8 * RunningCrt.rows(resultBits) + resultBits / 4.0;
    return perClass * group.size();
  }

  /** Returns the whole polynomial, over Z if the modulus is null. */
  public IntegerPolynomial polynomial(
      @Nullable BigInteger modulus, Workers workers, DoubleConsumer progress) {
    assert cosets.count == 1;
    return tower(modulus, workers, progress).whole();
  }

  /** Returns the tower, over Z if the modulus is null. */
  public Tower tower(@Nullable BigInteger modulus, Workers workers, DoubleConsumer progress) {
    RootsModuloPrime finder = new RootsModuloPrime(conjugates, group, plan);
    int[] members = cosets.members();
    Set<Prime> failed = ConcurrentHashMap.newKeySet();
    for (int restart = 0; restart < RESTARTS; restart++) {
      int failures = failed.size();
      List<Prime> chosen = primes.withBits(cosets.bits(sizes) + RunningCrt.SPARE_BITS, failed);
      RunningCrt crt =
          new RunningCrt(
              chosen.stream().mapToLong(Prime::p).toArray(), modulus, Tower.length(cosets));
      AtomicInteger done = new AtomicInteger();
      workers.forEach(
          chosen.size(),
          i -> {
            PrimeField field = new PrimeField(chosen.get(i).p());
            double[] roots = finder.find(field, chosen.get(i));
            if (roots == null) {
              failed.add(chosen.get(i));
              return;
            }
            double[] byCoset = new double[members.length];
            for (int k = 0; k < members.length; k++) {
              byCoset[k] = roots[members[k]];
            }
            crt.add(field, Tower.image(field, byCoset, cosets.degree()));
            progress.accept((double) done.incrementAndGet() / chosen.size());
          });
      if (failed.size() == failures) {
        return new Tower(cosets.count, cosets.degree(), crt.results());
      }
    }
    throw new IllegalStateException("no set of primes serves m = " + conjugates.invariant().m());
  }
}
