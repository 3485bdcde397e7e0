package org.deuring.numberfield.internal.classpoly.crt;

import java.util.Arrays;
import java.util.List;
import org.deuring.numberfield.internal.classpoly.crt.ClassGroup.Generator;
import org.jspecify.annotations.Nullable;

/**
 * Two classes with α^a = β^b for positive a and b, where that class is not its own inverse. So a
 * walk can tell β from its inverse, once it has chosen a direction for α.
 */
record Relation(Generator alpha, int a, Generator beta, int b, double nanoseconds) {
  /** Returns the relation among these that gives the cheapest walk, if there is one. */
  static @Nullable Relation cheapest(List<Generator> generators, int exponent) {
    Relation best = null;
    for (int i = 0; i < generators.size(); i++) {
      Generator alpha = generators.get(i);
      int[] logarithms = new int[alpha.forward().length];
      Arrays.fill(logarithms, -1);
      int order = 0;
      for (int x = 0; logarithms[x] < 0; x = alpha.forward()[x]) {
        logarithms[x] = order++;
      }
      for (Generator beta : generators.subList(i + 1, generators.size())) {
        Relation found = shortest(alpha, order, logarithms, beta, exponent);
        if (found != null && (best == null || found.nanoseconds < best.nanoseconds)) {
          best = found;
        }
      }
    }
    return best;
  }

  /** Tells whether a class and these two's neighbours of it have no second neighbour in common. */
  static boolean areIndependent(Generator first, Generator second) {
    int square = first.power(2);
    return square == 0 || (square != second.power(2) && square != second.power(-2));
  }

  private static @Nullable Relation shortest(
      Generator alpha, int order, int[] logarithms, Generator beta, int exponent) {
    if (!areIndependent(alpha, beta)) {
      return null;
    }
    // Half of the walks try β the wrong way first.
    double stepA = Costs.pathStep(alpha.norm());
    double stepB = 1.5 * Costs.pathStep(beta.norm());
    double least = Double.POSITIVE_INFINITY;
    int bestLogarithm = 0;
    int bestB = 0;
    int index = 0;
    for (int b = 1, x = beta.forward()[0]; x != 0 && b * stepB < least; b++) {
      int logarithm = logarithms[x];
      index = index == 0 && logarithm >= 0 ? b : index;
      double cost = Math.min(logarithm, order - logarithm) * stepA + b * stepB;
      if (logarithm > 0 && 2 * logarithm != order && cost < least) {
        least = cost;
        bestLogarithm = logarithm;
        bestB = b;
      }
      x = beta.forward()[x];
    }
    if (bestB == 0) {
      return null;
    }
    int a = Math.min(bestLogarithm, order - bestLogarithm);
    // What is known spreads as a strip, whose two edges have about min(a, b) corners each.
    double waves = (double) order * index / Math.min(a, bestB);
    double nanoseconds =
        least
            + waves * Costs.wave(alpha.norm(), beta.norm(), exponent)
            + logarithms.length * Costs.commonRoot(alpha.norm(), beta.norm(), exponent);
    return new Relation(alpha, a, a == bestLogarithm ? beta : beta.inverse(), bestB, nanoseconds);
  }
}
