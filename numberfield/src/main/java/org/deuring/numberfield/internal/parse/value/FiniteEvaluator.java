package org.deuring.numberfield.internal.parse.value;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.RationalPolynomial;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.Place;
import org.deuring.numberfield.internal.parse.grammar.PolynomialEvaluator;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.jspecify.annotations.Nullable;

/** Evaluates one text in a finite field. */
public final class FiniteEvaluator extends Scalars<FieldElement> {
  private static final int MAX_EXPONENT_BITS = 1 << 14;

  private final FiniteScope scope;
  private final FiniteField field;

  /** The square of the one root whose sign was free. */
  private @Nullable FieldElement freeSquare;

  public FiniteEvaluator(FiniteScope scope) {
    this.scope = scope;
    field = scope.field();
  }

  /** Returns the polynomial whose coefficient of x^k is bit k. */
  private static IntegerPolynomial ofBits(BigInteger pattern) {
    return IntegerPolynomial.of(
        IntStream.range(0, pattern.bitLength())
            .mapToLong(k -> pattern.testBit(k) ? 1 : 0)
            .toArray());
  }

  /** Returns a polynomial over Q at the generator. */
  public static FieldElement reduce(RationalPolynomial c, FiniteField field, Place place) {
    FieldElement numerator =
        c.degree() < 1
            ? field.element(c.numerator().coefficient(0))
            : field.element(c.numerator().over(field.primeField()));
    return c.denominator().equals(BigInteger.ONE)
        ? numerator
        : quotient(numerator, field.element(c.denominator()), place);
  }

  private static FieldElement quotient(FieldElement x, FieldElement y, Place place) {
    if (y.isZero()) {
      throw place.error("division by zero in the field");
    }
    return x.dividedBy(y);
  }

  static String show(Poly f, String variable) {
    return IntegerPolynomial.of(f.coefficients().stream().map(FieldElement::toBigInteger).toList())
        .toString(variable);
  }

  @Override
  String show(FieldElement x) {
    String guessed = guessedName();
    return IntegerPolynomial.of(x.coordinates())
        .toString(guessed == null ? scope.generatorName() : guessed);
  }

  @Override
  public FieldElement hexadecimal(Node node) {
    BigInteger value = node.value();
    if (!scope.isBinary() || value.bitLength() <= 1) {
      return number(value);
    }
    if (value.bitLength() > field.degree()) {
      throw node.place()
          .error(
              "this bit pattern has "
                  + value.bitLength()
                  + " bits, and the field only "
                  + field.degree());
    }
    requireModulus(node.place());
    return field.element(ofBits(value).over(field.primeField()));
  }

  private void requireModulus(Place place) {
    if (!scope.hasModulus()) {
      throw place.error("this needs the field's generator, which only a modulus fixes: give one");
    }
  }

  @Override
  public boolean isOpen() {
    return scope.hasModulus() && scope.generatorName().equalsIgnoreCase("x");
  }

  @Override
  public @Nullable FieldElement declared(String name) {
    return scope.hasModulus() && !isOpen() && name.equals(scope.generatorName())
        ? generator()
        : null;
  }

  @Override
  FieldElement generator() {
    return field.generator();
  }

  @Override
  boolean isAGenerator(FieldElement x) {
    return x.equals(generator());
  }

  @Override
  int degree() {
    return field.degree();
  }

  @Override
  String namesInUse() {
    if (!scope.hasModulus()) {
      return field.degree() == 1
          ? "it means nothing in a prime field, so give a modulus"
          : "only a modulus fixes the field's generator, so give one";
    }
    return "the field's generator is " + scope.generatorName();
  }

  /** Over a finite field the names of numbers are the constants alone. */
  @Override
  void requireOneMeaning(Node name) {}

  @Override
  FieldElement constant(Node node) {
    int order = Constants.order(node);
    if (order > 0) {
      return rootOfUnity(order, node.place());
    }
    RationalPolynomial radicand = Constants.radicand(node);
    RationalPolynomial rational = PolynomialEvaluator.rationalRoot(radicand);
    if (rational != null) {
      return reduce(rational, field, node.place());
    }
    if (!Constants.isGoldenRatio(node)) {
      return squareRoot(reduce(radicand, field, node.place()), node.place());
    }
    return generatorObeys(IntegerPolynomial.of(-1, -1, 1))
        ? generator()
        : quotient(
            squareRoot(field.element(5), node.place()).plus(field.one()),
            field.element(2),
            node.place());
  }

  private boolean generatorObeys(IntegerPolynomial f) {
    return scope.hasModulus() && field.element(f.over(field.primeField())).isZero();
  }

