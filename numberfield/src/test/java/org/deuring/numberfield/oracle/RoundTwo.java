package org.deuring.numberfield.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.local.Subspace;
import org.deuring.numberfield.oracle.ResidueAlgebra.Krylov;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;

/**
 * The oracle for the OM algorithm: the primes above p in the field of a monic polynomial T. Where
 * Dedekind's criterion shows that p does not divide the index, they are read off T mod p. Otherwise
 * Round 2 finds an order that is maximal at p, and Buchmann and Lenstra's method splits its residue
 * algebra. No discriminant is factored, or even computed.
 */
public final class RoundTwo {
  private final ResidueAlgebra algebra;
  private final SplittableRandom random = new SplittableRandom(0);

  private RoundTwo(ResidueAlgebra algebra) {
    this.algebra = algebra;
  }

  public static List<OrderPrime> primesAbove(IntegerPolynomial monic, FiniteField field) {
    List<Poly.Factor> factors = monic.over(field).factor().factors();
    return isMaximal(monic, factors)
        ? factors.stream().map(factor -> fromFactor(monic, factor)).toList()
        : new RoundTwo(maximalAlgebra(monic, field)).primes();
  }

  /** Returns the least order above Z[θ] that is maximal at p. */
  public static Order maximalOrder(IntegerPolynomial monic, FiniteField field) {
    return isMaximal(monic, monic.over(field).factor().factors())
        ? Order.ofPowers(monic)
        : maximalAlgebra(monic, field).order;
  }

  /** Dedekind's criterion: for no repeated factor g is T ≡ 0 modulo (p², g). */
  private static boolean isMaximal(IntegerPolynomial monic, List<Poly.Factor> factors) {
    return factors.stream()
        .noneMatch(f -> f.multiplicity() > 1 && vanishesTwice(monic, f.factor()));
  }

  private static boolean vanishesTwice(IntegerPolynomial monic, Poly g) {
    BigInteger square = g.field().order().pow(2);
    return RationalPolynomial.of(monic.mod(square))
        .divide(RationalPolynomial.of(Order.lift(g)))
        .remainder()
        .numerator()
        .mod(square)
        .isZero();
  }

  private static OrderPrime fromFactor(IntegerPolynomial monic, Poly.Factor factor) {
    Poly g = factor.factor();
    BigInteger p = g.field().order();
    IntegerPolynomial generator =
        g.degree() == monic.degree() ? IntegerPolynomial.constant(p) : Order.lift(g);
    return new OrderPrime(
        Order.ofPowers(monic),
        factor.multiplicity(),
        RationalPolynomial.of(generator),
        RationalPolynomial.of(Order.lift(monic.over(g.field()).quotient(g)), p),
        g);
  }

  private static ResidueAlgebra maximalAlgebra(IntegerPolynomial monic, FiniteField field) {
    for (Order order = Order.ofPowers(monic); ; ) {
      ResidueAlgebra algebra = new ResidueAlgebra(order, field);
      Subspace multipliers = algebra.multipliers(algebra.radical());
      if (multipliers.basis().size() == 0) {
        return algebra;
      }
      order = order.withQuotientsByPrime(multipliers.basis());
    }
  }

  private List<OrderPrime> primes() {
    List<Subspace> ideals = maximalIdeals();
    return ideals.stream().map(ideal -> describe(ideal, ideals)).toList();
  }

  /** Elements with x^p = x are constant in each residue field, and together tell them all apart. */
  private List<Subspace> maximalIdeals() {
    Subspace radical = algebra.radical();
    List<Poly> moved = new ArrayList<>();
    for (Poly x : algebra.basis()) {
      moved.add(radical.reduce(algebra.frobenius.get(x.degree()).minus(x)));
    }
    List<Subspace> ideals = List.of(radical);
    for (Poly fixed : Subspaces.kernel(moved).basis()) {
      if (!radical.reduce(fixed).isZero()) {
        List<Subspace> finer = new ArrayList<>();
        for (Subspace ideal : ideals) {
          for (FieldElement value : algebra.krylov(fixed, ideal).minimalPolynomial().roots()) {
            finer.add(
                Subspaces.sum(
                    ideal, algebra.multiples(fixed.minus(algebra.vectors().constant(value)))));
          }
        }
        ideals = finer;
      }
    }
    return ideals;
  }

  private OrderPrime describe(Subspace ideal, List<Subspace> all) {
    Order order = algebra.order;
    int f = algebra.degree - ideal.basis().size();
    Krylov primitive;
    do {
      primitive = algebra.krylov(algebra.vectors().random(algebra.degree, random), ideal);
    } while (primitive.minimalPolynomial().degree() < f);

    RationalPolynomial p = RationalPolynomial.of(IntegerPolynomial.constant(algebra.field.order()));
    RationalPolynomial divider = order.element(annihilator(ideal)).divide(p).quotient();

    int e = 0;
    for (RationalPolynomial x = order.multiply(p, divider);
        order.coordinates(x).isPresent();
        x = order.multiply(x, divider)) {
      e++;
    }
    Poly generator =
        generator(ideal, all, e == 1 ? algebra.vectors().zero() : uniformiser(ideal, divider));
    return new OrderPrime(
        order,
        e,
        generator.isZero() ? p : order.element(generator),
        divider,
        primitive.minimalPolynomial());
  }

  /** Returns a non-zero element of O/pO whose product with the ideal is zero. */
  private Poly annihilator(Subspace ideal) {
    List<Poly> candidates = algebra.basis();
    for (Poly generator : ideal.basis()) {
      List<Poly> byGenerator = algebra.multiples(generator);
      List<Poly> before = candidates;
      candidates =
          Subspaces.kernel(before.stream().map(x -> ResidueAlgebra.apply(byGenerator, x)).toList())
              .basis()
              .stream()
              .map(combination -> ResidueAlgebra.apply(before, combination))
              .toList();
    }
    return candidates.get(0);
  }

  private Poly uniformiser(Subspace ideal, RationalPolynomial divider) {
    Order order = algebra.order;
    RationalPolynomial square = order.multiply(divider, divider);
    return ideal.basis().stream()
        .filter(x -> order.coordinates(order.multiply(order.element(x), square)).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** With ε ≡ 1 here and 0 at the other primes, u·ε + (1 − ε)² is like u here and a unit there. */
  private Poly generator(Subspace ideal, List<Subspace> all, Poly uniformiser) {
    Poly selector = algebra.vectors().one();
    for (Subspace other : all) {
      for (Poly x :
          other.basis().stream().filter(x -> !ideal.reduce(x).isZero()).limit(1).toList()) {
        selector = algebra.multiply(selector, x);
      }
    }
    BigInteger norm = algebra.field.order().pow(algebra.degree - ideal.basis().size());
    selector = algebra.power(selector, norm.subtract(BigInteger.ONE));
    Poly complement = algebra.vectors().one().minus(selector);
    return algebra.multiply(uniformiser, selector).plus(algebra.multiply(complement, complement));
  }
}
