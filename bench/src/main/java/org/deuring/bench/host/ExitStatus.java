package org.deuring.bench.host;

/** How the command ends, apart from 0. */
public final class ExitStatus {
  /** A slowdown, a loop that is not vectorised, or answers that differ. */
  public static final int FOUND_FAULT = 1;

  public static final int COULD_NOT_RUN = 2;

  private ExitStatus() {}
}
