package org.deuring.schoof.internal.padic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;

/**
 * The canonical lift in a {@link WordRing}, for the fields that are too small for {@link
 * CanonicalLift}'s transforms. It is prepared for one field, and safe to share.
 *
 * <p>With τ the inverse of Frobenius, {@link LiftEquation}'s equation reads X + D(1/X) = τJ(X). So
 * Newton's step δ has δ = c + A·τδ, where c is the error over 1 + dD/dX, and A is τJ′(X) over the
 * same. As p divides A, each substitution gains a digit. Substituting the equation into itself
 * gives one for τ² that gains two, and so on. The powers of τ are tables.
 */
final class WordLift {
  /** Doubling costs two substitutions, so it pays while more than this many are left. */
  private static final int SUBSTITUTIONS = 5;

  private final LiftEquation equation;
  private final WordRadix radix;
  private final WordRing ring;

  /** τ, τ², τ⁴, … */
  private final List<WordPowers> automorphisms = new CopyOnWriteArrayList<>();

  /** J(X) − p^s/X and its derivative. */
  private final Series polynomial;

  private final Series slope;

  /** In 1/X: D, 1 + dD/dX, and the derivative of p^s/X. */
  private final Series dual;

  private final Series dualSlope;
  private final Series poleSlope;
  private final long[][] logarithm;

  /** A polynomial over Z_p, whose last terms vanish at low precision. */
  private final class Series {
    private final long[][] digits;
    private final int[] valuations;

    Series(BigInteger... terms) {
      digits = radix.of(terms);
      valuations = new int[terms.length];
      for (int k = 0; k < terms.length; k++) {
        valuations[k] = equation.valuation(terms[k]);
      }
    }

    int degree(int precision) {
      int degree = valuations.length - 1;
      while (degree > 0 && valuations[degree] >= precision) {
        degree--;
      }
      return degree;
    }

    long[][] at(WordPowers powers, int precision) {
      return powers.evaluate(digits, degree(precision) + 1, radix.rows(precision));
    }
  }

  /** Takes the greatest length of a table. Longer ones spare products in each count. */
  WordLift(FiniteField field, LiftEquation equation, int longestBlock) {
    this.equation = equation;
    radix = radix(field, equation);
    ring = new WordRing(field, radix);
    BigInteger[] terms = equation.polynomial(1, false);
    polynomial = new Series(terms);
    slope = new Series(Arrays.copyOfRange(equation.polynomial(1, true), 1, terms.length));
    dual = new Series(equation.polynomial(equation.level, false));
    BigInteger[] derivative = new BigInteger[terms.length + 1];
    BigInteger[] scaled = equation.polynomial(equation.level, true);
    for (int k = 0; k < derivative.length; k++) {
      derivative[k] = k == 0 ? BigInteger.ONE : scaled[k - 1].negate();
    }
    dualSlope = new Series(derivative);
    poleSlope = new Series(BigInteger.ZERO, BigInteger.ZERO, BigInteger.valueOf(-equation.level));
    logarithm = radix.of(equation.logarithm);

    FieldElement root = field.generator().power(field.order().divide(field.characteristic()));
    long[][] image = ring.root(root, equation.precision);
    int block = block(longestBlock);
    automorphisms.add(new WordPowers(ring, image, block, radix.rows));
    int gain = gain(equation.precision);
    for (int level = 0; gain > SUBSTITUTIONS << level; level++) {
      image = conjugate(image, level, radix.rows(gain));
      automorphisms.add(new WordPowers(ring, image, block, radix.rows(gain)));
    }
  }

  private int block(int longest) {
    return (ring.degree - 2) / ((ring.degree - 2) / longest + 1) + 1;
  }

  /** Extends the tables. Counts that are under way may go on with either. */
  void lengthenTables(int longestBlock) {
    automorphisms.replaceAll(powers -> powers.upTo(block(longestBlock)));
  }

  /** Sums in a table of powers have at most n terms, or p + 2 for a polynomial in X. */
  static WordRadix radix(FiniteField field, LiftEquation equation) {
    int terms = Math.max(field.degree(), equation.p + 2) + 1;
    return new WordRadix(equation.p, terms, equation.precision);
  }

  /**
   * Returns what Newton's last step towards a precision adds. For p = 2 a second row would triple
   * the cost of solving for the step, and hold less than the first.
   */
  private int gain(int precision) {
    return radix.p == 2 ? Math.min(precision / 2, Long.SIZE) : precision / 2;
  }

