package org.deuring.cli.batch;

import org.deuring.cli.output.Status;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What the user is told about a row or a run that has no answer.
 *
 * @param ofInput whether the input is the cause, so that nothing is lost
 */
public record Failure(Status status, String message, boolean ofInput) {
  static final Failure INTERRUPTED =
      new Failure(Status.INVALID, "the run was interrupted before this row was finished", false);

  /** Adds what the row had found when it was stopped. */
  public Failure noting(@Nullable String note) {
    return note == null ? this : new Failure(status, message + "; " + note, ofInput);
  }

  public static Failure of(Throwable problem) {
    if (problem instanceof InvalidInputException) {
      return new Failure(Status.INVALID, String.valueOf(problem.getMessage()), true);
    }
    if (problem instanceof OutOfMemoryError) {
      long doubled = (Runtime.getRuntime().maxMemory() >> 29) + 1;
      return new Failure(
          Status.INVALID,
          "out of memory: allow more, as in JAVA_OPTS=-Xmx" + doubled + "g, or fewer --threads",
          false);
    }
    StackTraceElement[] trace = problem.getStackTrace();
    return new Failure(
        Status.INTERNAL_ERROR,
        "internal error, please report it: "
            + problem
            + (trace.length > 0 ? " at " + trace[0] : ""),
        false);
  }
}
