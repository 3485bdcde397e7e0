package org.deuring.schoof.internal.sea;

import java.util.List;
import java.util.function.Supplier;
import org.deuring.schoof.internal.search.TraceResidues;

/**
 * A computation that narrows the trace modulo a power of one prime.
 *
 * @param cost its expected time, in the units of {@link Costs}
 * @param bits by how many bits it is expected to shorten the list of candidates
 */
public record TraceTask(double cost, double bits, Supplier<Outcome> work) {
  /**
   * What was learnt, which replaces what was known for that prime, and what could be tried next.
   */
  public record Outcome(List<TraceResidues> residues, List<TraceTask> followUps) {
    static final Outcome NOTHING = new Outcome(List.of(), List.of());

    static Outcome of(TraceResidues residues) {
      return new Outcome(List.of(residues), List.of());
    }

    Outcome then(TraceTask next) {
      return new Outcome(residues, List.of(next));
    }
  }
}
