package org.deuring.numberfield.internal.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.internal.parse.Node.Kind;

/** Reads an equation in x and y, or a homogeneous one in x, y and z, as a Weierstrass model. */
final class WeierstrassEvaluator
    extends Evaluator<Map<WeierstrassEvaluator.Monomial, NumberFieldElement>> {
  record Monomial(int x, int y, int z) {
    int degree() {
      return x + y + z;
    }
  }

  private static final Monomial ONE = new Monomial(0, 0, 0);
  private static final Monomial Y_SQUARED = new Monomial(0, 2, 0);
  private static final Monomial X_CUBED = new Monomial(3, 0, 0);

  /** The monomials of a1, a2, a3, a4 and a6. */
  private static final List<Monomial> LOWER =
      List.of(
          new Monomial(1, 1, 0),
          new Monomial(2, 0, 0),
          new Monomial(0, 1, 0),
          new Monomial(1, 0, 0),
          ONE);

  private final NumberField field;
  private final ElementEvaluator elements;

  WeierstrassEvaluator(NumberField field) {
    this.field = field;
    elements = new ElementEvaluator(field);
  }

  /** Returns [a1, a2, a3, a4, a6]. */
  List<NumberFieldElement> coefficients(Node equation) {
    Place place = equation.place();
    Map<Monomial, NumberFieldElement> form =
        affine(plus(evaluate(equation.part(0)), negate(evaluate(equation.part(1)))), place);
    NumberFieldElement scale = form.remove(Y_SQUARED);
    NumberFieldElement cubic = form.remove(X_CUBED);
    if (scale == null || cubic == null || !Set.copyOf(LOWER).containsAll(form.keySet())) {
      throw place.error("this is not of the form y^2 + a1*x*y + a3*y = x^3 + a2*x^2 + a4*x + a6");
    }
    if (!scale.plus(cubic).isZero()) {
      throw place.error("y^2 and x^3 must have equal coefficients, on opposite sides");
    }
    List<NumberFieldElement> coefficients = new ArrayList<>();
    for (Monomial monomial : LOWER) {
      coefficients.add(
          form.getOrDefault(monomial, field.element(0)).dividedBy(monomial.y > 0 ? scale : cubic));
    }
    return coefficients;
  }

  private static Map<Monomial, NumberFieldElement> affine(
      Map<Monomial, NumberFieldElement> form, Place place) {
    boolean projective = form.keySet().stream().anyMatch(monomial -> monomial.z > 0);
    Map<Monomial, NumberFieldElement> affine = new HashMap<>();
    form.forEach(
        (monomial, c) -> {
          if (projective && monomial.degree() != 3) {
            throw place.error(
                "an equation in z must be a homogeneous cubic; if z is the generator,"
                    + " write the field's polynomial in z");
          }
          affine.put(new Monomial(monomial.x, monomial.y, 0), c);
        });
    return affine;
  }

  private static Map<Monomial, NumberFieldElement> constant(NumberFieldElement c) {
    return c.isZero() ? Map.of() : Map.of(ONE, c);
  }

  @Override
  Map<Monomial, NumberFieldElement> number(BigInteger value) {
    return constant(elements.number(value));
  }

  @Override
  Map<Monomial, NumberFieldElement> name(Node node) {
    List<Node> factors = split(node);
    if (factors.size() > 1) {
      return evaluate(Node.of(Kind.PRODUCT, node.place(), factors));
    }
    int axis = node.name().length() == 1 ? axis(node.name().charAt(0)) : -1;
    if (axis < 0) {
      return constant(elements.name(node));
    }
    return Map.of(
        new Monomial(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0), field.element(1));
  }

  /** In {@code ax^2} the power belongs to x alone. */
  @Override
  Map<Monomial, NumberFieldElement> power(Node node) {
    Node base = node.part(0);
    boolean bare = base.kind() == Kind.NAME && base.place().equals(node.place());
    List<Node> factors = bare ? split(base) : List.of();
    if (factors.size() < 2) {
      return super.power(node);
    }
    Map<Monomial, NumberFieldElement> last = power(evaluate(factors.get(1)), node);
    return times(evaluate(factors.get(0)), last, node.place());
  }

  /** Takes a trailing coordinate off a name that is a product, such as {@code axy}. */
  private List<Node> split(Node node) {
    String name = node.name();
    int last = name.length() - 1;
    if (last == 0 || last > 16 || elements.isGenerator(name) || axis(name.charAt(last)) < 0) {
      return List.of(node);
    }
    return List.of(
        new Node(Kind.NAME, node.place(), node.value(), name.substring(0, last), List.of()),
        new Node(Kind.NAME, node.place(), node.value(), name.substring(last), List.of()));
  }

  private int axis(char letter) {
    int axis = "xyz".indexOf(Character.toLowerCase(letter));
    return axis == 2 && elements.isGenerator(String.valueOf(letter)) ? -1 : axis;
  }

  @Override
  Map<Monomial, NumberFieldElement> other(Node node) {
    return constant(elements.other(node));
  }

  @Override
  Map<Monomial, NumberFieldElement> plus(
      Map<Monomial, NumberFieldElement> f, Map<Monomial, NumberFieldElement> g) {
    Map<Monomial, NumberFieldElement> sum = new HashMap<>(f);
    g.forEach((monomial, c) -> sum.merge(monomial, c, NumberFieldElement::plus));
    sum.values().removeIf(NumberFieldElement::isZero);
    return sum;
  }

  @Override
  Map<Monomial, NumberFieldElement> negate(Map<Monomial, NumberFieldElement> f) {
    Map<Monomial, NumberFieldElement> negated = new HashMap<>(f);
    negated.replaceAll((monomial, c) -> c.negate());
    return negated;
  }

  @Override
  Map<Monomial, NumberFieldElement> times(
      Map<Monomial, NumberFieldElement> f, Map<Monomial, NumberFieldElement> g, Place place) {
    Map<Monomial, NumberFieldElement> product = Map.of();
    for (Map.Entry<Monomial, NumberFieldElement> left : f.entrySet()) {
      for (Map.Entry<Monomial, NumberFieldElement> right : g.entrySet()) {
        Monomial u = left.getKey();
        Monomial v = right.getKey();
        if (u.degree() + v.degree() > 3) {
          throw place.error("a Weierstrass equation has degree 3");
        }
        NumberFieldElement c = elements.times(left.getValue(), right.getValue(), place);
        product = plus(product, Map.of(new Monomial(u.x + v.x, u.y + v.y, u.z + v.z), c));
      }
    }
    return product;
  }

  @Override
  Map<Monomial, NumberFieldElement> divide(
      Map<Monomial, NumberFieldElement> f, Map<Monomial, NumberFieldElement> g, Place place) {
    if (!Set.of(ONE).containsAll(g.keySet())) {
      throw place.error("an equation can be divided only by a constant");
    }
    NumberFieldElement divisor = g.getOrDefault(ONE, field.element(0));
    return times(f, constant(elements.divide(field.element(1), divisor, place)), place);
  }

  @Override
  int bits(Map<Monomial, NumberFieldElement> f) {
    return f.values().stream().mapToInt(elements::bits).max().orElse(0);
  }
}
