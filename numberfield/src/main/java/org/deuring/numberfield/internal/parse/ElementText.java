package org.deuring.numberfield.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.parse.dialect.Dialects;
import org.deuring.numberfield.internal.parse.dialect.Written;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.Place;
import org.deuring.numberfield.internal.parse.grammar.PlainScanner;
import org.deuring.numberfield.internal.parse.value.ElementEvaluator;
import org.jspecify.annotations.Nullable;

/** Reads elements of a number field, which may be given or follow from the text. */
public final class ElementText {
  private ElementText() {}

  public static NumberFieldElement element(@Nullable NumberField given, String text) {
    if (text.indexOf(',') >= 0 && text.indexOf('[') < 0 && text.indexOf('(') < 0) {
      throw new Place(text, text.indexOf(','))
          .error(
              "a comma is unclear in a number: leave it out, or put brackets around coordinates");
    }
    NumberField field = given == null ? NumberField.rationals() : given;
    RationalPolynomial plain = scanner(field.generatorName(), text).wholePolynomial();
    if (plain != null && plain.degree() < field.degree()) {
      return field.element(plain);
    }
    Written written = Dialects.numbers(text);
    return evaluator(given, written).expressionOrCoordinates(written.value());
  }

  /** Reads one element, or a list of them. */
  public static List<NumberFieldElement> elements(@Nullable NumberField given, String text) {
    List<NumberFieldElement> plain = plainList(given, text);
    if (plain != null) {
      return plain;
    }
    Written written = Dialects.numbers(text);
    Node node = written.value();
    List<Node> items = node.is(Kind.LIST) ? node.parts() : List.of(node);
    return items.stream().map(evaluator(given, written)::expressionOrCoordinates).toList();
  }

  private static ElementEvaluator evaluator(@Nullable NumberField given, Written written) {
    return new ElementEvaluator(
        FieldText.settle(given, written.fields(), written.value()), written.value());
  }

  /** Returns null unless the text is a list as programs print it. */
  static @Nullable List<NumberFieldElement> plainList(@Nullable NumberField given, String text) {
    NumberField field = given == null ? NumberField.rationals() : given;
    List<RationalPolynomial> items = scanner(field.generatorName(), text).wholeList();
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

  static PlainScanner scanner(String generatorName, String text) {
    boolean open = generatorName.equals("x") && text.indexOf('x') < 0;
    return new PlainScanner(text, open ? "a" : generatorName);
  }
}
