package org.deuring.cmmethod.internal.prime;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.Cornacchia;
import org.deuring.montgomery.internal.factoring.MillerRabin;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.runtime.internal.Workers;

/**
 * Finds a curve order modulo n that is a smooth number times a probable prime q. It works in
 * rounds: the square roots for some discriminants, their norm equations, the small primes of all
 * those orders at once, and then a test of the shortest q. The others wait, since later rounds cost
 * more. The result does not depend on the threads.
 */
final class OrderSearch {
  // These lie on a flat optimum from 256 to 1,024 bits.
  /** A round expects this many times the orders among which one has a prime q. */
  private static final double ROUND = 0.5;

  /** The first round tests the orders that gain this many times the bits of the bound. */
  private static final double FIRST_GAIN = 1.5;

  private static final double GAIN_DECAY = 0.85;

  /** Below this length of n, a group of orders is kept too short for transforms. */
  private static final int TRANSFORMS_FROM = 1500;

  /** The bound on the primes that are stripped grows like the length to the power 3/2. */
  private static final int LOG_BOUND_AT_1024_BITS = 18;

  private static final int SHORT_GROUP_BITS = 1 << 13;
  private static final int LONG_GROUP_BITS = 1 << 19;

  /** e^γ: a number with no prime up to B is prime with the chance e^γ·log B/log n. */
  private static final double MERTENS = 1.781;

  private final ModularRoots roots;
  private final int bits;
  private final int logBound;
  private final Workers workers;
  private final Set<BigInteger> composites;
  private final DiscriminantPool pool;
  private final List<Order> waiting = new ArrayList<>();

  /** Takes the numbers that are known to pass for primes wrongly. */
  OrderSearch(BigInteger n, Workers workers, Set<BigInteger> composites) {
    roots = new ModularRoots(n);
    bits = n.bitLength();
    logBound = LOG_BOUND_AT_1024_BITS + Math.floorDiv(3 * (Words.ceilLog2(bits) - 10), 2);
    this.workers = workers;
    this.composites = composites;
    pool = new DiscriminantPool(bits);
  }

  Order find() {
    for (double gain = FIRST_GAIN * logBound; ; gain *= GAIN_DECAY) {
      addOrders(nextDiscriminants());
      waiting.sort(Comparator.comparingInt(Order::gain).reversed());
      int worthy = 0;
      while (worthy < waiting.size()
          && (waiting.get(worthy).gain() >= gain
              || waiting.get(worthy).q().bitLength() <= Long.SIZE)) {
        worthy++;
      }
      List<Order> tested = waiting.subList(0, worthy);
      AtomicInteger first = new AtomicInteger(worthy);
      workers.forEach(
          worthy,
          i -> {
            if (i < first.get() && passes(tested.get(i).q())) {
              first.accumulateAndGet(i, Math::min);
            }
          });
      if (first.get() < worthy) {
        return tested.get(first.get());
      }
      tested.clear();
    }
  }

  private boolean passes(BigInteger q) {
    return q.bitLength() <= Long.SIZE
        ? Primes.isPrime(q.longValue())
        : MillerRabin.isStrongProbablePrime(q, BigInteger.TWO) && !composites.contains(q);
  }

  private List<Discriminant> nextDiscriminants() {
    List<Discriminant> chosen = new ArrayList<>();
    Set<Integer> primes = new LinkedHashSet<>();
    for (double wanted = ROUND * bits / (MERTENS * logBound); wanted > 0; ) {
      Discriminant d = pool.next();
      if (roots.passesGenus(d)) {
        chosen.add(d);
        wanted -= 2.0 / d.degree();
        for (int prime : d.primes()) {
          if (!roots.knows(prime)) {
            primes.add(prime);
          }
        }
      }
    }
    List<Integer> unknown = List.copyOf(primes);
    workers.forEach(unknown.size(), i -> roots.ofPrime(unknown.get(i)));
    return chosen;
  }

  private void addOrders(List<Discriminant> discriminants) {
    AtomicReferenceArray<List<BigInteger>> traces =
        new AtomicReferenceArray<>(discriminants.size());
    workers.forEach(
        traces.length(),
        i ->
            traces.set(
                i,
                Cornacchia.traces(
                    roots.n, discriminants.get(i).value(), roots.of(discriminants.get(i)))));
    List<Order> whole = new ArrayList<>();
    for (int i = 0; i < traces.length(); i++) {
      for (BigInteger t : traces.get(i)) {
        whole.add(
            new Order(roots, discriminants.get(i), traces.get(i), t, roots.n.add(ONE).subtract(t)));
      }
    }
    int most = (bits < TRANSFORMS_FROM ? SHORT_GROUP_BITS : LONG_GROUP_BITS) / bits;
    int groups =
        Math.min(whole.size(), Math.max(workers.threads(), (whole.size() + most - 1) / most));
    BigInteger[] rests = whole.stream().map(Order::q).toArray(BigInteger[]::new);
    SmoothParts smooth = SmoothParts.upTo(logBound);
    workers.forEach(
        groups,
        g -> {
          int from = g * rests.length / groups;
          int to = (g + 1) * rests.length / groups;
          System.arraycopy(
              smooth.strip(Arrays.copyOfRange(rests, from, to)), 0, rests, from, to - from);
        });
    for (int i = 0; i < rests.length; i++) {
      Order order = whole.get(i);
      // Then q is well above (n^¼ + 1)², and below n.
      if (rests[i].bitLength() > bits / 2 + 2 && rests[i].bitLength() < bits) {
        waiting.add(new Order(roots, order.d(), order.traces(), order.t(), rests[i]));
      }
    }
  }
}
