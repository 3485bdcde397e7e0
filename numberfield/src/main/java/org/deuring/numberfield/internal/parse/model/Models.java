package org.deuring.numberfield.internal.parse.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.internal.parse.grammar.Names;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.Place;
import org.deuring.numberfield.internal.parse.value.FormEvaluator;
import org.deuring.numberfield.internal.parse.value.FormEvaluator.Monomial;
import org.deuring.numberfield.internal.parse.value.Scalars;
import org.jspecify.annotations.Nullable;

/** Reads a list, an equation or a bare cubic as the coefficients of a curve, over any field. */
public final class Models<T> {
  public static final String EXPECTED = "expected [a1,a2,a3,a4,a6], [A,B] or an equation";

  /** More than any model has, so that a curve of higher genus is told what is read. */
  private static final int MAX_DEGREE = 12;

  private static final String SHAPES =
      "this is neither a Weierstrass equation of degree 3,"
          + " c*y^2 + a1*x*y + a3*y = d*x^3 + a2*x^2 + a4*x + a6,"
          + " nor an Edwards one, a*x^2 + b*y^2 = c + d*x^2*y^2";

  private final Supplier<Scalars<T>> evaluators;
  private final Scalars<T> field;

  private Models(Supplier<Scalars<T>> evaluators) {
    this.evaluators = evaluators;
    field = evaluators.get();
  }

  /** Each way to read the names takes a fresh evaluator. */
  public static <T> List<T> coefficients(Node curve, Supplier<Scalars<T>> evaluators) {
    return new Models<>(evaluators).read(curve);
  }

  private List<T> read(Node curve) {
    if (curve.is(Kind.LIST) && !isPairOfPolynomials(curve)) {
      return curve.parts().stream().map(field::expressionOrCoordinates).toList();
    }
    Node node = Variables.separate(curve, name -> field.declared(name) != null);
    if (node.is(Kind.EQUATION)) {
      return equation(node);
    }
    if (node.is(Kind.CALL)) {
      var unused = field.evaluate(node); // It names the function that is not read.
    }
    if (!node.names().containsKey("x") || node.names().containsKey("y")) {
      throw node.place().error(EXPECTED);
    }
    return equation(hyperelliptic(node));
  }

  /** smalljac's [f, h], where x cannot be the generator. */
  private boolean isPairOfPolynomials(Node list) {
    return list.parts().size() == 2
        && list.part(0).names().containsKey("x")
        && !field.isOpen()
        && field.declared("x") == null;
  }

  /** Returns y² = f for a polynomial, and y² + h·y = f for a pair. */
  private static Node hyperelliptic(Node node) {
    Place place = node.place();
    Node y = Node.name("y", place);
    Node factor = node.is(Kind.LIST) ? Node.of(Kind.SUM, place, List.of(y, node.part(1))) : y;
    Node left = Node.of(Kind.PRODUCT, place, List.of(factor, y));
    return Node.of(Kind.EQUATION, place, List.of(left, node.is(Kind.LIST) ? node.part(0) : node));
  }

  private List<T> equation(Node equation) {
    Set<String> names = equation.names().keySet();
    if (names.contains("x") && names.contains("y")) {
      boolean projective = names.contains("z") && field.declared("z") == null;
      return required(equation, projective ? List.of("x", "y", "z") : List.of("x", "y"));
    }
    List<String> free = new ArrayList<>(names);
    free.removeIf(name -> field.declared(name) != null || Names.isConstant(name));
    if (free.size() == 3 && field.isOpen()) {
      return withOpenGenerator(equation, free);
    }
    if (free.size() != 2 && free.size() != 3) {
      throw equation
          .place()
          .error(
              "an equation needs two variables, or three if it is homogeneous, not " + free.size());
    }
    return required(equation, free);
  }

  /** Three names may be projective coordinates, or any one may be the generator. */
  private List<T> withOpenGenerator(Node equation, List<String> free) {
    List<T> found = null;
    String reading = "";
    for (int generator = -1; generator < free.size(); generator++) {
      List<String> variables = new ArrayList<>(free);
      String role = generator < 0 ? "no name" : variables.remove(generator);
      List<T> model;
      try {
        model = model(equation, variables);
      } catch (InvalidInputException notThisReading) {
        model = null;
      }
      if (model != null && found != null) {
        throw equation
            .place()
            .error(
                reading
                    + " or "
                    + role
                    + " may be the generator: write the field's polynomial in its name");
      }
      found = model == null ? found : model;
      reading = model == null ? reading : role;
    }
    if (found == null) {
      throw equation.place().error(SHAPES);
    }
    return found;
  }

  private List<T> required(Node equation, List<String> variables) {
    List<T> model = model(equation, variables);
    if (model == null) {
      throw equation.place().error(SHAPES);
    }
    return model;
  }

  /** Tries the variables in each role, the given order first. All give the same curve. */
  private @Nullable List<T> model(Node equation, List<String> variables) {
    Scalars<T> scalars = evaluators.get();
    Map<Monomial, T> form = new FormEvaluator<>(scalars, variables, MAX_DEGREE).form(equation);
    int count = variables.size();
    if (count == 3 && form.keySet().stream().mapToInt(Monomial::degree).distinct().count() > 1) {
      throw equation
          .place()
          .error(
              "an equation in "
                  + String.join(", ", variables)
                  + " must be homogeneous; if one is the generator, write the field's polynomial in it");
    }
    for (int x = 0; x < count; x++) {
      for (int y = 0; y < count; y++) {
        List<T> model =
            x == y
                ? null
                : new Shapes<>(affine(form, x, y), scalars, equation.place()).coefficients();
        if (model != null) {
          return model;
        }
      }
    }
    return null;
  }

  private static <T> Map<Monomial, T> affine(Map<Monomial, T> form, int x, int y) {
    Map<Monomial, T> affine = new HashMap<>();
    form.forEach(
        (term, c) -> {
          int[] exponents = {term.x(), term.y(), term.z()};
          affine.put(new Monomial(exponents[x], exponents[y], 0), c);
        });
    return affine;
  }
}
