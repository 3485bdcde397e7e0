package org.deuring.numberfield.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.parse.Node.Kind;
import org.jspecify.annotations.Nullable;

/** Reads elements of a number field, and curves over it. */
public final class ElementText {
  private ElementText() {}

  public static NumberFieldElement element(NumberField field, String text) {
    if (text.indexOf(',') >= 0 && text.indexOf('[') < 0 && text.indexOf('(') < 0) {
      throw new Place(text, text.indexOf(','))
          .error(
              "a comma is unclear in a number: leave it out, or put brackets around coordinates");
    }
    RationalPolynomial plain = scanner(field, text).wholePolynomial();
    return plain != null && plain.degree() < field.degree()
        ? field.element(plain)
        : new ElementEvaluator(field).expressionOrCoordinates(Parser.parse(text));
  }

  /** Reads a list of elements, or a Weierstrass equation as [a1, a2, a3, a4, a6]. */
  public static List<NumberFieldElement> coefficients(NumberField field, String text) {
    List<NumberFieldElement> plain = plainList(field, text);
    if (plain != null) {
      return plain;
    }
    Node node = Parser.parse(text);
    if (node.kind() == Kind.EQUATION) {
      return new WeierstrassEvaluator(field).coefficients(node);
    }
    if (node.kind() != Kind.LIST) {
      throw node.place().error("expected [a1,a2,a3,a4,a6], [A,B] or an equation");
    }
    return items(field, node);
  }

  public static List<NumberFieldElement> elements(NumberField field, String text) {
    return items(field, Parser.parse(text));
  }

  private static List<NumberFieldElement> items(NumberField field, Node node) {
    List<Node> items = node.kind() == Kind.LIST ? node.parts() : List.of(node);
    return items.stream().map(new ElementEvaluator(field)::expressionOrCoordinates).toList();
  }

  /** Returns the field of the first {@code Mod(value, polynomial)} in the text, or else Q. */
  public static NumberField impliedField(String text) {
    Node mod = text.contains("Mod") ? firstMod(Parser.parse(text)) : null;
    if (mod == null) {
      return NumberField.rationals();
    }
    PolynomialText modulus = PolynomialText.of(mod.part(1));
    if (modulus.polynomial().degree() < 1) {
      throw mod.part(1).place().error("a number field needs a polynomial as its modulus");
    }
    return NumberField.of(modulus.polynomial().primitivePart(), modulus.variable());
  }

  private static @Nullable Node firstMod(Node node) {
    Node found = node.kind() == Kind.MOD ? node : null;
    for (int i = 0; found == null && i < node.parts().size(); i++) {
      found = firstMod(node.part(i));
    }
    return found;
  }

  private static @Nullable List<NumberFieldElement> plainList(NumberField field, String text) {
    List<RationalPolynomial> items = scanner(field, text).wholeList();
    if (items == null) {
      return null;
    }
    List<NumberFieldElement> elements = new ArrayList<>(items.size());
    for (RationalPolynomial item : items) {
      if (item.degree() >= field.degree()) {
        return null; // Reducing it is subject to the limits.
      }
      elements.add(field.element(item));
    }
    return elements;
  }

  private static PlainScanner scanner(NumberField field, String text) {
    String name = field.generatorName();
    return new PlainScanner(text, name.equals("x") && text.indexOf('x') < 0 ? "a" : name);
  }
}
