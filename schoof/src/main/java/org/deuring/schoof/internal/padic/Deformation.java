package org.deuring.schoof.internal.padic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.runtime.internal.Workers;
import org.deuring.schoof.internal.padic.RowConvolver.Factor;
import org.deuring.schoof.internal.search.CountContext;

/**
 * Dwork's deformation method, for p ≥ 5: the trace of the curve with j = 1/t is that of the product
 * of the n conjugates of {@link FrobeniusSeries}'s matrix, at the root of unity above t. Its time
 * is linear in p. It is prepared for one field, and safe to share.
 */
final class Deformation {
  private final UnramifiedRing ring;
  private final Radix radix;
  private final FrobeniusSeries series;
  private final double[][][] numerators;

  /** σ^k(x), for the k that the leading bits of n spell, but for n itself. */
  private final List<double[][]> conjugates = new ArrayList<>();

  Deformation(FiniteField field, int wanted, Workers workers) {
    int n = field.degree();
    radix = new Radix(field.characteristic().intValueExact(), n, wanted);
    ring =
        new UnramifiedRing(
            field, radix, UnramifiedRing.lift(field.modulus(), n + 1, radix), radix.rows);
    series = new FrobeniusSeries(radix);
    numerators = series.numerators(series.length, workers);
    UnramifiedRing shared = ring.on(workers);
    double[][] conjugate = frobeniusOfX(shared, radix.precision);
    conjugates.add(conjugate);
    for (int bit = Integer.highestOneBit(n) / 2; bit > 1; bit /= 2) {
      conjugate = substitution(shared, conjugate, 1).evaluate(conjugate, radix.rows);
      if ((n & bit) != 0) {
        conjugate = substitution(shared, conjugates.get(0), 1).evaluate(conjugate, radix.rows);
      }
      conjugates.add(conjugate);
    }
  }

  private PowerTable substitution(UnramifiedRing ring, double[][] image, int uses) {
    return new PowerTable(ring, image, 0, ring.degree, uses, radix.rows);
  }

  /** Returns the root of the modulus near x^p, by Newton's iteration. */
  private double[][] frobeniusOfX(UnramifiedRing ring, int precision) {
    if (precision == 1) {
      return ring.lift(ring.field.generator().power(radix.p));
    }
    int known = radix.half(precision);
    int rows = radix.rows(precision);
    double[][] root = frobeniusOfX(ring, known);
    PowerTable powers = new PowerTable(ring, root, 0, ring.degree + 1, 2, rows);
    double[][] overSlope =
        ring.inverse(powers.evaluate(ring.derivative(), radix.rows(known)), known);
    return radix.plus(
        root, -1, ring.multiply(powers.evaluate(ring.modulus, rows), overSlope, rows), rows);
  }

  /**
   * Returns the trace of {@link Weierstrass#withJInvariant} in Z_p, for j other than 0 and 1728.
   */
  BigInteger trace(FieldElement j, CountContext context) {
    UnramifiedRing shared = ring.on(context.workers);
    // Each p-th power gains a digit. It also passes to a conjugate curve, which has the same trace.
    double[][] t = ring.lift(j.inverse());
    for (int precision = 2; precision <= radix.precision; precision++) {
      t = shared.power(t, radix.p, radix.rows(precision));
    }
    context.progress.accept(0.2);
    double[][][] matrix = matrixAt(shared, t, context.workers);
    int n = ring.degree;
    PowerTable once = substitution(shared, conjugates.get(0), 4 * Integer.bitCount(n));
    double[][][] product = matrix;
    for (int step = 0, bit = Integer.highestOneBit(n) / 2; bit > 0; step++, bit /= 2) {
      context.progress.accept(0.5 + 0.5 * step / conjugates.size());
      PowerTable across = step == 0 ? once : substitution(shared, conjugates.get(step), 4);
      product = times(shared, product, evaluate(across, product, context.workers));
      if ((n & bit) != 0) {
        product = times(shared, matrix, evaluate(once, product, context.workers));
      }
    }
    return radix.get(radix.plus(product[0], 1, product[3], radix.rows), 0);
  }

  private double[][][] matrixAt(UnramifiedRing ring, double[][] t, Workers workers) {
    int rows = radix.rows;
    double[][] z = radix.plus(ring.constant(1), -1728, ring.power(t, radix.p, rows), rows);
    Factor scale =
        ring.prepare(ring.power(ring.inverse(z, radix.precision), series.poleOrder, rows), rows);
    double[][][] matrix =
        evaluate(new PowerTable(ring, t, 0, series.length, 4, rows), numerators, workers);
    Arrays.setAll(matrix, e -> ring.multiply(matrix[e], scale, rows));
    return matrix;
  }

  private double[][][] evaluate(PowerTable powers, double[][][] entries, Workers workers) {
    double[][][] out = new double[4][][];
    workers.forEach(4, e -> out[e] = powers.evaluate(entries[e], radix.rows));
    return out;
  }

  private double[][][] times(UnramifiedRing ring, double[][][] a, double[][][] b) {
    Factor[] left = new Factor[4];
    Factor[] right = new Factor[4];
    Arrays.setAll(left, e -> ring.prepare(a[e], radix.rows));
    Arrays.setAll(right, e -> ring.prepare(b[e], radix.rows));
    double[][][] out = new double[4][][];
    Arrays.setAll(
        out,
        e ->
            ring.sumOfProducts(
                new Factor[] {left[e & 2], left[e | 1]},
                new Factor[] {right[e & 1], right[e | 2]},
                radix.rows));
    return out;
  }
}
