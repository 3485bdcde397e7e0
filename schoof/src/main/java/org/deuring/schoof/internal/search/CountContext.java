package org.deuring.schoof.internal.search;

import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import org.deuring.montgomery.internal.Workers;
import org.deuring.schoof.CountMethod;

/** What the stages of one count share. The random source belongs to the calling thread. */
public final class CountContext {
  public final CountMethod method;
  public final Workers workers;
  public final DoubleConsumer progress;
  public final SplittableRandom random;
  private final IntPredicate unwanted;

  /** The count may stop once it finds that an unwanted prime divides the order. */
  public CountContext(
      CountMethod method,
      Workers workers,
      DoubleConsumer progress,
      long seed,
      IntPredicate unwanted) {
    this.method = method;
    this.workers = workers;
    this.progress = progress;
    this.unwanted = unwanted;
    random = new SplittableRandom(seed);
  }

  /** Returns the context of a whole count by any method, on the calling thread. */
  public static CountContext plain() {
    return new CountContext(CountMethod.AUTO, Workers.CALLER, share -> {}, 0, prime -> false);
  }

  /** Returns the context of a count over a subfield, which is nearly all of this one's work. */
  public CountContext forSubfield() {
    return new CountContext(
        CountMethod.AUTO,
        workers,
        share -> progress.accept(0.99 * share),
        random.nextLong(),
        prime -> false);
  }

  /** Returns the context of a count that is a small part of this one's work. */
  public CountContext withoutProgress() {
    return new CountContext(
        CountMethod.AUTO, workers, share -> {}, random.nextLong(), prime -> false);
  }

  /** Tells whether the caller wants no count when this prime divides the order. */
  public boolean abortsAt(int prime) {
    return unwanted.test(prime);
  }
}
