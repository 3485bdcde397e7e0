package org.deuring.schoof;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.internal.Workers;

/**
 * Counts points, with options. It is immutable and safe to share. Results are proven, and do not
 * depend on the options. An interrupt ends a count with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class PointCounter {
  private static final PointCounter DEFAULT =
      new PointCounter(CountMethod.AUTO, Workers.CALLER, share -> {}, 0);

  final CountMethod method;
  final Workers workers;
  final DoubleConsumer progress;
  final long seed;

  private PointCounter(CountMethod method, Workers workers, DoubleConsumer progress, long seed) {
    this.method = method;
    this.workers = workers;
    this.progress = progress;
    this.seed = seed;
  }

  /** Returns the counter that picks its own method, and works on the calling thread. */
  public static PointCounter auto() {
    return DEFAULT;
  }

  /** Insists on AUTO, BSGS, SCHOOF or SEA. */
  public PointCounter withMethod(CountMethod method) {
    if (!List.of(CountMethod.AUTO, CountMethod.BSGS, CountMethod.SCHOOF, CountMethod.SEA)
        .contains(method)) {
      throw new InvalidInputException(method + " is a shortcut, and cannot be asked for");
    }
    return new PointCounter(method, workers, progress, seed);
  }

  /** Shares each count among the calling thread and up to threads − 1 tasks on the executor. */
  public PointCounter withExecutor(Executor executor, int threads) {
    if (threads < 1) {
      throw new InvalidInputException("a count needs at least one thread, not " + threads);
    }
    return new PointCounter(method, new Workers(executor, threads), progress, seed);
  }

  /** Reports a rising estimate of the share done, ending with 1, from one thread at a time. */
  public PointCounter withProgress(DoubleConsumer listener) {
    return new PointCounter(method, workers, listener, seed);
  }

  /** Seeds the choice of random points, which affects only the running time. */
  public PointCounter withSeed(long seed) {
    return new PointCounter(method, workers, progress, seed);
  }

  /**
   * Counts.
   *
   * @throws InvalidInputException if the field is past the method's limits
   */
  public PointCount count(EllipticCurve curve) {
    return countUnlessDivisible(curve, BigInteger.ZERO).orElseThrow();
  }

  /**
   * For curve searches: returns nothing if a prime below 100 that does not divide the cofactor
   * divides the order, which often shows long before the count is done. With cofactor 0 it always
   * counts.
   */
  public Optional<PointCount> countUnlessDivisible(EllipticCurve curve, BigInteger cofactor) {
    return new CountRun(this, cofactor).count(curve);
  }
}
