package org.deuring.cli.output;

/**
 * How some rows went.
 *
 * @param answered whether any has an answer
 * @param intact false if a result was lost or cut short by something other than its input
 */
public record Outcome(Status status, boolean answered, boolean intact) {
  public static final Outcome NO_ROWS = new Outcome(Status.ANSWERED, false, true);
  public static final Outcome ANSWERED = new Outcome(Status.ANSWERED, true, true);

  public Outcome and(Outcome other) {
    Status worse = status.worse(other.status);
    return worse == status && (answered || !other.answered) && (!intact || other.intact)
        ? this
        : new Outcome(worse, answered || other.answered, intact && other.intact);
  }
}