  /** Applies τ^(2^level). */
  private long[][] conjugate(long[][] a, int level, int rows) {
    return automorphisms.get(level).evaluate(a, ring.degree, rows);
  }

  /** Returns the argument of {@link LiftEquation#trace}, for the X that reduces to this one. */
  BigInteger logOfNorm(FieldElement start) {
    Iteration iteration = new Iteration(start);
    int precision = equation.precision;
    iteration.reach(precision);
    int rows = radix.rows;
    long[][] root = conjugate(ring.power(iteration.x, radix.p, rows), 0, rows);
    long[][] ratio = ring.multiply(root, iteration.inverse(precision), rows);
    long[][] y = radix.plus(ratio, -1, WordRing.ONE, rows);
    int terms = logarithm[0].length;
    return ring.trace(
        powers(y, terms - 1, rows).evaluate(logarithm, terms, equation.closeness, rows));
  }

  private WordPowers powers(long[][] x, int degree, int rows) {
    int block = degree <= SUBSTITUTIONS ? Math.max(1, degree) : (int) Math.sqrt(degree) + 1;
    return new WordPowers(ring, x, block, rows);
  }

  /** Solves δ = constant + factor·τδ, for a factor that p divides, until δ has gained so much. */
  private long[][] solve(long[][] factor, long[][] constant, int gain, int rows) {
    long[][] a = factor;
    long[][] c = constant;
    int level = 0;
    for (; gain > SUBSTITUTIONS << level; level++) {
      c = radix.plus(c, 1, ring.multiply(a, conjugate(c, level, rows), rows), rows);
      a = ring.multiply(a, conjugate(a, level, rows), rows);
    }
    long[][] step = c;
    for (int known = 1 << level; known < gain; known += 1 << level) {
      int kept = radix.rows(Math.min(gain, known + (1 << level)));
      long[][] image = conjugate(step, level, radix.rows(known));
      step = radix.plus(c, 1, ring.multiply(a, image, kept), kept);
    }
    return step;
  }

  /** Newton's iteration for X. It improves two inverses only as far as they matter. */
  private final class Iteration {
    private long[][] x;
    private long[][] inverse;
    private int inverted = 1;
    private long[][] slopeInverse = WordRadix.zeros(1, ring.degree);
    private int slopeInverted = equation.levelValuation;

    Iteration(FieldElement start) {
      x = ring.lift(start);
      inverse = ring.lift(start.inverse());
      slopeInverse[0][0] = 1;
    }

    long[][] inverse(int precision) {
      inverse = ring.inverse(x, inverse, inverted, precision);
      inverted = Math.max(inverted, precision);
      return inverse;
    }

    void reach(int precision) {
      if (precision == 1) {
        return;
      }
      int gain = gain(precision);
      int known = precision - gain;
      reach(known);
      int rows = radix.rows(precision);
      int gainRows = radix.rows(gain);
      x = radix.resized(x, rows);
      WordPowers powers = powers(x, radix.p, rows);
      // Every term in 1/X is a multiple of p^s.
      WordPowers inversePowers =
          powers(
              inverse(precision - equation.levelValuation),
              Math.max(
                  dual.degree(precision), Math.max(dualSlope.degree(gain), poleSlope.degree(gain))),
              rows);
      long[][] j = radix.plus(polynomial.at(powers, precision), equation.level, inverse, rows);
      long[][] dualJ = radix.plus(dual.at(inversePowers, precision), 1, x, rows);
      long[][] error = radix.plus(conjugate(j, 0, rows), -1, dualJ, rows);

      // In a single row, dividing the error by p^known would save nothing.
      int shift = rows == 1 ? 0 : known;
      long[][] step = shift == 0 ? error : radix.dividedByPower(error, shift, gainRows);
      if (gain > 1) {
        long[][] jSlope =
            radix.plus(slope.at(powers, gain), 1, poleSlope.at(inversePowers, gain), gainRows);
        long[][] factor = conjugate(jSlope, 0, gainRows);
        if (dualSlope.degree(gain) > 0) {
          slopeInverse =
              ring.inverse(dualSlope.at(inversePowers, gain), slopeInverse, slopeInverted, gain);
          slopeInverted = gain;
          factor = ring.multiply(factor, slopeInverse, gainRows);
          step = ring.multiply(step, slopeInverse, gainRows);
        }
        step = solve(factor, step, gain, gainRows);
      }
      x = radix.plus(x, 1, shift == 0 ? step : radix.timesPower(step, shift, rows), rows);
      inverted = Math.min(inverted, known);
    }
  }
}
