package org.deuring.schoof.internal.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Which sets of residues {@link MatchAndSort} should use, and how many candidates that leaves. A
 * set pays only while the modulus is smaller than the Hasse interval, so the sparsest come first.
 */
public record SearchPlan(List<TraceResidues> exact, List<TraceResidues> sets, double candidates) {
  public static SearchPlan of(double intervalLength, Collection<TraceResidues> known) {
    List<TraceResidues> exact = new ArrayList<>();
    List<TraceResidues> sets = new ArrayList<>();
    double range = intervalLength;
    for (TraceResidues residues : known) {
      (residues.isExact() ? exact : sets).add(residues);
      range /= residues.isExact() ? residues.modulus() : 1;
    }
    sets.sort(
        Comparator.comparingDouble(set -> Math.log(set.values().length) / Math.log(set.modulus())));
    double fewest = range + 1;
    int used = 0;
    double combinations = 1;
    for (int i = 0; i < sets.size(); i++) {
      combinations *= sets.get(i).values().length;
      range /= sets.get(i).modulus();
      // Sums are not reduced, so each set widens the range by up to one modulus.
      double candidates = combinations * (range + 0.8 * (i + 1) + 1);
      if (candidates < fewest) {
        fewest = candidates;
        used = i + 1;
      }
    }
    return new SearchPlan(exact, sets.subList(0, used), fewest);
  }
}
