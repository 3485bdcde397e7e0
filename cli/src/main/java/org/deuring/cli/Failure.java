package org.deuring.cli;

import org.deuring.montgomery.InvalidInputException;

/** What the user is told about an exception. */
record Failure(Status status, String message) {
  static Failure of(Throwable problem) {
    if (problem instanceof InvalidInputException) {
      return new Failure(Status.INVALID, String.valueOf(problem.getMessage()));
    }
    if (problem instanceof OutOfMemoryError) {
      return new Failure(
          Status.INVALID, "out of memory: allow more, as in JAVA_OPTS=-Xmx8g, or fewer --threads");
    }
    StackTraceElement[] trace = problem.getStackTrace();
    return new Failure(
        Status.INTERNAL_ERROR,
        "internal error, please report it: "
            + problem
            + (trace.length > 0 ? " at " + trace[0] : ""));
  }
}
