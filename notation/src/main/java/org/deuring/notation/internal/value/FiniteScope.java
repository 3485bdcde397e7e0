package org.deuring.notation.internal.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.notation.internal.syntax.Place;
import org.deuring.notation.internal.value.Value.Element;
import org.deuring.notation.internal.value.Value.Ratio;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.jspecify.annotations.Nullable;

/** A finite field as it was written. Without a modulus its generator cannot be named. */
public final class FiniteScope extends Field<FieldElement> {
  public static final String LONG_DECIMAL =
      "a decimal coefficient is read modulo 2: for a bit pattern, write it in hexadecimal, as 0x...";
  public static final String NEEDS_MODULUS =
      "this needs the field's generator, which only a modulus fixes: give p and a modulus, or write"
          + " the field like GF(49, modulus=a^2+1)";

  private static final int MAX_EXPONENT_BITS = 1 << 14;

  private final FiniteField field;
  private final String name;
  private final boolean hasModulus;
  private final @Nullable FieldElement newestRoot;

  private FiniteScope(
      FiniteField field,
      String name,
      boolean hasModulus,
      @Nullable FieldElement newestRoot,
      @Nullable Embedding<FieldElement> embedding) {
    super(embedding);
    this.field = field;
    this.name = name;
    this.hasModulus = hasModulus;
    this.newestRoot = newestRoot;
  }

  public static FiniteScope of(FiniteFields.Order order) {
    return new FiniteScope(order.field(), "x", false, null, null);
  }

  public static FiniteScope prime(BigInteger p) {
    return of(new FiniteFields.Order(FiniteFields.prime(p), 1));
  }

  /** Returns the field of a modulus, which must have the degree of the order unless that is 1. */
  public static FiniteScope of(
      FiniteFields.Order order, Value modulus, String name, Arithmetic arithmetic, Place place) {
    FiniteScope prime = prime(order.prime().characteristic());
    Univariate<FieldElement> f = Univariate.modulus(arithmetic, prime, modulus, place);
    if (order.degree() > 1 && f.degree() > 0 && order.degree() != f.degree()) {
      throw new InvalidInputException(
          "the field has degree " + order.degree() + ", and the modulus " + f.degree());
    }
    return prime.extend(name.isEmpty() ? f.variable() : name, f.coefficients(), false, place);
  }

  public FiniteFields.Order order() {
    return new FiniteFields.Order(field.primeField(), field.degree());
  }

  public FiniteScope fixed() {
    return hasModulus ? this : new FiniteScope(field, name, true, null, null);
  }

  public FiniteScope renamed(String generatorName) {
    return new FiniteScope(field, generatorName, hasModulus, newestRoot, null);
  }

  /**
   * Returns this field as an extension of a subfield. All embeddings are conjugate, and so give a
   * curve the same group. If the generator was not fixed, it is now, but the text cannot name it.
   */
  public FiniteScope over(FiniteScope base) {
    if (!base.hasModulus || base.degree() == 1 || field.equals(base.field)) {
      return this;
    }
    List<FieldElement> modulus =
        base.field.modulus().coefficients().stream()
            .map(c -> field.element(c.toBigInteger()))
            .toList();
    Embedding<FieldElement> embedding = new Embedding<>(base, leastRoot(modulus));
    return new FiniteScope(field, hasModulus ? name : "gen", true, newestRoot, embedding);
  }

  private FieldElement leastRoot(List<FieldElement> polynomial) {
    return Collections.min(
        field.polynomials().of(polynomial).roots(), Comparator.comparing(FieldElement::toString));
  }

  @Override
  public FiniteScope extend(
      String root, List<FieldElement> polynomial, boolean tower, Place place) {
    if (polynomial.size() < 2) {
      throw new InvalidInputException(
          "a modulus is a polynomial; over F_2 it may be a bit pattern in hexadecimal, such as 0x11b");
    }
    Poly f = field.polynomials().of(polynomial);
    if (degree() == 1) {
      List<BigInteger> lifted = polynomial.stream().map(c -> c.coordinates().get(0)).toList();
      FiniteField extension =
          FiniteFields.extension(field.primeField().polynomials().ofIntegers(lifted));
      return new FiniteScope(extension, root, true, extension.generator(), null);
    }
    if (!hasModulus || !f.isIrreducible()) {
      throw place.error(hasModulus ? "this polynomial is reducible" : NEEDS_MODULUS);
    }
    FiniteScope top =
        of(FiniteFields.power(order(), BigInteger.valueOf(f.degree()), place)).over(this);
    FieldElement newest =
        top.leastRoot(
            polynomial.stream().map(c -> top.image(new Element<>(this, c), place)).toList());
    Embedding<FieldElement> embedding =
        new Embedding<>(this, top.image(new Element<>(this, field.generator()), place));
    return new FiniteScope(top.field, "gen", true, newest, embedding);
  }

