package org.deuring.cmmethod;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.deuring.cmmethod.internal.construct.Discriminants;
import org.deuring.cmmethod.internal.construct.FieldSearch;
import org.deuring.cmmethod.internal.construct.Sampling;
import org.deuring.cmmethod.internal.construct.Twists;
import org.deuring.cmmethod.internal.factor.Factorizer;
import org.deuring.montgomery.IntegerFactors.Partial;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.SizeLimitException;
import org.deuring.montgomery.internal.Cornacchia;
import org.deuring.montgomery.internal.SquareRoots;
import org.deuring.montgomery.internal.Threads;
import org.deuring.montgomery.internal.factoring.Effort;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.runtime.internal.Workers;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.internal.count.Shortcuts;

/**
 * Makes curves over F_p by the CM method: j is a root of the class polynomial of D, and the twist
 * is chosen by its order. The time grows a little faster than |D|, and little with p. Over a short
 * prime it tries curves instead, where that is faster. The same request always gives the same
 * curve.
 *
 * <p>It is immutable and safe to share. A request that no curve meets, or that is past a limit,
 * throws an {@link InvalidInputException} that says why. An interrupt ends the work with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class CurveBuilder {
  private static final CurveBuilder STANDARD = new CurveBuilder(Workers.CALLER, done -> {}, 1);

  /** Below this an order has too few primes in its interval for a search by discriminants. */
  private static final int SCANNED_ORDER_BITS = 11;

  private final Workers workers;
  private final DoubleConsumer progress;

  private final int effort;

  private CurveBuilder(Workers workers, DoubleConsumer progress, int effort) {
    this.effort = effort;
    this.progress = progress;
    this.workers = workers;
  }

  /** Returns the builder that works on the calling thread. */
  public static CurveBuilder standard() {
    return STANDARD;
  }

  /** Shares the work among the calling thread and up to threads − 1 tasks on the executor. */
  public CurveBuilder withExecutor(Executor executor, int threads) {
    return new CurveBuilder(Threads.on(executor, threads), progress, effort);
  }

  /** Reports an estimate of the share done, from one thread at a time. */
  public CurveBuilder withProgress(DoubleConsumer listener) {
    return new CurveBuilder(workers, listener, effort);
  }

  /**
   * Sets the effort for factoring an order in {@link #overAnyField}, as {@link CurveInspector}
   * counts it.
   */
  public CurveBuilder withEffort(int effort) {
    if (effort < 0) {
      throw new InvalidInputException("building needs an effort from 0, not " + effort);
    }
    return new CurveBuilder(workers, progress, effort);
  }

  /**
   * Returns the orders of the ordinary curves over F_p whose endomorphism ring has this
   * discriminant, rising: none or two, or else four at −4 and six at −3. It takes no time.
   */
  public static List<BigInteger> possibleOrders(BigInteger p, long discriminant) {
    requireDiscriminant(discriminant);
    return Shortcuts.cmTraces(FiniteField.prime(p), discriminant).stream()
        .map(p.add(ONE)::add)
        .toList();
  }

  /**
   * Makes a curve with this many points. An ordinary one has the maximal order as its endomorphism
   * ring. Most orders over a large field need a discriminant near −p, and are refused within
   * seconds.
   */
  public BuiltCurve ofOrder(BigInteger p, BigInteger order) {
    FiniteField field = FiniteField.prime(p);
    BigInteger trace = trace(field, order);
    return of(
        p,
        trace.mod(p).signum() == 0
            ? Discriminants.supersingular(p)
            : Discriminants.ofTrace(field, trace, workers),
        order);
  }

  /**
   * Makes an ordinary curve whose endomorphism ring has this discriminant. Of the {@link
   * #possibleOrders} it takes the one that is a prime times the least cofactor, as far as trial
   * division shows, and the smaller in a tie. The anomalous order p comes last.
   */
  public BuiltCurve ofDiscriminant(BigInteger p, long discriminant) {
    BigInteger order =
        possibleOrders(p, discriminant).stream()
            .min(
                Comparator.comparing((BigInteger n) -> n.equals(p) ? p.pow(3) : cofactor(n, p))
                    .thenComparing(Comparator.naturalOrder()))
            .orElseThrow(() -> noOrdinaryCurve(p, discriminant));
    return of(p, discriminant, order);
  }

  /**
   * Makes a curve with this discriminant and this many points. The order p + 1 is that of a
   * supersingular curve: it needs a D in which p does not split, whose class polynomial has a root
   * in F_p.
   */
  public BuiltCurve of(BigInteger p, long discriminant, BigInteger order) {
    requireDiscriminant(discriminant);
    FiniteField field = FiniteField.prime(p);
    BigInteger trace = trace(field, order);
    List<BigInteger> traces = Shortcuts.cmTraces(field, discriminant);
    if (!traces.isEmpty() && !traces.contains(trace)) {
      throw new InvalidInputException(
          "no curve has this order and this discriminant, which allows only the orders "
              + possibleOrders(p, discriminant));
    }
    if (trace.mod(p).signum() == 0) {
      FieldElement j = supersingularInvariant(field, discriminant);
      return new BuiltCurve(Twists.withTrace(j, trace, List.of(trace)), order, discriminant, true);
    }
    if (traces.isEmpty()) {
      throw noOrdinaryCurve(p, discriminant);
    }
    FieldElement j =
        Sampling.ifFaster(field, discriminant, trace)
            .flatMap(sampling -> sampling.root(workers, progress))
            .orElseGet(() -> root(field, discriminant));
    return new BuiltCurve(Twists.withTrace(j, trace, traces), order, discriminant, false);
  }

  /**
   * Makes a curve with this many points, of up to 2,048 bits, over a prime field that it chooses.
   * The order must be factored. Then a discriminant near −(log order)² serves, so this is fast
   * where {@link #ofOrder} is hopeless. From 2 points on, the curve is ordinary and not anomalous,
   * and p is above 3.
   */
  public BuiltCurve overAnyField(BigInteger order) {
    if (order.signum() > 0 && order.bitLength() < SCANNED_ORDER_BITS) {
      long n = order.longValue();
      return ofOrder(BigInteger.valueOf(n == 1 ? 2 : Primes.next(Math.max(n, 3))), order);
    }
    FieldSearch.Choice choice = fieldSearch(order).anyDiscriminant(progress);
    return of(choice.p(), choice.discriminant(), order);
  }

  /** The same for one discriminant, over the least p at which an ordinary curve has it. */
  public BuiltCurve overAnyField(BigInteger order, long discriminant) {
    requireDiscriminant(discriminant);
    return of(fieldSearch(order).with(discriminant).p(), discriminant, order);
  }

  private FieldSearch fieldSearch(BigInteger order) {
    return new FieldSearch(
        order, new Factorizer(Effort.FOR_REPORTS.times(effort), workers, progress));
  }

  private FieldElement root(FiniteField field, long discriminant) {
    return field.element(
        ClassPolynomials.standard()
            .withExecutor(workers.executor(), workers.threads())
            .withProgress(progress)
            .root(discriminant, field.order()));
  }

  /** An order with no known largest prime ranks behind all that have one. */
  private static BigInteger cofactor(BigInteger order, BigInteger p) {
    Partial factors = Factorizer.atOnce(order);
    return Factorizer.isComplete(factors) && !order.equals(ONE)
        ? order.divide(factors.primes().lastKey())
        : p.pow(2);
  }

  private static FieldElement supersingularInvariant(FiniteField field, long discriminant) {
    BigInteger p = field.order();
    if (Cornacchia.symbol(discriminant, p) != 1) {
      List<FieldElement> roots = ClassPolynomials.hilbert(discriminant, p).over(field).roots();
      if (roots.isEmpty()) {
        throw new InvalidInputException(
            "the curves with discriminant "
                + discriminant
                + " are supersingular, but lie over F_{p^2} and not over F_p:"
                + " leave out the discriminant");
      }
      // If p divides the conductor, it may still split in the field.
      boolean divides = BigInteger.valueOf(discriminant).mod(p).signum() == 0;
      if (!divides || EllipticCurve.withJInvariant(roots.get(0)).isSupersingular()) {
        return roots.get(0);
      }
    }
    throw new InvalidInputException(
        "this order is that of a supersingular curve, but p splits in Q(sqrt("
            + discriminant
            + ")), whose curves are ordinary");
  }

  private static BigInteger trace(FiniteField field, BigInteger order) {
    BigInteger middle = field.order().add(ONE);
    BigInteger bound = SquareRoots.floor(field.order().shiftLeft(2));
    if (middle.subtract(order).abs().compareTo(bound) > 0) {
      throw new InvalidInputException(
          "no curve has this order: by Hasse's bound, it must lie between "
              + middle.subtract(bound)
              + " and "
              + middle.add(bound));
    }
    return middle.subtract(order);
  }

  private static void requireDiscriminant(long d) {
    if (d >= 0 || (d & 3) > 1) {
      throw new InvalidInputException(
          d + " is no discriminant: it must be negative, and 0 or 1 modulo 4");
    }
    if (d == Long.MIN_VALUE) {
      throw new SizeLimitException("the discriminant " + d + " is past the limit of -10^12");
    }
  }

  private static InvalidInputException noOrdinaryCurve(BigInteger p, long discriminant) {
    return new InvalidInputException(
        "no ordinary curve over F_p has the discriminant "
            + discriminant
            + switch (Cornacchia.symbol(discriminant, p)) {
              case -1 -> ": p is inert there. For a supersingular curve, ask for the order p + 1";
              case 0 -> ": p divides it";
              default ->
                  ": p splits there, but 4p = t^2 + " + -discriminant + "*v^2 has no solution";
            });
  }
}
