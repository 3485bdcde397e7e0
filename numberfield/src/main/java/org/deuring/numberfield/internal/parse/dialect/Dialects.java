package org.deuring.numberfield.internal.parse.dialect;

import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Cyclotomic;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Named;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Polynomials;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.Statement;

/** Takes whichever dialect some text is in off it. */
public final class Dialects {
  private Dialects() {}

  /** Reads a curve: the value is a list, an equation or a cubic, unless the text is no curve. */
  public static Written curve(String text) {
    PrintedCurve printed = PrintedCurve.of(GpVector.shorten(text));
    Script script = new Script(printed.curve());
    Written curve = Smalljac.unwrap(script.resolve(script.last().value()));
    Node node = GpResidues.distribute(curve.value());
    String target = script.last().target();
    if (!node.is(Kind.LIST)
        && !node.is(Kind.EQUATION)
        && !script.last().value().is(Kind.CALL)
        && !target.isEmpty()) {
      node = equation(target, node); // y = x^3 + 1 is not the bare cubic.
    }
    List<FieldClause> fields = new ArrayList<>(curve.fields());
    if (printed.field() != null) {
      FieldClause field = fieldAfterOver(printed.field());
      // Sage prints a cyclotomic field without its generator's name, and never a projective model.
      boolean inZ = printed.bySystem() && node.names().containsKey("z");
      fields.add(
          inZ && field instanceof Cyclotomic c ? new Cyclotomic(c.order(), "z", c.place()) : field);
    }
    return withResidues(node, fields);
  }

  private static FieldClause fieldAfterOver(String text) {
    try {
      return field(text);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("in the field after the curve: " + e.getMessage());
    }
  }

  /** Reads a number, or a list of them. */
  public static Written numbers(String text) {
    Script script = new Script(text);
    Written written = script.resolve(script.last().value());
    String target = script.last().target();
    // Of a = 1728 one cannot tell whether it is a value or a condition; j = 1728 is clear.
    boolean clear =
        target.isEmpty() || target.matches("[jJ]|jinv") || written.value().is(Kind.LIST);
    return withResidues(
        clear ? written.value() : equation(target, written.value()), written.fields());
  }

  /** Reads an expression or an equation that is to be a polynomial over Q. */
  public static Node polynomial(String text) {
    return polynomial(new Script(text));
  }

  /** In f = x^2+1 the polynomial gets a name, but x = x^2-1 and x = 2 are equations. */
  private static Node polynomial(Script script) {
    Statement last = script.last();
    Node value = script.resolve(last.value()).value();
    boolean named =
        value.is(Kind.LIST)
            || value.is(Kind.COEFFICIENTS)
            || (!value.names().isEmpty() && !value.names().containsKey(last.target()));
    return last.target().isEmpty() || named ? value : equation(last.target(), value);
  }

  /** Reads a field. Several polynomials are a tower, and several numbers are one's coefficients. */
  public static FieldClause field(String text) {
    Script script = new Script(PrintedField.asCode(text));
    FieldClause made = script.field(script.last());
    if (made != null) {
      return made;
    }
    Node node = polynomial(script);
    if (node.is(Kind.NAME) && !node.name().matches("[atwxyzX]")) {
      return new Named(node.name(), node.place());
    }
    boolean tower = node.is(Kind.LIST) && !node.names().isEmpty();
    return new Polynomials(tower ? node.parts() : List.of(node), List.of(), node.place());
  }

  private static Node equation(String target, Node value) {
    return Node.of(Kind.EQUATION, value.place(), List.of(Node.name(target, value.place()), value));
  }

  private static Written withResidues(Node node, List<FieldClause> named) {
    List<FieldClause> fields = new ArrayList<>(named);
    for (FieldClause clause : named) {
      if (clause instanceof Named field) {
        field.requireNoValue(node.names().containsKey(field.name()));
      }
    }
    FieldClause field = GpResidues.field(node);
    if (field != null) {
      fields.add(field);
    }
    return new Written(GpResidues.lift(node), fields);
  }
}
