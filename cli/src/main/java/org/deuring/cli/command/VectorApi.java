package org.deuring.cli.command;

import org.deuring.cli.cells.FiniteCurveCells;
import org.deuring.cli.input.Row;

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

  private static volatile boolean tried;

  private VectorApi() {}

  /** Loads it if a row's field is long enough for that to pay, in a single run or in a long one. */
  public static void loadFor(Row row, boolean longRun) {
    if (!tried && FiniteCurveCells.isLarge(row, longRun ? Long.SIZE : SINGLE_RUN_BITS)) {
      load();
    }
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
