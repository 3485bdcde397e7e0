package org.deuring.numberfield.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.local.Subspace;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyRing;
import org.deuring.runtime.internal.Interrupts;

/**
 * O/pO for an {@link Order} O, by its multiplication table. Elements are vectors of coordinates.
 */
final class ResidueAlgebra {
  final Order order;
  final FiniteField field;
  final int degree;

  /** The coordinates of each product of basis elements, modulo p² and modulo p. */
  private final IntegerPolynomial[][] liftedTable;

  private final Poly[][] table;

  /** The p-th power of each basis element. */
  final List<Poly> frobenius;

  ResidueAlgebra(Order order, FiniteField field) {
    this.order = order;
    this.field = field;
    degree = order.degree();
    liftedTable = new IntegerPolynomial[degree][degree];
    table = new Poly[degree][degree];
    List<RationalPolynomial> basis = basis().stream().map(order::element).toList();
    for (int i = 0; i < degree; i++) {
      Interrupts.check();
      for (int j = 0; j <= i; j++) {
        liftedTable[i][j] =
            order
                .coordinates(order.multiply(basis.get(i), basis.get(j)))
                .orElseThrow()
                .mod(field.order().pow(2));
        liftedTable[j][i] = liftedTable[i][j];
        table[i][j] = liftedTable[i][j].over(field);
        table[j][i] = table[i][j];
      }
    }
    frobenius = basis().stream().map(x -> power(x, field.order())).toList();
  }

  PolyRing vectors() {
    return field.polynomials();
  }

  List<Poly> basis() {
    return IntStream.range(0, degree).mapToObj(i -> vectors().one().shift(i)).toList();
  }

  /** Applies the linear map that sends the basis to these rows. */
  static Poly apply(List<Poly> rows, Poly x) {
    Poly sum = x.ring().zero();
    for (int i = 0; i <= x.degree(); i++) {
      sum = x.coefficient(i).isZero() ? sum : sum.plus(rows.get(i).times(x.coefficient(i)));
    }
    return sum;
  }

  /** Returns x times each basis element, which span the ideal of x. */
  List<Poly> multiples(Poly x) {
    List<Poly> rows = new ArrayList<>();
    for (Poly[] row : table) {
      rows.add(apply(List.of(row), x));
    }
    return rows;
  }

  Poly multiply(Poly x, Poly y) {
    return apply(multiples(x), y);
  }

  Poly power(Poly x, BigInteger exponent) {
    List<Poly> byX = multiples(x);
    Poly result = x;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      result = multiply(result, result);
      result = exponent.testBit(bit) ? apply(byX, result) : result;
    }
    return result;
  }

  /** Returns the nilpotent elements: those that a high enough power of Frobenius kills. */
  Subspace radical() {
    List<Poly> rows = frobenius;
    for (double reach = field.order().doubleValue();
        reach < degree;
        reach *= field.order().doubleValue()) {
      rows = rows.stream().map(row -> apply(frobenius, row)).toList();
    }
    return Subspaces.kernel(rows);
  }

  /**
   * Returns the x with x·I ⊂ p·I, for the ideal I of O above the radical. Divided by p they make a
   * larger order, and there are none exactly when O is maximal at p (Pohst and Zassenhaus).
   */
  Subspace multipliers(Subspace radical) {
    BigInteger p = field.order();
    IntegerPolynomial[] ideal = new IntegerPolynomial[degree];
    for (int k = 0; k < degree; k++) {
      ideal[k] = IntegerPolynomial.constant(p).shift(k);
    }
    radical.basis().forEach(row -> ideal[row.degree()] = Order.lift(row));
    // Each generator of I cuts the candidates down, and p·1 leaves only the radical.
    List<Poly> candidates = radical.basis();
    for (int g = degree - 1; g >= 0 && !candidates.isEmpty(); g--) {
      Interrupts.check();
      List<Poly> images = new ArrayList<>();
      for (IntegerPolynomial[] row : liftedTable) {
        IntegerPolynomial product = IntegerPolynomial.of();
        for (int k = 0; k <= g; k++) {
          product = product.plus(row[k].times(ideal[g].coefficient(k)));
        }
        images.add(coordinatesIn(ideal, product).over(field));
      }
      List<Poly> before = candidates;
      candidates =
          Subspaces.kernel(before.stream().map(x -> apply(images, x)).toList()).basis().stream()
              .map(combination -> apply(before, combination))
              .toList();
    }
    return Subspace.spannedBy(candidates);
  }

  private static IntegerPolynomial coordinatesIn(
      IntegerPolynomial[] triangular, IntegerPolynomial x) {
    BigInteger[] coordinates = new BigInteger[triangular.length];
    IntegerPolynomial rest = x;
    for (int k = triangular.length - 1; k >= 0; k--) {
      coordinates[k] = rest.coefficient(k).divide(triangular[k].leadingCoefficient());
      rest = rest.minus(triangular[k].times(coordinates[k]));
    }
    return IntegerPolynomial.of(List.of(coordinates));
  }

  /** Returns the minimal polynomial of x modulo an ideal, and the powers of x below its degree. */
  Krylov krylov(Poly x, Subspace ideal) {
    List<Poly> byX = multiples(x);
    List<Poly> powers = new ArrayList<>(List.of(ideal.reduce(vectors().one())));
    while (powers.size() <= degree - ideal.basis().size()) {
      powers.add(ideal.reduce(apply(byX, powers.get(powers.size() - 1))));
    }
    Poly minimal = Subspaces.kernel(powers).basis().get(0);
    return new Krylov(minimal, powers.subList(0, minimal.degree()));
  }

  record Krylov(Poly minimalPolynomial, List<Poly> powers) {}
}
