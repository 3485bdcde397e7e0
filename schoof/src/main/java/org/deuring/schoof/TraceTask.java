package org.deuring.schoof;

import java.util.List;
import java.util.function.Supplier;

/**
 * A computation that narrows the trace modulo a power of one prime.
 *
 * @param cost its expected time, in the units of {@link Costs}
 * @param bits by how many bits it is expected to shorten the list of candidates
 */
record TraceTask(double cost, double bits, Supplier<Outcome> work) {
  /**
   * What was learnt, which replaces what was known for that prime, and what could be tried next.
   */
  record Outcome(List<TraceResidues> residues, List<TraceTask> followUps) {
    static final Outcome NOTHING = new Outcome(List.of(), List.of());

    static Outcome of(TraceResidues residues) {
      return new Outcome(List.of(residues), List.of());
    }

    Outcome then(TraceTask next) {
      return new Outcome(residues, List.of(next));
    }
  }

  double costPerBit() {
    return cost / bits;
  }

  static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }
}
