package org.deuring.cli.command;

import java.util.concurrent.atomic.AtomicInteger;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.FiniteCurveCells;
import org.deuring.cli.input.Row;
import org.deuring.montgomery.IntegerFactors;
import org.deuring.poly.FiniteField;

/**
 * Loads the incubating Vector API for the commands that gain from it. The usual flag would print a
 * warning on every run, so the launcher opens the JDK's own way to load a module late instead.
 */
public final class VectorApi {
  /**
   * Below this, one count ends before the Vector API has paid for its compilation. Whole runs with
   * and without {@code --input} tie at 245 bits on one thread, and at 285 on two.
   */
  private static final int SINGLE_RUN_BITS = 270;

  private static final int BINARY_DEGREE = 500;

  /** So many steps of a search for factors take about as long as loading it does. */
  private static final int FACTORING_STEPS = 200;

  private static final AtomicInteger factoringSteps = new AtomicInteger();
  private static volatile boolean tried;

  private VectorApi() {}

  /** Loads it if a row's field is long enough for that to pay, in a single run or in a long one. */
  public static void loadFor(Row row, boolean longRun) {
    if (!tried && FiniteCurveCells.isLarge(row, longRun ? Long.SIZE : SINGLE_RUN_BITS)) {
      load();
    }
  }

  /**
   * Loads it for a batch over a binary field whose lifts take transforms. Reading one takes none.
   */
  public static void loadFor(FiniteField field) {
    if (!tried && field.degree() >= BINARY_DEGREE && !field.order().testBit(0)) {
      load();
    }
  }

  /**
   * Returns the options for a row's factoring, which load it once a run has searched for a while.
   */
  static IntegerFactors factoring(int effort, Resources.Share share) {
    return IntegerFactors.standard()
        .withEffort(effort)
        .withExecutor(share.executor(), share.threads())
        .withProgress(
            done -> {
              if (!tried && factoringSteps.incrementAndGet() == FACTORING_STEPS) {
                load();
              }
              share.progress(done);
            });
  }

  public static void load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException unavailable) {
      // The plain kernels give the same results.
    }
    tried = true;
  }
}
