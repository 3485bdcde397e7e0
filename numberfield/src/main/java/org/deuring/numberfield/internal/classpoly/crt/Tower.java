package org.deuring.numberfield.internal.classpoly.crt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;

/**
 * A class polynomial in two steps, after A. Enge and F. Morain. Let coset c of a subgroup have the
 * polynomial U_c(X) and the trace y_c. Then V = ∏(Y − y_c) and W = Σ U_c(X)·V(Y)/(Y − y_c) have
 * integer coefficients, and at a simple root y of V, W(X, y)/V′(y) is one of the U_c.
 *
 * <p>The coefficients lie in one list: those of V, and then those of W by rising degree in Y. Each
 * polynomial in X lacks its leading term, which is V′(Y) in all.
 */
public final class Tower {
  private final int cosets;
  private final int degree;
  private final List<BigInteger> coefficients;

  Tower(int cosets, int degree, List<BigInteger> coefficients) {
    this.cosets = cosets;
    this.degree = degree;
    this.coefficients = coefficients;
  }

  static int length(Cosets cosets) {
    return cosets.count * (cosets.degree() + 1);
  }

  /** Takes the roots coset after coset, and returns the list modulo their prime. */
  static double[] image(PrimeField field, double[] roots, int degree) {
    RootProducts products = new RootProducts(field);
    double[][] factors = products.of(roots, degree);
    int cosets = factors.length;
    double[] traces = new double[cosets];
    for (int c = 0; c < cosets; c++) {
      traces[c] = -factors[c][degree - 1];
    }
    double[] base = products.of(traces, cosets)[0];
    double[] image = new double[cosets * (degree + 1)];
    System.arraycopy(base, 0, image, 0, cosets);
    // Horner's rule gives the coefficients of each V/(Y − y_c), from the top.
    double[] quotients = new double[cosets];
    double[] row = new double[degree];
    for (int i = cosets - 1; i >= 0; i--) {
      Arrays.fill(row, 0);
      for (int c = 0; c < cosets; c++) {
        quotients[c] =
            i == cosets - 1 ? 1 : field.tight(field.times(quotients[c], traces[c]) + base[i + 1]);
        field.lanes.scaleAddInto(row, factors[c], quotients[c], row, degree);
      }
      field.lanes.reduceInto(row, row, degree);
      System.arraycopy(row, 0, image, cosets + i * degree, degree);
    }
    return image;
  }

  /** Returns the whole polynomial, where there is one coset. */
  IntegerPolynomial whole() {
    return monic(coefficients.subList(1, coefficients.size()));
  }

  /** Returns V. */
  public Poly base(FiniteField field) {
    return monic(coefficients.subList(0, cosets)).over(field);
  }

  /** Returns the U_c of a simple root of V. */
  public IntegerPolynomial factorAt(FieldElement y) {
    FiniteField field = y.field();
    Poly sum = field.polynomials().zero();
    for (int i = cosets - 1; i >= 0; i--) {
      int from = cosets + i * degree;
      sum =
          sum.times(y)
              .plus(field.polynomials().ofIntegers(coefficients.subList(from, from + degree)));
    }
    Poly lower = sum.times(base(field).derivative().evaluate(y).inverse());
    List<BigInteger> factor = new ArrayList<>();
    for (int k = 0; k < degree; k++) {
      factor.add(lower.coefficient(k).toBigInteger());
    }
    return monic(factor);
  }

  private static IntegerPolynomial monic(List<BigInteger> lower) {
    List<BigInteger> all = new ArrayList<>(lower);
    all.add(BigInteger.ONE);
    return IntegerPolynomial.of(all);
  }
}
