package org.deuring.numberfield.internal.parse.grammar;

import java.math.BigInteger;
import java.util.List;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;

/** Evaluates expressions in a ring of values T, within the {@link Limits}. */
public abstract class Evaluator<T> {
  protected Evaluator() {}

  public abstract T number(BigInteger value);

  public abstract T name(Node node);

  public abstract T plus(T x, T y);

  public abstract T negate(T x);

  public final T minus(T x, T y) {
    return plus(x, negate(y));
  }

  public abstract T times(T x, T y, Place place);

  public abstract T divide(T x, T y, Place place);

  /** Returns the size of the largest numerator or denominator in x. */
  public abstract int bits(T x);

  /** Evaluates a node that is none of the ring's operations. */
  public T other(Node node) {
    throw node.place()
        .error(
            switch (node.kind()) {
              case MOD -> "Mod(...) has no meaning here";
              case CALL -> "there is no such function; for a product, write *";
              case TEXT -> "expected a value, not text in quotes";
              case LIST, COEFFICIENTS, COORDINATES -> "expected one value, not a list";
              default -> "expected a value, not an equation";
            });
  }

  public final T evaluate(Node node) {
    return switch (node.kind()) {
      case NUMBER -> number(node.value());
      case HEXADECIMAL -> hexadecimal(node);
      case NAME -> name(node);
      case NEGATION -> negate(evaluate(node.part(0)));
      case SUM -> sum(node.parts());
      case PRODUCT -> product(node);
      case POWER -> power(node);
      default -> other(node);
    };
  }

  /** Halving keeps a long sum near-linear. */
  private T sum(List<Node> terms) {
    Interrupts.check();
    int half = terms.size() / 2;
    if (half == 0) {
      return evaluate(terms.get(0));
    }
    T sum = plus(sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
    Limits.requireBits(bits(sum), terms.get(half).place());
    return sum;
  }

  public T hexadecimal(Node node) {
    return number(node.value());
  }

  public T product(Node node) {
    List<Node> factors = node.parts();
    T product = evaluate(factors.get(0));
    for (Node factor : factors.subList(1, factors.size())) {
      Interrupts.check();
      boolean divides = factor.kind() == Kind.DIVISOR;
      T operand = evaluate(divides ? factor.part(0) : factor);
      Limits.requireBits((long) bits(product) + bits(operand), factor.place());
      product =
          divides
              ? divide(product, operand, factor.place())
              : times(product, operand, factor.place());
    }
    return product;
  }

  public T power(Node node) {
    return power(evaluate(node.part(0)), node);
  }

  /** Raises a value to the exponent of a power node. */
  public T power(T base, Node node) {
    Place place = node.place();
    BigInteger exponent = PolynomialEvaluator.integer(node.part(1));
    if (exponent.abs().bitLength() > 30) {
      throw place.error("an exponent is past the limit of 2^30");
    }
    int n = exponent.abs().intValue();
    T result = number(BigInteger.ONE);
    for (int bit = 31 - Integer.numberOfLeadingZeros(n); bit >= 0; bit--) {
      // Once a value has started to grow, each squaring to come about doubles it.
      Limits.requireBits(Math.max(0L, bits(result) - 64L) << (bit + 1), place);
      result = times(result, result, place);
      if ((n >> bit & 1) != 0) {
        Limits.requireBits((long) bits(result) + bits(base), place);
        result = times(result, base, place);
      }
    }
    return exponent.signum() < 0 ? divide(number(BigInteger.ONE), result, place) : result;
  }

  public static int bitsOf(RationalPolynomial x) {
    return Math.max(x.numerator().heightBits(), x.denominator().bitLength());
  }

  private static long termCount(RationalPolynomial x) {
    long count = 0;
    for (int i = 0; i <= x.degree(); i++) {
      count += Math.abs(x.numerator().coefficient(i).signum());
    }
    return count;
  }

  /** Checks the size that the product of two polynomials would have. */
  public static void requireRoom(RationalPolynomial x, RationalPolynomial y, Place place) {
    long terms = Math.min(termCount(x) * termCount(y), x.degree() + y.degree() + 1L);
    if (((long) bitsOf(x) + bitsOf(y)) * terms > Limits.TOTAL_BITS) {
      throw place.error("a product is past the limit of 2^28 bits in all");
    }
  }
}
