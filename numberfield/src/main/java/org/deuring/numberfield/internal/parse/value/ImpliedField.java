package org.deuring.numberfield.internal.parse.value;

import java.math.BigInteger;
import java.util.List;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.internal.parse.grammar.Node;

/** The field that all the roots in a text generate. */
public final class ImpliedField {
  /** Square factors below the square of this are taken out, which only makes the field neater. */
  private static final int SQUARES_TRIED = 100;

  private ImpliedField() {}

  public static NumberField of(Node text) {
    List<Node> constants = Constants.within(text);
    constants.removeIf(Constants::isRational);
    if (constants.isEmpty()) {
      return NumberField.rationals();
    }
    Tower tower = new Tower();
    long order = Roots.commonOrder(constants);
    if (order > 1) {
      tower.adjoin("zeta" + order, Cyclotomic.polynomial(order, text.place()), text.place());
    }
    SquareClasses classes = new SquareClasses((int) order);
    for (Node constant : constants) {
      if (Constants.order(constant) == 0) {
        BigInteger n = withoutSmallSquares(Constants.cleared(Constants.radicand(constant)));
        if (classes.subsetOf(n) == SquareClasses.INDEPENDENT) {
          classes.add(n);
          List<BigInteger> polynomial = List.of(n.negate(), BigInteger.ZERO, BigInteger.ONE);
          tower.adjoin("sqrt(" + n + ")", IntegerPolynomial.of(polynomial), constant.place());
        }
      }
    }
    return tower.finish();
  }

  private static BigInteger withoutSmallSquares(BigInteger n) {
    for (long k = 2; k < SQUARES_TRIED && n.bitLength() < 1000; k++) {
      BigInteger square = BigInteger.valueOf(k * k);
      while (n.mod(square).signum() == 0) {
        n = n.divide(square);
      }
    }
    return n;
  }
}