  private FieldElement rootOfUnity(int order, Place place) {
    if (order <= 2) {
      return field.element(order == 1 ? 1 : -1);
    }
    if (!generatorObeys(Cyclotomic.polynomial(order, place))) {
      throw place.error(
          "in a finite field this may be any root of unity of its order: write the one that is meant");
    }
    return generator();
  }

  /**
   * The two roots of a non-square of F_p are conjugate, so either gives the same number of points.
   * Those of a square are not, nor are the four pairs from two non-squares.
   */
  private FieldElement squareRoot(FieldElement square, Place place) {
    if (scope.hasModulus() && generator().square().equals(square)) {
      return chosenOnce(square, generator(), place);
    }
    FieldElement root =
        square.squareRoot().orElseThrow(() -> place.error("the field has no such square root"));
    if (root.equals(root.negate())) {
      return root;
    }
    if (root.power(field.characteristic()).equals(root)) {
      throw twoSigns(root, place);
    }
    return chosenOnce(square, root, place);
  }

  private FieldElement chosenOnce(FieldElement square, FieldElement root, Place place) {
    if (freeSquare != null && !freeSquare.equals(square)) {
      throw twoSigns(root, place);
    }
    freeSquare = square;
    return root;
  }

  private RuntimeException twoSigns(FieldElement root, Place place) {
    return place.error(
        "in this field the root may be "
            + Place.brief(show(root))
            + " or "
            + Place.brief(show(root.negate()))
            + ": write the one that is meant");
  }

  @Override
  FieldElement atGenerator(Node coefficients) {
    for (Node pattern : coefficients.find(Kind.HEXADECIMAL)) {
      if (scope.isBinary() && pattern.value().bitLength() > 1) {
        throw pattern.place().error("a coordinate cannot be a bit pattern");
      }
    }
    RationalPolynomial polynomial = new PolynomialEvaluator().evaluate(coefficients);
    if (polynomial.degree() > 0) {
      requireModulus(coefficients.place());
    }
    return reduce(polynomial, field, coefficients.place());
  }

  @Override
  FieldElement residue(Node mod) {
    PolynomialEvaluator polynomials = new PolynomialEvaluator();
    Poly modulus = polynomials.evaluate(mod.part(1)).numerator().over(field.primeField());
    if (!scope.hasModulus() || modulus.isZero() || !modulus.monic().equals(field.modulus())) {
      throw mod.part(1).place().error("this modulus is not the field's polynomial");
    }
    String variable = polynomials.variable().orElse("x");
    return new FiniteEvaluator(new FiniteScope(field, variable, true)).evaluate(mod.part(0));
  }

  /** A fraction of decimal numbers is cancelled first, so 14/7 is 2 in every field. */
  @Override
  public FieldElement product(Node node) {
    boolean rational =
        List.of(
                Kind.NAME,
                Kind.HEXADECIMAL,
                Kind.ROOT,
                Kind.MOD,
                Kind.COEFFICIENTS,
                Kind.COORDINATES)
            .stream()
            .allMatch(kind -> node.find(kind).isEmpty());
    return rational
        ? reduce(PolynomialEvaluator.rational(node), field, node.place())
        : super.product(node);
  }

  @Override
  public FieldElement power(FieldElement base, Node node) {
    BigInteger exponent = PolynomialEvaluator.integer(node.part(1));
    if (exponent.bitLength() > MAX_EXPONENT_BITS) {
      throw node.place().error("an exponent is past the limit of " + MAX_EXPONENT_BITS + " bits");
    }
    FieldElement power = base.power(exponent.abs());
    return exponent.signum() < 0 ? quotient(field.one(), power, node.place()) : power;
  }

  @Override
  public boolean isZero(FieldElement x) {
    return x.isZero();
  }

  /** Every smooth curve of genus 1 over a finite field has a point. */
  @Override
  public boolean givesPoint(FieldElement x) {
    return true;
  }

  @Override
  public FieldElement number(BigInteger value) {
    return field.element(value);
  }

  @Override
  public FieldElement plus(FieldElement x, FieldElement y) {
    return x.plus(y);
  }

  @Override
  public FieldElement negate(FieldElement x) {
    return x.negate();
  }

  @Override
  public FieldElement times(FieldElement x, FieldElement y, Place place) {
    return x.times(y);
  }

  @Override
  public FieldElement divide(FieldElement x, FieldElement y, Place place) {
    return quotient(x, y, place);
  }

  @Override
  public int bits(FieldElement x) {
    return 0;
  }
}
