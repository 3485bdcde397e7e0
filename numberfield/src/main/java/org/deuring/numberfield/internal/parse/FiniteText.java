package org.deuring.numberfield.internal.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.parse.dialect.Dialects;
import org.deuring.numberfield.internal.parse.dialect.Labels;
import org.deuring.numberfield.internal.parse.dialect.Written;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.Place;
import org.deuring.numberfield.internal.parse.model.Models;
import org.deuring.numberfield.internal.parse.value.FiniteEvaluator;
import org.deuring.numberfield.internal.parse.value.FiniteScope;
import org.deuring.poly.FieldElement;
import org.jspecify.annotations.Nullable;

/**
 * A curve over a finite field, as it was read.
 *
 * @param hasLongDecimal whether a whole coefficient in a binary field is a decimal above 255, which
 *     is read modulo 2 and may have been meant as a bit pattern
 */
public record FiniteText(
    FiniteScope scope, List<FieldElement> coefficients, boolean hasLongDecimal) {
  private static final int SHORT_DECIMAL_BITS = 8;

  /** Reads a curve over the field that is given, or that the text names. */
  public static FiniteText parse(@Nullable FiniteScope given, String text) {
    FiniteText plain = given == null ? null : plain(given, text);
    return plain != null ? plain : read(given, text);
  }

  private static @Nullable FiniteText plain(FiniteScope scope, String text) {
    String name = scope.hasModulus() ? scope.generatorName() : "none";
    List<RationalPolynomial> items = ElementText.scanner(name, text).wholeList();
    if (items == null) {
      return null;
    }
    List<FieldElement> coefficients = new ArrayList<>(items.size());
    boolean longDecimal = false;
    for (RationalPolynomial item : items) {
      coefficients.add(FiniteEvaluator.reduce(item, scope.field(), new Place(text, 0)));
      longDecimal |= item.degree() == 0 && isLong(item.numerator().coefficient(0));
    }
    return new FiniteText(scope, coefficients, longDecimal && scope.isBinary());
  }

  private static FiniteText read(@Nullable FiniteScope given, String text) {
    try {
      Written written = Dialects.curve(text);
      FiniteScope scope = FiniteFieldText.settle(given, written.fields());
      return new FiniteText(
          scope,
          Models.coefficients(written.value(), () -> new FiniteEvaluator(scope)),
          scope.isBinary() && hasLongDecimal(written.value()));
    } catch (InvalidInputException e) {
      throw Labels.explain(text, e);
    }
  }

  private static boolean hasLongDecimal(Node node) {
    return node.is(Kind.NUMBER)
        ? isLong(node.value())
        : !node.is(Kind.POWER) && node.parts().stream().anyMatch(FiniteText::hasLongDecimal);
  }

  private static boolean isLong(BigInteger decimal) {
    return decimal.abs().bitLength() > SHORT_DECIMAL_BITS;
  }

  /** Returns an element in the generator's name, or as a bit pattern in a binary field. */
  public String show(FieldElement element) {
    IntegerPolynomial polynomial = IntegerPolynomial.of(element.coordinates());
    return scope.isBinary() && polynomial.degree() > 0
        ? "0x" + polynomial.evaluate(BigInteger.TWO).toString(16)
        : polynomial.toString(scope.generatorName());
  }
}
