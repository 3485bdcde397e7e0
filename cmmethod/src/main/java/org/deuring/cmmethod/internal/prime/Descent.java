package org.deuring.cmmethod.internal.prime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.deuring.cmmethod.PrimeStep;
import org.deuring.montgomery.Primes;
import org.deuring.runtime.internal.Workers;

/** A whole proof: first the chain of orders down to a word, and then the curves, side by side. */
public final class Descent {
  /** A step takes about this power of its length in time. */
  private static final double STEP_EXPONENT = 3.5;

  /** The share of the time that finding the orders takes. */
  private static final double SEARCH_SHARE = 0.75;

  private final Workers workers;
  private final DoubleConsumer progress;
  private final Set<BigInteger> composites = new HashSet<>();
  private double curvesDone;

  public Descent(Workers workers, DoubleConsumer progress) {
    this.workers = workers;
    this.progress = progress;
  }

  /**
   * Takes an n that is prime to 6 and has passed a strong test. Returns nothing if it is composite.
   */
  public Optional<List<PrimeStep>> steps(BigInteger n) {
    while (!composites.contains(n)) {
      try {
        return Optional.of(curves(orders(n)));
      } catch (NotPrime shown) {
        if (Primes.isProbablePrime(shown.n)) {
          throw new IllegalStateException("a step failed for the prime " + shown.n, shown);
        }
        composites.add(shown.n);
      }
    }
    return Optional.empty();
  }

  private List<Order> orders(BigInteger n) {
    List<Order> orders = new ArrayList<>();
    for (BigInteger rest = n; rest.bitLength() > Long.SIZE; ) {
      Order order = new OrderSearch(rest, workers, composites).find();
      orders.add(order);
      rest = order.q();
      progress.accept(
          SEARCH_SHARE
              * (1 - Math.pow((double) rest.bitLength() / n.bitLength(), STEP_EXPONENT + 1)));
    }
    return orders;
  }

  private List<PrimeStep> curves(List<Order> orders) {
    double total = orders.stream().mapToDouble(Descent::weight).sum();
    PrimeStep[] steps = new PrimeStep[orders.size()];
    workers.forEach(
        steps.length,
        i -> {
          steps[i] = new StepCurve(orders.get(i)).find();
          report(weight(orders.get(i)) / total);
        });
    return List.of(steps);
  }

  private static double weight(Order order) {
    return Math.pow(order.roots().n.bitLength(), STEP_EXPONENT);
  }

  private synchronized void report(double share) {
    curvesDone = Math.min(1, curvesDone + share);
    progress.accept(SEARCH_SHARE + (1 - SEARCH_SHARE) * curvesDone);
  }
}
