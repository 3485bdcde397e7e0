package org.deuring.numberfield.internal.parse.grammar;

import java.math.BigInteger;
import java.util.Optional;
import org.deuring.montgomery.internal.SquareRoots;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.jspecify.annotations.Nullable;

/** Evaluates in Q[x], where the variable is the first name met. */
public final class PolynomialEvaluator extends Evaluator<RationalPolynomial> {
  private @Nullable String variable;

  public PolynomialEvaluator() {}

  /** Returns the value of an expression without names, as a constant. */
  public static RationalPolynomial rational(Node node) {
    RationalPolynomial value = new PolynomialEvaluator().evaluate(node);
    if (value.degree() > 0) {
      throw node.place().error("expected a rational number");
    }
    return value;
  }

  /** Returns the number under a root. */
  public static RationalPolynomial radicand(Node root) {
    Node inside = root.part(0);
    if (!inside.names().isEmpty()
        || !inside.find(Kind.MOD).isEmpty()
        || !inside.find(Kind.ROOT).isEmpty()) {
      throw root.place()
          .error(
              "only a rational number may stand under a root;"
                  + " for more, give the field as a tower, such as a^2-2, b^2-a");
    }
    return rational(inside);
  }

  /** Returns the principal root of a constant, or null if that is not rational. */
  public static @Nullable RationalPolynomial rationalRoot(RationalPolynomial n) {
    BigInteger whole = n.numerator().coefficient(0).multiply(n.denominator());
    return SquareRoots.isSquare(whole)
        ? RationalPolynomial.of(
            IntegerPolynomial.constant(SquareRoots.floor(whole)), n.denominator())
        : null;
  }

  public static BigInteger integer(Node node) {
    if (node.kind() == Kind.NUMBER) {
      return node.value();
    }
    RationalPolynomial value = new PolynomialEvaluator().evaluate(node);
    if (value.degree() > 0 || !value.denominator().equals(BigInteger.ONE)) {
      throw node.place().error("expected an integer");
    }
    return value.numerator().coefficient(0);
  }

  public Optional<String> variable() {
    return Optional.ofNullable(variable);
  }

  /** Evaluates an expression, or a list of rational coefficients with the constant first. */
  public RationalPolynomial expressionOrList(Node node) {
    return node.is(Kind.LIST) ? ofCoefficients(node) : evaluate(node);
  }

  @Override
  public RationalPolynomial other(Node node) {
    if (node.is(Kind.COEFFICIENTS)) {
      return ofCoefficients(node);
    }
    if (!node.is(Kind.ROOT)) {
      return super.other(node);
    }
    RationalPolynomial root = rationalRoot(radicand(node));
    if (root == null) {
      throw node.place().error("this root is not rational, as it must be here");
    }
    return root;
  }

  private RationalPolynomial ofCoefficients(Node node) {
    requireDegree(node.parts().size() - 1, node.place());
    RationalPolynomial sum = number(BigInteger.ZERO);
    for (int i = 0; i < node.parts().size(); i++) {
      RationalPolynomial c = evaluate(node.part(i));
      if (c.degree() > 0) {
        throw node.part(i).place().error("a list of coefficients must hold rational numbers");
      }
      sum = sum.plus(RationalPolynomial.of(c.numerator().shift(i), c.denominator()));
    }
    return sum;
  }

  @Override
  public RationalPolynomial number(BigInteger value) {
    return RationalPolynomial.of(IntegerPolynomial.constant(value));
  }

  @Override
  public RationalPolynomial name(Node node) {
    if (variable != null && !variable.equals(node.name())) {
      throw node.place().error("a polynomial has one variable, and this one's is " + variable);
    }
    variable = node.name();
    return RationalPolynomial.of(IntegerPolynomial.of(0, 1));
  }

  @Override
  public RationalPolynomial power(Node node) {
    RationalPolynomial base = evaluate(node.part(0));
    if (base.degree() > 0) {
      BigInteger exponent = integer(node.part(1));
      requireDegree(exponent.abs().doubleValue() * base.degree(), node.place());
      if (node.part(0).kind() == Kind.NAME && exponent.signum() >= 0) {
        return RationalPolynomial.of(IntegerPolynomial.of(1).shift(exponent.intValue()));
      }
    }
    return power(base, node);
  }

  @Override
  public RationalPolynomial plus(RationalPolynomial x, RationalPolynomial y) {
    return x.plus(y);
  }

  @Override
  public RationalPolynomial negate(RationalPolynomial x) {
    return x.negate();
  }

  @Override
  public RationalPolynomial times(RationalPolynomial x, RationalPolynomial y, Place place) {
    requireDegree(x.degree() + y.degree(), place);
    requireRoom(x, y, place);
    return x.times(y);
  }

  @Override
  public RationalPolynomial divide(RationalPolynomial x, RationalPolynomial y, Place place) {
    if (y.isZero()) {
      throw place.error("division by zero");
    }
    if (y.degree() > 0) {
      throw place.error("a polynomial can be divided only by a number");
    }
    return RationalPolynomial.of(
        x.numerator().times(y.denominator()),
        x.denominator().multiply(y.numerator().coefficient(0)));
  }

  @Override
  public int bits(RationalPolynomial x) {
    return bitsOf(x);
  }

  private static void requireDegree(double degree, Place place) {
    if (degree > Limits.DEGREE) {
      throw place.error("the degree is past the limit of " + Limits.DEGREE);
    }
  }
}
