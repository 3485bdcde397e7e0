package org.deuring.numberfield.internal.parse.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.parse.grammar.Evaluator;
import org.deuring.numberfield.internal.parse.grammar.Names;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.PolynomialEvaluator;

/** The nodes that are algebraic numbers by themselves: roots, i, phi, sqrtN and zetaN. */
final class Constants {
  private Constants() {}

  static List<Node> within(Node node) {
    List<Node> constants = new ArrayList<>(node.find(Kind.ROOT));
    node.names().values().stream().filter(n -> Names.isConstant(n.name())).forEach(constants::add);
    return constants;
  }

  /** Returns N for zetaN, and 0 for a constant that is made from a square root. */
  static int order(Node constant) {
    return Names.orderOfRootOfUnity(constant.name());
  }

  static boolean isGoldenRatio(Node constant) {
    return constant.name().equals("phi");
  }

  /** Returns the number whose root makes a constant of order 0. */
  static RationalPolynomial radicand(Node constant) {
    if (constant.is(Kind.ROOT)) {
      return PolynomialEvaluator.radicand(constant);
    }
    return Names.isRoot(constant.name())
        ? RationalPolynomial.parse(constant.name().substring("sqrt".length()))
        : RationalPolynomial.of(IntegerPolynomial.of(isGoldenRatio(constant) ? 5 : -1));
  }

  /** Returns the integer n·d of a fraction n/d, whose root is d times as large. */
  static BigInteger cleared(RationalPolynomial fraction) {
    return fraction.numerator().coefficient(0).multiply(fraction.denominator());
  }

  static boolean isRational(Node constant) {
    int order = order(constant);
    return order > 0 ? order <= 2 : PolynomialEvaluator.rationalRoot(radicand(constant)) != null;
  }

  /** Returns another number that obeys the constant's equation. */
  static <T> T conjugate(Node constant, T value, Evaluator<T> ring) {
    T one = ring.number(BigInteger.ONE);
    if (order(constant) > 0) {
      return ring.divide(one, value, constant.place());
    }
    return isGoldenRatio(constant) ? ring.minus(one, value) : ring.negate(value);
  }
}
