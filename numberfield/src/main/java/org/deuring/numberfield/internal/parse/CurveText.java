package org.deuring.numberfield.internal.parse;

import java.util.List;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.internal.parse.dialect.Dialects;
import org.deuring.numberfield.internal.parse.dialect.Labels;
import org.deuring.numberfield.internal.parse.dialect.Written;
import org.deuring.numberfield.internal.parse.grammar.Names;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.model.Models;
import org.deuring.numberfield.internal.parse.model.Variables;
import org.deuring.numberfield.internal.parse.value.ElementEvaluator;
import org.jspecify.annotations.Nullable;

/** Reads a curve over a number field, which may be given or follow from the text. */
public final class CurveText {
  private CurveText() {}

  /** Returns a list as it is written, or [a1, a2, a3, a4, a6] for any other model. */
  public static List<NumberFieldElement> coefficients(@Nullable NumberField given, String text) {
    List<NumberFieldElement> plain = ElementText.plainList(given, text);
    return plain != null ? plain : read(given, text);
  }

  private static List<NumberFieldElement> read(@Nullable NumberField given, String text) {
    try {
      Written written = Dialects.curve(text);
      Node curve = written.value();
      // The i of y^2 = x^3 + ix shows only once the names are apart.
      Node apart =
          curve.is(Kind.LIST) || given != null ? curve : Variables.separate(curve, name -> false);
      NumberField field = FieldText.settle(given, written.fields(), apart);
      return Models.coefficients(curve, () -> new ElementEvaluator(field, curve));
    } catch (InvalidInputException e) {
      throw Labels.explain(text, e);
    }
  }

  /**
   * Returns why some text is no curve, or no number or list, in any field; or null if it may be.
   */
  public static @Nullable String syntaxFault(String text, boolean asCurve) {
    try {
      Node node = (asCurve ? Dialects.curve(text) : Dialects.numbers(text)).value();
      int length = node.parts().size();
      boolean bare = text.indexOf('[') < 0 && text.indexOf('(') < 0;
      if (bare
          && node.is(Kind.LIST)
          && node.names().keySet().stream().anyMatch(CurveText::isWord)) {
        throw node.place().error("these cells are no list of numbers");
      }
      boolean shaped =
          node.is(Kind.LIST)
              ? length == 2 || length == 5
              : node.is(Kind.EQUATION) || node.names().containsKey("x");
      if (asCurve && !shaped) {
        throw node.place().error(Models.EXPECTED);
      }
      return null;
    } catch (InvalidInputException e) {
      return Labels.explain(text, e).getMessage();
    }
  }

  private static boolean isWord(String name) {
    return name.length() > 1 && !Names.isGreek(name) && !Names.isConstant(name);
  }
}
