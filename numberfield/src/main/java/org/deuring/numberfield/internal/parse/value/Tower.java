package org.deuring.numberfield.internal.parse.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.NumberFieldPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.field.FieldImages;
import org.deuring.numberfield.internal.parse.grammar.Names;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Place;
import org.deuring.numberfield.internal.parse.value.FormEvaluator.Monomial;

/**
 * Builds an absolute field one root at a time. With θ the generator so far and y the new root, the
 * next generator is y + kθ for the least k ≥ 0 that generates. Certificates depend on that choice.
 */
public final class Tower {
  static final int MAX_DEGREE = 256;

  /** What the generator is called where it is none of the roots. */
  private static final String GENERATOR = "gen";

  private NumberField field = NumberField.rationals();
  private final Map<String, NumberFieldElement> roots = new LinkedHashMap<>();

  Tower() {}

  /**
   * Returns the field of polynomials that each bring one new variable.
   *
   * @param names those of the roots, or none if they are the variables
   */
  public static NumberField of(List<Node> polynomials, List<String> names) {
    Tower tower = new Tower();
    for (int i = 0; i < polynomials.size(); i++) {
      Node polynomial = polynomials.get(i);
      String variable = tower.newVariable(polynomial);
      String name = names.isEmpty() ? variable : names.get(i);
      if (tower.roots.containsKey(name)) {
        throw polynomial.place().error("the name " + name + " is given to two roots");
      }
      tower.adjoin(name, tower.evaluate(polynomial, variable), polynomial.place());
    }
    return tower.finish();
  }

  private String newVariable(Node polynomial) {
    List<String> fresh = new ArrayList<>(polynomial.names().keySet());
    fresh.removeAll(roots.keySet());
    if (fresh.size() > 1) {
      fresh.removeIf(Names::isConstant);
    }
    if (fresh.size() != 1) {
      throw polynomial.place().error("each polynomial of a tower must bring one new name");
    }
    return fresh.get(0);
  }

  private NumberFieldPolynomial evaluate(Node polynomial, String variable) {
    NumberField base = field.withNames(roots.isEmpty() ? "x" : GENERATOR, roots);
    Map<Monomial, NumberFieldElement> terms =
        new FormEvaluator<>(new ElementEvaluator(base, polynomial), List.of(variable), MAX_DEGREE)
            .form(polynomial);
    List<NumberFieldElement> coefficients = new ArrayList<>();
    for (int i = 0; i <= MAX_DEGREE; i++) {
      coefficients.add(terms.getOrDefault(new Monomial(i, 0, 0), base.zero()));
    }
    return NumberFieldPolynomial.of(base, coefficients);
  }

  void adjoin(String name, IntegerPolynomial f, Place place) {
    adjoin(name, NumberFieldPolynomial.of(field, f), place);
  }

  private void adjoin(String name, NumberFieldPolynomial given, Place place) {
    if (given.degree() < 1) {
      throw place.error("the polynomial is constant, so it defines no field");
    }
    if (!roots.isEmpty() && field.degree() * given.degree() > MAX_DEGREE) {
      throw place.error(
          "the degree of the field is past the limit of " + MAX_DEGREE + " for a tower");
    }
    NumberFieldPolynomial f = given.monic();
    if (f.gcd(f.derivative()).degree() > 0) {
      throw reducible(place);
    }
    for (long k = 0; ; k++) {
      IntegerPolynomial norm = FieldImages.norm(f.translate(field.generator().times(-k)));
      if (norm.gcd(norm.derivative()).degree() == 0) {
        moveTo(absolute(norm, place), f, k, name);
        return;
      }
    }
  }

  /** A square-free norm is irreducible exactly when the polynomial is. */
  private NumberField absolute(IntegerPolynomial norm, Place place) {
    try {
      return NumberField.of(norm, GENERATOR);
    } catch (InvalidInputException e) {
      throw reducible(place);
    }
  }

  private InvalidInputException reducible(Place place) {
    return place.error(
        "this polynomial is reducible over "
            + (roots.isEmpty() ? "Q" : "the field of those before it"));
  }

  /** In the new field, θ is the one common root of its own polynomial and of f(γ − kX). */
  private void moveTo(NumberField next, NumberFieldPolynomial f, long k, String name) {
    NumberFieldPolynomial line =
        NumberFieldPolynomial.of(next, List.of(next.generator(), next.element(-k)));
    NumberFieldPolynomial image = NumberFieldPolynomial.of(next, List.of());
    for (int i = f.degree(); i >= 0; i--) {
      image = image.times(line).plus(lift(f.coefficient(i).polynomial(), next));
    }
    NumberFieldElement theta =
        NumberFieldPolynomial.of(next, field.polynomial()).gcd(image).coefficient(0).negate();
    NumberFieldPolynomial atTheta = NumberFieldPolynomial.of(next, List.of(theta));
    roots.replaceAll(
        (known, root) -> lift(root.polynomial(), next).compose(atTheta).coefficient(0));
    roots.put(name, next.generator().minus(theta.times(k)));
    field = next;
  }

  private static NumberFieldPolynomial lift(RationalPolynomial f, NumberField to) {
    NumberFieldElement denominator = to.element(f.denominator());
    return NumberFieldPolynomial.of(
        to,
        f.numerator().coefficients().stream()
            .map(c -> to.element(c).dividedBy(denominator))
            .toList());
  }

  /** Returns the field with its roots named. Its generator takes the name of a root that it is. */
  NumberField finish() {
    String name = GENERATOR;
    while (roots.containsKey(name)) {
      name += "0";
    }
    for (Map.Entry<String, NumberFieldElement> root : roots.entrySet()) {
      String plain = root.getKey().equals("sqrt(-1)") ? "i" : root.getKey().replaceAll("[()]", "");
      if (root.getValue().equals(field.generator()) && plain.matches("\\p{L}[\\p{L}0-9_]{0,15}")) {
        name = plain;
      }
    }
    return field.withNames(name, roots);
  }
}
