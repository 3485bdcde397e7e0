package org.deuring.numberfield.internal.classpoly.crt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.montgomery.internal.Workers;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.classpoly.Conjugates;
import org.deuring.numberfield.internal.classpoly.crt.ClassGroup.Generator;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Weber's class polynomial, or a {@link Tower} for it, modulo any number or over Z. Memory follows
 * the result. Every step is proven, and none assumes the Riemann hypothesis.
 */
public final class CrtMethod {
  /** The products of {@link Tower#image} add up without a reduction for this many cosets. */
  private static final int MAX_COSETS = 256;

  /** So many primes show how dense the others are. */
  private static final int SAMPLE = 24;

  /** Less than one prime in a hundred fails, even for the least discriminants. */
  private static final int RESTARTS = 20;

  private final Conjugates conjugates;
  private final long m;
  private final ClassGroup group;
  private final WalkPlan plan;
  private final double[] sizes;
  private final Cosets cosets;

  private CrtMethod(
      Conjugates conjugates, ClassGroup group, WalkPlan plan, double[] sizes, Cosets cosets) {
    this.conjugates = conjugates;
    m = conjugates.invariant().m();
    this.group = group;
    this.plan = plan;
    this.sizes = sizes;
    this.cosets = cosets;
  }

  /** Plans the whole polynomial. Returns null if small primes give no walk through the group. */
  public static @Nullable CrtMethod plan(Conjugates conjugates) {
    ClassGroup group = new ClassGroup(conjugates);
    WalkPlan plan =
        WalkPlan.of(group, conjugates.invariant().m(), conjugates.invariant().exponent());
    return plan == null
        ? null
        : new CrtMethod(conjugates, group, plan, conjugates.sizes(), Cosets.whole(group.size()));
  }

  /**
   * Plans the tower that gives one root soonest.
   *
   * @param inThrees whether each coset must hold whole fibres over the order of discriminant −m,
   *     for m ≡ 3 mod 8
   * @param rootNanoseconds the cost of one root of a polynomial, by its degree
   */
  public CrtMethod forOneRoot(boolean inThrees, IntToDoubleFunction rootNanoseconds) {
    List<Generator> held = inThrees ? List.of(group.kernel(plan.generators)) : List.of();
    List<Cosets> choices = new ArrayList<>(List.of(cosets));
    for (int first = 0; first < plan.generators.size(); first++) {
      List<Generator> order = new ArrayList<>(plan.generators);
      Collections.swap(order, 0, first);
      order.addAll(0, held);
      choices.addAll(Cosets.along(order, held.size(), MAX_COSETS));
    }
    double spacing = spacing();
    double walk = plan.nanoseconds(conjugates.invariant().exponent());
    Cosets best = cosets;
    double least = Double.POSITIVE_INFINITY;
    for (Cosets choice : choices) {
      Interrupts.check();
      double cost =
          nanoseconds(choice, spacing, walk)
              + rootNanoseconds.applyAsDouble(choice.count)
              + rootNanoseconds.applyAsDouble(choice.degree() / (inThrees ? 3 : 1));
      if (cost < least) {
        least = cost;
        best = choice;
      }
    }
    return new CrtMethod(conjugates, group, plan, sizes, best);
  }

  public int cosets() {
    return cosets.count;
  }

  /** Estimates the work on one thread. It is infinite if the primes would be too large. */
  public double nanoseconds() {
    return nanoseconds(cosets, spacing(), plan.nanoseconds(conjugates.invariant().exponent()));
  }

  private double nanoseconds(Cosets choice, double spacing, double walk) {
    double primes = (choice.bits(sizes) + ExplicitCrt.SPARE_BITS) / Logarithms.log2((double) m);
    double greatestSquare = Math.pow(primes * spacing, 2);
    double equations = 0;
    for (Generator generator : plan.generators) {
      equations += Costs.equation(generator.norm(), conjugates.invariant().exponent());
    }
    return 4 * greatestSquare + m > PrimeField.LIMIT
        ? Double.POSITIVE_INFINITY
        : equations
            + primes
                * (Costs.search(m + greatestSquare / 3, group.size())
                    + walk
                    + Costs.products(group.size(), choice.count));
  }

  /** Estimates the heap, for a result with so many bits in each coefficient. */
  public double bytes(int resultBits, int threads) {
    double perClass = 150 + 100.0 * threads + 8 * ExplicitCrt.rows(resultBits) + resultBits / 4.0;
    return perClass * group.size();
  }

  /** Returns the mean gap between the t that serve. */
  private double spacing() {
    long t = 0;
    for (int i = 0; i < SAMPLE; i++) {
      t = nextTrace(t);
    }
    return (double) t / SAMPLE;
  }

  /** Modulo a prime that is 1 mod 3, the cube root in an invariant would be ambiguous. */
  private long nextTrace(long after) {
    long t = after + 1 + (after + m) % 2;
    while ((m % 3 != 0 && (t * t + m) % 3 != 2) || !Primes.isPrime(t * t + m)) {
      t += 2;
    }
    return t;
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
    Set<Long> failed = ConcurrentHashMap.newKeySet();
    for (int restart = 0; restart < RESTARTS; restart++) {
      int failures = failed.size();
      long[] traces = traces(failed);
      ExplicitCrt crt =
          new ExplicitCrt(
              Arrays.stream(traces).map(t -> t * t + m).toArray(), modulus, Tower.length(cosets));
      AtomicInteger done = new AtomicInteger();
      workers.forEach(
          traces.length,
          i -> {
            PrimeField field = new PrimeField(traces[i] * traces[i] + m);
            double[] roots = finder.find(field, traces[i]);
            if (roots == null) {
              failed.add(traces[i]);
              return;
            }
            double[] byCoset = new double[members.length];
            for (int k = 0; k < members.length; k++) {
              byCoset[k] = roots[members[k]];
            }
            crt.add(field, Tower.image(field, byCoset, cosets.degree()));
            progress.accept((double) done.incrementAndGet() / traces.length);
          });
      if (failed.size() == failures) {
        return new Tower(cosets.count, cosets.degree(), crt.results());
      }
    }
    throw new IllegalStateException("no set of primes serves the discriminant " + -4 * m);
  }

  private long[] traces(Set<Long> failed) {
    LongArrayList traces = new LongArrayList();
    double missing = cosets.bits(sizes) + ExplicitCrt.SPARE_BITS;
    for (long t = nextTrace(0); missing > 0; t = nextTrace(t)) {
      Interrupts.check();
      if (t * t + m >= PrimeField.LIMIT) {
        throw new IllegalStateException("out of primes for the discriminant " + -4 * m);
      }
      if (!failed.contains(t)) {
        traces.add(t);
        missing -= Logarithms.log2((double) (t * t + m));
      }
    }
    return traces.toArray();
  }
}
