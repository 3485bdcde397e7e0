package org.deuring.numberfield.internal.parse;

import java.math.BigInteger;
import java.util.Set;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.internal.parse.Node.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates in a number field. A field written in x leaves its generator's name open, as in Sage
 * and the LMFDB: the first name met is taken for it.
 */
final class ElementEvaluator extends Evaluator<NumberFieldElement> {
  /** Names that mean a number of their own, and so are never guessed to be the generator. */
  private static final Set<String> CONSTANTS = Set.of("i", "I", "pi", "Pi", "π");

  private final NumberField field;
  private @Nullable String generator;

  ElementEvaluator(NumberField field) {
    this.field = field;
    generator = field.generatorName().equalsIgnoreCase("x") ? null : field.generatorName();
  }

  boolean isGenerator(String name) {
    return name.equals(generator);
  }

  @Override
  NumberFieldElement number(BigInteger value) {
    return field.element(value);
  }

  @Override
  NumberFieldElement name(Node node) {
    NumberFieldElement root = field.generator();
    if (generator == null && root.isZero()) {
      throw node.place().error("the name " + node.name() + " means nothing over Q: give a field");
    }
    if (generator == null && mayNameGenerator(node.name())) {
      generator = node.name();
    }
    if (!isGenerator(node.name())) {
      throw node.place()
          .error(
              "unknown name "
                  + node.name()
                  + (generator == null ? "" : ": the field's generator is " + generator));
    }
    return root;
  }

  private boolean mayNameGenerator(String name) {
    NumberFieldElement root = field.generator();
    return !CONSTANTS.contains(name)
        || (name.equalsIgnoreCase("i") && root.times(root).equals(field.element(-1)));
  }

  @Override
  NumberFieldElement other(Node node) {
    if (node.kind() != Kind.MOD) {
      return super.other(node);
    }
    // Both arguments are in Mod's own variable.
    PolynomialEvaluator polynomials = new PolynomialEvaluator();
    if (!polynomials.evaluate(node.part(1)).primitivePart().equals(field.polynomial())) {
      throw node.part(1).place().error("this modulus is not the field's polynomial");
    }
    return field.element(polynomials.evaluate(node.part(0)));
  }

  /** Evaluates an expression, or a list of coordinates in the power basis. */
  NumberFieldElement expressionOrCoordinates(Node node) {
    if (node.kind() != Kind.LIST) {
      return evaluate(node);
    }
    if (node.parts().size() != field.degree()) {
      throw node.place()
          .error(node.parts().size() + " coordinates for a field of degree " + field.degree());
    }
    return field.element(new PolynomialEvaluator().expressionOrList(node));
  }

  @Override
  NumberFieldElement plus(NumberFieldElement x, NumberFieldElement y) {
    return x.plus(y);
  }

  @Override
  NumberFieldElement negate(NumberFieldElement x) {
    return x.negate();
  }

  @Override
  NumberFieldElement times(NumberFieldElement x, NumberFieldElement y, Place place) {
    requireRoom(x.polynomial(), y.polynomial(), place);
    return x.times(y);
  }

  @Override
  NumberFieldElement divide(NumberFieldElement x, NumberFieldElement y, Place place) {
    if (y.isZero()) {
      throw place.error("division by zero");
    }
    return x.dividedBy(y);
  }

  @Override
  int bits(NumberFieldElement x) {
    return bitsOf(x.polynomial());
  }
}
