package org.deuring.numberfield.internal.parse.value;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deuring.numberfield.internal.parse.grammar.Evaluator;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.Place;

/** Evaluates in up to three variables over a field. A form is its non-zero terms. */
public final class FormEvaluator<T> extends Evaluator<Map<FormEvaluator.Monomial, T>> {
  /** The exponents of the three variables. */
  public record Monomial(int x, int y, int z) {
    public static final Monomial ONE = new Monomial(0, 0, 0);

    public int degree() {
      return x + y + z;
    }
  }

  private final Scalars<T> scalars;
  private final List<String> variables;
  private final int maxDegree;

  public FormEvaluator(Scalars<T> scalars, List<String> variables, int maxDegree) {
    this.scalars = scalars;
    this.variables = variables;
    this.maxDegree = maxDegree;
  }

  /** Evaluates an expression, or the difference of the sides of an equation. */
  public Map<Monomial, T> form(Node node) {
    return node.is(Kind.EQUATION)
        ? minus(evaluate(node.part(0)), evaluate(node.part(1)))
        : evaluate(node);
  }

  private Map<Monomial, T> constant(T c) {
    return scalars.isZero(c) ? Map.of() : Map.of(Monomial.ONE, c);
  }

  private boolean isConstant(Node node) {
    return Collections.disjoint(node.names().keySet(), variables);
  }

  @Override
  public Map<Monomial, T> number(BigInteger value) {
    return constant(scalars.number(value));
  }

  @Override
  public Map<Monomial, T> hexadecimal(Node node) {
    return constant(scalars.hexadecimal(node));
  }

  @Override
  public Map<Monomial, T> name(Node node) {
    int axis = variables.indexOf(node.name());
    return axis < 0
        ? constant(scalars.name(node))
        : Map.of(
            new Monomial(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0),
            scalars.number(BigInteger.ONE));
  }

  @Override
  public Map<Monomial, T> product(Node node) {
    return isConstant(node) ? constant(scalars.product(node)) : super.product(node);
  }

  @Override
  public Map<Monomial, T> power(Node node) {
    return isConstant(node.part(0)) ? constant(scalars.power(node)) : super.power(node);
  }

  @Override
  public Map<Monomial, T> other(Node node) {
    return constant(scalars.other(node));
  }

  @Override
  public Map<Monomial, T> plus(Map<Monomial, T> f, Map<Monomial, T> g) {
    Map<Monomial, T> sum = new HashMap<>(f);
    g.forEach((monomial, c) -> sum.merge(monomial, c, scalars::plus));
    sum.values().removeIf(scalars::isZero);
    return sum;
  }

  @Override
  public Map<Monomial, T> negate(Map<Monomial, T> f) {
    Map<Monomial, T> negated = new HashMap<>(f);
    negated.replaceAll((monomial, c) -> scalars.negate(c));
    return negated;
  }

  @Override
  public Map<Monomial, T> times(Map<Monomial, T> f, Map<Monomial, T> g, Place place) {
    Map<Monomial, T> product = new HashMap<>();
    for (Map.Entry<Monomial, T> left : f.entrySet()) {
      for (Map.Entry<Monomial, T> right : g.entrySet()) {
        Monomial u = left.getKey();
        Monomial v = right.getKey();
        if (u.degree() + v.degree() > maxDegree) {
          throw place.error("the degree is past the limit of " + maxDegree);
        }
        product.merge(
            new Monomial(u.x + v.x, u.y + v.y, u.z + v.z),
            scalars.times(left.getValue(), right.getValue(), place),
            scalars::plus);
      }
    }
    product.values().removeIf(scalars::isZero);
    return product;
  }

  @Override
  public Map<Monomial, T> divide(Map<Monomial, T> f, Map<Monomial, T> g, Place place) {
    if (!Set.of(Monomial.ONE).containsAll(g.keySet())) {
      throw place.error("an equation can be divided only by a constant");
    }
    T divisor = g.getOrDefault(Monomial.ONE, scalars.number(BigInteger.ZERO));
    return times(
        f, constant(scalars.divide(scalars.number(BigInteger.ONE), divisor, place)), place);
  }

  @Override
  public int bits(Map<Monomial, T> f) {
    return f.values().stream().mapToInt(scalars::bits).max().orElse(0);
  }
}
