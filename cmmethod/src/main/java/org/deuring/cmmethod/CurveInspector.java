package org.deuring.cmmethod;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.deuring.cmmethod.internal.factor.Factorizer;
import org.deuring.cmmethod.internal.group.OrderCertifier;
import org.deuring.cmmethod.internal.group.OrderClaim;
import org.deuring.montgomery.IntegerFactors.Partial;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.internal.GivingUp;
import org.deuring.montgomery.internal.Threads;
import org.deuring.montgomery.internal.factoring.Effort;
import org.deuring.poly.FiniteField;
import org.deuring.runtime.internal.Workers;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.PointCount;
import org.deuring.schoof.PointCounter;

/**
 * Inspects curves over any finite field, and checks the orders that others claim for them. It is
 * immutable and safe to share. An interrupt ends the work with a {@link
 * java.util.concurrent.CancellationException}.
 *
 * <p>The time before giving up on a result is proportional to the <em>effort</em>. Effort 1 spends
 * a few seconds on a number: it splits every composite of up to 66 digits, and each doubling adds 3
 * digits. Effort 0 splits only those below 2^63. A prime above 2^64 is one that passes {@link
 * org.deuring.montgomery.Primes#isProbablePrime}.
 */
public final class CurveInspector {
  private static final CurveInspector STANDARD =
      new CurveInspector(1, Workers.CALLER, done -> {}, List.of());

  private final int effort;
  private final Workers workers;
  private final DoubleConsumer progress;
  private final List<BigInteger> subgroupOrders;

  private CurveInspector(
      int effort, Workers workers, DoubleConsumer progress, List<BigInteger> subgroupOrders) {
    this.subgroupOrders = subgroupOrders;
    this.effort = effort;
    this.workers = workers;
    this.progress = progress;
  }

  /** Returns the inspector with effort 1, which works on the calling thread. */
  public static CurveInspector standard() {
    return STANDARD;
  }

  /** Sets the effort, from 0 on. */
  public CurveInspector withEffort(int effort) {
    if (effort < 0) {
      throw new InvalidInputException("inspecting needs an effort from 0, not " + effort);
    }
    return new CurveInspector(effort, workers, progress, subgroupOrders);
  }

  /** Shares long steps among the calling thread and up to threads − 1 tasks on the executor. */
  public CurveInspector withExecutor(Executor executor, int threads) {
    return new CurveInspector(effort, Threads.on(executor, threads), progress, subgroupOrders);
  }

  /** Reports the share done of a count or of the search for a divisor. It starts anew with each. */
  public CurveInspector withProgress(DoubleConsumer listener) {
    return new CurveInspector(effort, workers, listener, subgroupOrders);
  }

  /**
   * Takes the claimed orders of subgroups. A prime among them is tried as a factor before any
   * search, which no effort could replace where the cofactor is large too. A false one does no
   * harm.
   */
  public CurveInspector withSubgroupOrders(List<BigInteger> orders) {
    return new CurveInspector(effort, workers, progress, List.copyOf(orders));
  }

  /**
   * Counts the points. The inspection finds the rest when it is asked.
   *
   * @throws InvalidInputException if the field is past the limits of counting
   */
  public Inspection inspect(EllipticCurve curve) {
    return counted(curve, factorizer(curve.field()));
  }

  /**
   * Like {@link #inspect(EllipticCurve)}, but it counts only if the claim does not help. A claim
   * helps if it is the order, that of a subgroup or that of the twist, and reveals a prime factor
   * of the order above 4√q. The inspection always has the true order: compare the claim with it.
   */
  public Inspection inspect(EllipticCurve curve, BigInteger claimedOrder) {
    Factorizer factorizer = factorizer(curve.field());
    if (OrderClaim.mayBeSubgroupOrder(curve.field(), claimedOrder)) {
      factorizer.learn(claimedOrder);
    }
    Optional<BigInteger> order = OrderClaim.provenOrder(curve, claimedOrder, factorizer);
    return order.isPresent()
        ? new Inspection(curve, order.get(), null, factorizer, counter(), prover(), effort)
        : counted(curve, factorizer);
  }

  /**
   * Tells whether Hasse's bound or a few points prove that this is not the order. It takes no time
   * to speak of, over any field. A claim that is not refuted may still be false.
   */
  public static boolean refutes(EllipticCurve curve, BigInteger claimedOrder) {
    return OrderClaim.isRefuted(curve, claimedOrder);
  }

  /**
   * Tells whether a point lies on its curve and has exactly this order. Nothing is counted. The
   * answer is unknown only if the order kills the point, and was not factored.
   */
  public Finding<Boolean> hasOrder(ClaimedPoint point, BigInteger order) {
    if (!OrderClaim.mayBeSubgroupOrder(point.field(), order) || !point.isKilledBy(order)) {
      return new Finding.Known<>(false);
    }
    Partial factors = factorizer(point.field()).factor(order);
    if (factors.primes().keySet().stream().anyMatch(l -> point.isKilledBy(order.divide(l)))) {
      return new Finding.Known<>(false);
    }
    if (Factorizer.isComplete(factors)) {
      return new Finding.Known<>(true);
    }
    return point.isKilledBy(order.divide(factors.cofactor()))
        ? new Finding.Known<>(false)
        : new Finding.Unknown<>(GivingUp.unsplit("the point's claimed order", factors));
  }

  /**
   * Returns a proof of the order that is checked in milliseconds, with proofs of the primes that it
   * rests on. It is unknown unless the effort finds primes of the order, and of the twist's, that
   * pass 4√q together.
   *
   * @throws InvalidInputException if the order turns out to be false
   */
  public Finding<OrderCertificate> certify(EllipticCurve curve, BigInteger order) {
    return OrderCertifier.of(curve, order, factorizer(curve.field()), prover());
  }

  private PrimeProver prover() {
    return new PrimeProver(workers, progress);
  }

  private Inspection counted(EllipticCurve curve, Factorizer factorizer) {
    PointCount count = counter().count(curve);
    return new Inspection(
        curve, count.order(), count.method(), factorizer, counter(), prover(), effort);
  }

  private PointCounter counter() {
    return PointCounter.auto()
        .withExecutor(workers.executor(), workers.threads())
        .withProgress(progress);
  }

  private Factorizer factorizer(FiniteField field) {
    Factorizer factorizer = new Factorizer(Effort.FOR_REPORTS.times(effort), workers, progress);
    for (BigInteger order : subgroupOrders) {
      if (OrderClaim.mayBeSubgroupOrder(field, order)) {
        factorizer.learn(order);
      }
    }
    return factorizer;
  }
}
