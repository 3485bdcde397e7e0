package org.deuring.schoof.internal.sea;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.schoof.CountMethod;
import org.deuring.schoof.internal.group.ShortForm;
import org.deuring.schoof.internal.group.Weierstrass;
import org.deuring.schoof.internal.sea.TraceTask.Outcome;
import org.deuring.schoof.internal.search.Candidates;
import org.deuring.schoof.internal.search.CountContext;
import org.deuring.schoof.internal.search.MatchAndSort;
import org.deuring.schoof.internal.search.SearchPlan;
import org.deuring.schoof.internal.search.TraceResidues;
import org.jspecify.annotations.Nullable;

/**
 * The loop of Schoof's algorithm and of SEA: it runs the tasks with the least cost per bit, on all
 * threads. Schoof's algorithm stops when the residues fix the trace. SEA stops when {@link
 * MatchAndSort} would finish sooner without the next task.
 */
public final class TraceSearch {
  private static final int MAX_PRIME = 1200;

  /** When SEA is asked for by name, it runs this many tasks even where a search would do. */
  private static final int FORCED_TASKS = 6;

  private final ShortForm curve;
  private final CountMethod method;
  private final CountContext run;
  private final Costs costs;
  private final double intervalLength;
  private final Queue<TraceTask> queue =
      new PriorityQueue<>(Comparator.comparingDouble(TraceTask::costPerBit));
  private final List<TraceResidues> known = new ArrayList<>();
  private int nextPrime = 3;
  private int started;
  private int running;
  private double bitsUnderWay;
  private double reported;
  private boolean aborted;

  private TraceSearch(Weierstrass curve, CountMethod method, CountContext run) {
    this.curve = new ShortForm(curve.a4, curve.a6);
    this.method = method;
    this.run = run;
    costs = new Costs(curve.field);
    intervalLength = 2 * Candidates.hasseBound(curve.field).doubleValue();
    queue.add(new TraceTask(0, 1.5, () -> Outcome.of(SchoofStep.moduloTwo(this.curve))));
    BigInteger p = curve.field.characteristic();
    // Over F_p it would leave nothing for SEA to do.
    if (method == CountMethod.SEA
        && curve.field.degree() > 1
        && p.bitLength() <= HasseInvariant.PRIME_BITS) {
      queue.add(
          new TraceTask(
              costs.hasseInvariant(p.intValue()),
              Logarithms.log2(p.intValue()),
              () -> Outcome.of(HasseInvariant.residue(curve))));
    }
  }

  /**
   * Returns about how much of the heap a count needs at the least, as fitted to runs that just fit.
   */
  public static double bytes(int bits, int fieldDegree, CountMethod method) {
    double size = bits / 256.0;
    double spread = fieldDegree == 1 ? 1 : 2 + fieldDegree / 4.0;
    return spread
        * (method == CountMethod.SCHOOF ? 9e7 * Math.pow(size, 4) : 4e6 * Math.pow(size, 3));
  }

  /** Takes a curve in short form. Returns nothing after an early abort. */
  public static Optional<BigInteger> trace(
      Weierstrass curve, CountMethod method, CountContext run) {
    TraceSearch search = new TraceSearch(curve, method, run);
    while (search.wantsMore()) {
      run.workers.run(search::work);
    }
    return search.aborted
        ? Optional.empty()
        : Optional.of(MatchAndSort.trace(curve, List.copyOf(search.known), run));
  }

  private void work() {
    for (TraceTask task = take(); task != null; task = take()) {
      record(task, task.work().get());
    }
  }

  private synchronized @Nullable TraceTask take() {
    if (!wantsMore()) {
      return null;
    }
    TraceTask task = queue.remove();
    started++;
    running++;
    bitsUnderWay += task.bits();
    return task;
  }

  private synchronized boolean wantsMore() {
    if (aborted) {
      return false;
    }
    offerPrimes();
    double range = intervalLength;
    for (TraceResidues residues : known) {
      range /= residues.isExact() ? residues.modulus() : 1;
    }
    double shrink = running == 0 ? 1 : Math.pow(2, -bitsUnderWay);
    if (range * shrink < 1 || queue.isEmpty()) {
      return false;
    }
    if (method == CountMethod.SCHOOF
        || Candidates.isTiny(curve.field())
        || (run.method == CountMethod.SEA && started < FORCED_TASKS)) {
      return true;
    }
    // Half of the tasks gain twice the expected bits, and the others next to none.
    TraceTask next = queue.element();
    double search = costs.search(shrink * SearchPlan.of(intervalLength, known).candidates());
    return next.cost() < search * (1 - Math.pow(2, -next.bits() / 3));
  }

  /** Keeps the queue stocked with every prime that could be the cheapest. */
  private void offerPrimes() {
    while (nextPrime < MAX_PRIME
        && (queue.isEmpty()
            || costs.frobenius(nextPrime) / Logarithms.log2(nextPrime)
                < queue.element().costPerBit())) {
      if (!curve.field().characteristic().equals(BigInteger.valueOf(nextPrime))) {
        ModularStep step = new ModularStep(curve, costs, nextPrime);
        queue.add(
            method == CountMethod.SCHOOF ? step.schoof(Logarithms.log2(nextPrime)) : step.task());
      }
      nextPrime = (int) Primes.next(nextPrime);
    }
  }

  private synchronized void record(TraceTask task, Outcome outcome) {
    running--;
    bitsUnderWay -= task.bits();
    queue.addAll(outcome.followUps());
    for (TraceResidues residues : outcome.residues()) {
      int l = residues.prime();
      known.removeIf(earlier -> earlier.prime() == l);
      known.add(residues);
      aborted |=
          run.abortsAt(l)
              && residues.isExact()
              && (Words.remainder(curve.q(), l) + 1 - residues.values()[0]) % l == 0;
    }
    // The time for each further bit grows about like the square of the bits so far.
    double left = Math.log(SearchPlan.of(intervalLength, known).candidates());
    double share = 1 - left / Math.log(intervalLength + 1);
    double done = Math.min(0.99, Math.pow(method == CountMethod.SEA ? share / 0.75 : share, 2));
    if (done > reported) {
      reported = done;
      run.progress.accept(done);
    }
  }
}
