package org.deuring.numberfield.internal.parse;

import java.util.List;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.internal.parse.dialect.Dialects;
import org.deuring.numberfield.internal.parse.dialect.FieldClause;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Adjoined;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Named;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Polynomials;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Residues;
import org.deuring.numberfield.internal.parse.grammar.Names;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.Place;
import org.deuring.numberfield.internal.parse.grammar.PolynomialEvaluator;
import org.deuring.numberfield.internal.parse.value.Cyclotomic;
import org.deuring.numberfield.internal.parse.value.ElementEvaluator;
import org.deuring.numberfield.internal.parse.value.ImpliedField;
import org.deuring.numberfield.internal.parse.value.Tower;
import org.jspecify.annotations.Nullable;

/** Reads number fields, and finds the one that a curve or a number lies in. */
public final class FieldText {
  private FieldText() {}

  public static NumberField parse(String text) {
    PolynomialText plain = PolynomialText.plain(text);
    return plain != null ? of(plain, plain.variable()) : of(Dialects.field(text));
  }

  /**
   * Returns the field that is given, or that the text defines, or else that its roots generate. If
   * there are several, they must agree, and the text's own names are used.
   */
  static NumberField settle(@Nullable NumberField given, List<FieldClause> clauses, Node value) {
    NumberField field = given;
    for (FieldClause clause : clauses) {
      boolean weak = clause instanceof Residues residues && residues.p() == null;
      if (!(clause instanceof Named) && !(weak && field != null)) {
        NumberField named = of(clause);
        if (field != null && !named.equals(field)) {
          throw new InvalidInputException(
              "the text names the field "
                  + brief(named)
                  + ", but "
                  + brief(field)
                  + " is given too");
        }
        field = named;
      }
    }
    for (FieldClause clause : clauses) {
      if (clause instanceof Named named && field != null) {
        named.requireNoValue(
            named.name().equals(field.generatorName()) || field.names().containsKey(named.name()));
      }
    }
    if (field == null && !clauses.isEmpty()) {
      return of(clauses.get(0));
    }
    return field == null ? ImpliedField.of(value) : field;
  }

  private static String brief(NumberField field) {
    return field.equals(NumberField.rationals()) ? "Q" : Place.brief(field.toString());
  }

  private static NumberField of(FieldClause clause) {
    if (clause instanceof Polynomials tower) {
      return ofPolynomials(tower);
    }
    if (clause instanceof Adjoined adjoined) {
      return adjoin(adjoined.numbers(), clause.place());
    }
    if (clause instanceof FieldClause.Cyclotomic cyclotomic) {
      long order = (long) PolynomialEvaluator.integer(cyclotomic.order()).doubleValue();
      return NumberField.of(Cyclotomic.polynomial(order, clause.place()), cyclotomic.name());
    }
    if (clause instanceof Residues residues && residues.p() == null && residues.modulus() != null) {
      PolynomialText modulus = PolynomialText.of(residues.modulus());
      return of(modulus, modulus.variable());
    }
    if (clause instanceof Named named) {
      throw new InvalidInputException(
          "the field "
              + Place.brief(named.name())
              + " is only named: give its polynomial, or write it like Q(sqrt(5))");
    }
    throw new InvalidInputException("a number field is needed here, and this one is finite");
  }

  private static NumberField ofPolynomials(Polynomials tower) {
    List<String> names = tower.names();
    if (!names.isEmpty() && names.size() != tower.polynomials().size()) {
      throw tower.place().error("each polynomial needs one name");
    }
    if (tower.polynomials().size() > 1) {
      return Tower.of(tower.polynomials(), names);
    }
    PolynomialText polynomial = PolynomialText.of(tower.polynomials().get(0));
    String name = names.isEmpty() ? polynomial.variable() : names.get(0);
    if (polynomial.polynomial().degree() == 1 && Names.isTelling(name)) {
      throw tower.place().error("the root of this polynomial is rational, so it cannot be " + name);
    }
    return of(polynomial, name);
  }

  private static NumberField of(PolynomialText polynomial, String name) {
    return NumberField.of(polynomial.polynomial().primitivePart(), name);
  }

  /** Q(sqrt(2) + sqrt(3)) is the field of its roots, but Q(sqrt(2)·sqrt(3)) is not. */
  private static NumberField adjoin(List<Node> numbers, Place place) {
    Node all = Node.of(Kind.LIST, place, numbers);
    NumberField field = ImpliedField.of(all);
    ElementEvaluator evaluator = new ElementEvaluator(field, all);
    for (Node number : numbers) {
      int degree = evaluator.evaluate(number).minimalPolynomial().degree();
      if (degree < ImpliedField.of(number).degree()) {
        throw number
            .place()
            .error(
                "this generates less than its roots do: adjoin roots one by one, or give a polynomial");
      }
    }
    return field;
  }
}
