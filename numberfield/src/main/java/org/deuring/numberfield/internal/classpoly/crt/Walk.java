package org.deuring.numberfield.internal.classpoly.crt;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.deuring.numberfield.internal.classpoly.crt.ClassGroup.Generator;
import org.deuring.numberfield.internal.classpoly.crt.ModularEquation.Reduced;
import org.deuring.numberfield.internal.classpoly.crt.WalkPlan.Path;
import org.deuring.numberfield.internal.classpoly.crt.WalkPlan.Step;
import org.deuring.numberfield.internal.classpoly.crt.WalkPlan.Wave;
import org.deuring.runtime.internal.Interrupts;

/**
 * Runs a {@link WalkPlan} modulo one prime p = t² + v²·m. The only rational isogenies of a degree
 * prime to v and to the conductor are those of the class group.
 */
final class Walk {
  private final WalkPlan plan;
  private final Map<Integer, Reduced> equations = new HashMap<>();
  private final PrimeField field;
  private final CommonRoots common;
  private final double[] found = new double[CommonRoots.LANES];

  Walk(WalkPlan plan, IntFunction<ModularEquation> overIntegers, PrimeField field) {
    this.plan = plan;
    int greatest = 0;
    for (Generator generator : plan.generators) {
      equations.put(generator.norm(), overIntegers.apply(generator.norm()).modulo(field.p));
      greatest = Math.max(greatest, generator.norm() + 1);
    }
    this.field = field;
    common = new CommonRoots(field, greatest);
  }

  /**
   * Fills in each class's root from that of the identity. Returns false if a step has no single
   * answer, which shows that the first root belongs to another order.
   */
  boolean fill(double[] roots) {
    for (Step step : plan.steps) {
      Interrupts.check();
      if (!(step instanceof Path path ? follow(path, roots) : spread((Wave) step, roots))) {
        return false;
      }
    }
    return true;
  }

  private Reduced equation(int norm) {
    return Objects.requireNonNull(equations.get(norm));
  }

  private boolean follow(Path path, double[] roots) {
    Reduced equation = equation(path.norm());
    int[] classes = path.classes();
    boolean ends = path.end() != WalkPlan.EITHER_WAY;
    double[] values = new double[classes.length + (ends ? 2 : 1)];
    values[0] = roots[0];
    for (double neighbour : field.roots(equation.at(roots[0]))) {
      values[1] = neighbour;
      for (int i = 2; i < values.length; i++) {
        double[] both = field.roots(equation.at(values[i - 1]));
        if (both.length != 2) {
          return false;
        }
        values[i] = both[0] == values[i - 2] ? both[1] : both[0];
      }
      if (!ends || values[values.length - 1] == roots[path.end()]) {
        for (int i = 0; i < classes.length; i++) {
          roots[classes[i]] = values[i + 1];
        }
        return true;
      }
    }
    return false;
  }

  private boolean spread(Wave wave, double[] roots) {
    Reduced low = equation(wave.lowNorm());
    Reduced high = equation(wave.highNorm());
    int size = wave.targets().size();
    for (int from = 0; from < size; from += found.length) {
      int count = Math.min(found.length, size - from);
      for (int i = 0; i < count; i++) {
        common.lowArguments[i] = roots[wave.low().get(from + i)];
        common.highArguments[i] = roots[wave.high().get(from + i)];
      }
      common.solveInto(found, low, high, count);
      for (int i = 0; i < count; i++) {
        if (Double.isNaN(found[i])) {
          double[] alone =
              field.roots(high.at(common.highArguments[i]), low.at(common.lowArguments[i]));
          if (alone.length != 1) {
            return false;
          }
          found[i] = alone[0];
        }
        roots[wave.targets().get(from + i)] = found[i];
      }
    }
    return true;
  }
}
