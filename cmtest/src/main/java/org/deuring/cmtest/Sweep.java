package org.deuring.cmtest;

import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.internal.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The traces of Frobenius of one curve at all prime ideals with norm in a range. It is immutable
 * and safe to share. Memory does not grow with the range, and results do not depend on threads.
 */
public final class Sweep {
  /** The greatest norm. Up to 2^48 primes go through SIMD lanes; above, one by one. */
  public static final long MAX_NORM = 1L << 53;

  private final Curve curve;
  private final Workers workers;
  private final Queue<SegmentWorker> idle = new ConcurrentLinkedQueue<>();
  private final SweepModel model;

  private Sweep(Curve curve, SweepModel model, Workers workers) {
    this.curve = curve;
    this.model = model;
    this.workers = workers;
  }

  public static Sweep of(Curve curve) {
    return new Sweep(curve, new SweepModel(curve), Workers.CALLER);
  }

  /** Shares the work among the calling thread and up to threads − 1 tasks on the executor. */
  public Sweep withExecutor(Executor executor, int threads) {
    if (threads < 1) {
      throw new InvalidInputException("a sweep needs at least one thread, not " + threads);
    }
    return new Sweep(curve, model, new Workers(executor, threads));
  }

  /**
   * Visits the ideals with from ≤ norm ≤ bound. The consumer is called by one thread at a time, but
   * not always the same one.
   */
  public void forEach(long from, long bound, TraceConsumer consumer) {
    requireRange(from, bound);
    workers.run(new Pass(new SegmentPlan(from, bound, curve.field().degree()), consumer)::work);
  }

  /** Returns the census of the ideals with from ≤ norm ≤ bound. */
  public Census census(long from, long bound) {
    CensusTally tally = new CensusTally();
    forEach(from, bound, tally);
    return tally.toCensus(from, bound);
  }

  /**
   * Continues a census of this curve up to a bound, and reports what is done about every second.
   * Any such report can be continued later, with the same result.
   */
  public Census extend(Census start, long bound, Consumer<Census> onProgress) {
    requireRange(start.from(), bound);
    Census done = start;
    for (long width = 1 << 22; done.bound() < bound; ) {
      long began = System.nanoTime();
      done = done.plus(census(done.bound() + 1, Math.min(bound, done.bound() + width)));
      onProgress.accept(done);
      double seconds = (System.nanoTime() - began) / 1e9;
      width = Math.max(1 << 16, (long) (width / Math.max(seconds, 0.25)));
    }
    return done;
  }

  /** Throws unless 0 ≤ from ≤ bound ≤ {@link #MAX_NORM}. */
  public static void requireRange(long from, long bound) {
    if (from < 0 || from > bound) {
      throw new InvalidInputException(
          "the range needs 0 <= from <= bound, not " + from + " to " + bound);
    }
    if (bound > MAX_NORM) {
      throw new InvalidInputException("the bound is past the limit of 2^53");
    }
  }

  /** Hands out segments, and passes their results on in order. */
  private final class Pass {
    private final SegmentPlan plan;
    private final TraceConsumer consumer;
    private final Map<Long, SegmentResult> finished = new HashMap<>();
    private long handedOut;
    private long delivered;
    private boolean delivering;
    private boolean failed;

    private record Ticket(long number, SegmentPlan.Segment segment) {}

    Pass(SegmentPlan plan, TraceConsumer consumer) {
      this.plan = plan;
      this.consumer = consumer;
    }

    void work() {
      SegmentWorker spare = idle.poll();
      SegmentWorker worker = spare == null ? new SegmentWorker(model) : spare;
      boolean completed = false;
      try {
        for (Ticket ticket = take(); ticket != null; ticket = take()) {
          SegmentResult result = worker.run(ticket.segment);
          for (result = submit(ticket.number, result); result != null; result = nextToDeliver()) {
            result.deliver(consumer);
          }
        }
        idle.add(worker);
        completed = true;
      } finally {
        leave(completed);
      }
    }

    private synchronized @Nullable Ticket take() {
      while (!failed && handedOut - delivered >= 3L * workers.threads()) {
        try {
          wait();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new CancellationException("the computation was interrupted");
        }
      }
      SegmentPlan.Segment segment = failed ? null : plan.next();
      return segment == null ? null : new Ticket(handedOut++, segment);
    }

    /** Returns the result that the caller must now deliver, if it is its turn. */
    private synchronized @Nullable SegmentResult submit(long number, SegmentResult result) {
      finished.put(number, result);
      return delivering ? null : claim();
    }

    private synchronized @Nullable SegmentResult nextToDeliver() {
      delivered++;
      notifyAll();
      return claim();
    }

    private @Nullable SegmentResult claim() {
      SegmentResult next = failed ? null : finished.remove(delivered);
      delivering = next != null;
      return next;
    }

    private synchronized void leave(boolean completed) {
      failed |= !completed;
      notifyAll();
    }
  }
}