  /** Returns the element whose coordinates are the digits of a number in base p. */
  public FieldElement ofDigits(BigInteger number, Place place) {
    if (number.signum() < 0 || number.compareTo(field.order()) >= 0) {
      throw place.error("this number is no element of the field");
    } else if (!hasModulus && number.compareTo(characteristic()) >= 0) {
      throw place.error(NEEDS_MODULUS);
    } else if (isBinary()) {
      long[] bits = new long[number.bitLength()];
      Arrays.setAll(bits, k -> number.testBit(k) ? 1 : 0);
      return field.element(field.primeField().polynomials().of(bits));
    }
    List<BigInteger> digits = new ArrayList<>();
    for (BigInteger rest = number; rest.signum() != 0; rest = rest.divide(characteristic())) {
      digits.add(rest.mod(characteristic()));
    }
    return ofIntegers(digits);
  }

  public FiniteField finiteField() {
    return field;
  }

  @Override
  public BigInteger characteristic() {
    return field.characteristic();
  }

  @Override
  public int degree() {
    return field.degree();
  }

  @Override
  public boolean isSame(Field<?> other) {
    return other instanceof FiniteScope that
        && degree() == that.degree()
        && ((hasModulus && that.hasModulus)
            ? field.equals(that.field)
            : characteristic().equals(that.characteristic()));
  }

  @Override
  public boolean hasModulus() {
    return hasModulus;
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
    if (y.isZero()) {
      throw place.error("division by zero in the field");
    }
    return x.dividedBy(y);
  }

  @Override
  public FieldElement power(FieldElement x, BigInteger exponent, Place place) {
    if (exponent.bitLength() > MAX_EXPONENT_BITS) {
      throw place.pastLimit("an exponent", MAX_EXPONENT_BITS + " bits");
    }
    FieldElement power = x.power(exponent.abs());
    return exponent.signum() < 0 ? divide(field.one(), power, place) : power;
  }

  @Override
  protected List<FieldElement> convolve(List<FieldElement> f, List<FieldElement> g) {
    return field.polynomials().of(f).times(field.polynomials().of(g)).coefficients();
  }

  @Override
  public boolean isZero(FieldElement x) {
    return x.isZero();
  }

  @Override
  protected int bits(FieldElement x) {
    return 0;
  }

  @Override
  protected @Nullable Ratio ratio(FieldElement x) {
    List<BigInteger> digits = x.coordinates();
    return digits.stream().skip(1).allMatch(c -> c.signum() == 0)
        ? new Ratio(digits.get(0), BigInteger.ONE)
        : null;
  }

  @Override
  protected List<Ratio> coordinates(FieldElement x) {
    return x.coordinates().stream().map(c -> new Ratio(c, BigInteger.ONE)).toList();
  }

  @Override
  protected FieldElement ofCoordinates(List<FieldElement> coordinates) {
    return ofIntegers(coordinates.stream().map(c -> c.coordinates().get(0)).toList());
  }

  private FieldElement ofIntegers(List<BigInteger> coordinates) {
    return field.element(field.primeField().polynomials().ofIntegers(coordinates));
  }

  @Override
  protected @Nullable FieldElement own(Element<?> x) {
    return x.value() instanceof FieldElement element && element.field().equals(field)
        ? element
        : null;
  }

  /** Every smooth curve of genus 1 over a finite field has a point. */
  @Override
  public boolean givesPoint(FieldElement x) {
    return true;
  }

  @Override
  public FieldElement basis(Place place) {
    if (!hasModulus) {
      throw place.error(NEEDS_MODULUS);
    }
    return field.generator();
  }

  @Override
  public @Nullable FieldElement newestRoot() {
    return newestRoot;
  }

  @Override
  public String generatorName() {
    return name;
  }

  @Override
  public boolean isOpen() {
    return hasModulus && name.equalsIgnoreCase("x");
  }

  @Override
  public @Nullable FieldElement declared(String candidate) {
    return hasModulus && !isOpen() && candidate.equals(name) ? field.generator() : null;
  }

  @Override
  protected boolean isAGenerator(FieldElement x) {
    return x.equals(field.generator());
  }

  @Override
  protected String namesInUse() {
    if (hasModulus) {
      return "the field's generator is " + name;
    }
    return degree() == 1
        ? "it means nothing in a prime field, so give p and a modulus"
        : "only a modulus fixes the field's generator, so give p and a modulus";
  }

  /** Over a finite field the names of numbers are the constants alone. */
  @Override
  protected void requireOneMeaning(String candidate, Place place) {}

  @Override
  protected Function<Constant, FieldElement> roots(List<Constant> constants) {
    return new FiniteRoots(this)::valueOf;
  }

  /** In a binary field that is a bit pattern. */
  @Override
  public String show(FieldElement x, String generatorName) {
    List<BigInteger> digits = x.coordinates();
    if (!isBinary() || ratio(x) != null) {
      return spelled(digits, generatorName);
    }
    BigInteger pattern = BigInteger.ZERO;
    for (int k = 0; k < digits.size(); k++) {
      pattern = digits.get(k).signum() == 0 ? pattern : pattern.setBit(k);
    }
    return "0x" + pattern.toString(16);
  }

  private String spelled(List<BigInteger> digits, String variable) {
    return field.primeField().polynomials().ofIntegers(digits).toString().replace("x", variable);
  }

  /** Returns text that is read back, such as {@code GF(2^5, modulus=a^5 + a^2 + 1)}. */
  @Override
  public String toString() {
    String order = characteristic() + (degree() == 1 ? "" : "^" + degree());
    return "GF("
        + order
        + (hasModulus ? ", modulus=" + field.modulus().toString().replace("x", name) : "")
        + ")";
  }
}
