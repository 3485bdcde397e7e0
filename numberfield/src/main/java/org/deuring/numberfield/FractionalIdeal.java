package org.deuring.numberfield;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.deuring.montgomery.IntegerFactors;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.internal.GivingUp;
import org.deuring.numberfield.internal.ideal.Formula;
import org.deuring.numberfield.internal.ideal.IdealFactoring;
import org.deuring.numberfield.internal.ideal.TwoGenerators;
import org.deuring.numberfield.internal.ideal.Valuations;
import org.jspecify.annotations.Nullable;

/**
 * A non-zero fractional ideal of the ring of integers of a number field. It is immutable.
 *
 * <p>An ideal is held as the formula that built it, of any depth. So arithmetic factors nothing,
 * and needs no ring of integers. {@link #factor}, {@link #norm} and {@link #equals} factor integers
 * that cover its primes, and throw {@link InvalidInputException} if that is too hard.
 */
public final class FractionalIdeal {
  /** A prime ideal with its non-zero exponent. */
  public record Factor(PrimeIdeal prime, int exponent) {}

  /**
   * What a factorisation found.
   *
   * @param factors prime ideals with their exact exponents, by rising p
   * @param cofactor 1 if those are all; any other lies above a prime divisor of it
   */
  public record Partial(List<Factor> factors, BigInteger cofactor) {
    /** Copies the list. */
    public Partial {
      factors = List.copyOf(factors);
    }
  }

  private final NumberField field;
  private final Formula formula;
  private volatile @Nullable Partial complete;

  private FractionalIdeal(NumberField field, Formula formula) {
    this.field = field;
    this.formula = formula;
  }

  /**
   * Returns the ideal that some elements generate.
   *
   * @throws InvalidInputException if all are zero
   */
  public static FractionalIdeal of(List<NumberFieldElement> generators) {
    List<NumberFieldElement> nonZero = generators.stream().filter(x -> !x.isZero()).toList();
    if (nonZero.isEmpty()) {
      throw new InvalidInputException(
          "the zero ideal is no fractional ideal, and has no factorisation");
    }
    NumberField field = nonZero.get(0).field();
    generators.forEach(x -> field.requireSame(x.field()));
    return new FractionalIdeal(field, Formula.generatedBy(nonZero));
  }

  /** Returns a prime ideal as a fractional one. */
  public static FractionalIdeal of(PrimeIdeal prime) {
    return new FractionalIdeal(prime.field(), Formula.of(prime));
  }

  /** Returns the field whose ideal this is. */
  public NumberField field() {
    return field;
  }

  /** Returns the exponent of a prime ideal in this one. Nothing is factored. */
  public int valuation(PrimeIdeal prime) {
    field.requireSame(prime.field());
    return Valuations.at(formula, prime);
  }

  /** Returns the sum, which is the greatest common divisor. */
  public FractionalIdeal plus(FractionalIdeal other) {
    field.requireSame(other.field);
    return new FractionalIdeal(field, formula.plus(other.formula));
  }

  /** Returns the product. */
  public FractionalIdeal times(FractionalIdeal other) {
    field.requireSame(other.field);
    return new FractionalIdeal(field, formula.times(other.formula));
  }

  /** Takes any integer exponent. */
  public FractionalIdeal power(int exponent) {
    return new FractionalIdeal(field, formula.power(exponent));
  }

  /** Returns the ideal whose product with this one is the ring of integers. */
  public FractionalIdeal inverse() {
    return power(-1);
  }

  /** Tells whether an element lies in this ideal. The element's norm is not factored. */
  public boolean contains(NumberFieldElement element) {
    field.requireSame(element.field());
    if (element.isZero()) {
      return true;
    }
    Formula quotient = Formula.generatedBy(List.of(element)).times(formula.power(-1));
    Partial poles = factoring(IntegerFactors.standard()).poles(quotient);
    for (Factor factor : poles.factors) {
      if (factor.exponent < 0) {
        return false;
      }
    }
    requireComplete(new Partial(List.of(), poles.cofactor));
    return true;
  }

  /**
   * Returns elements that generate this ideal: the non-zero ones that it was made from, or else one
   * or two that come from {@link #factor}.
   */
  public List<NumberFieldElement> generators() {
    List<NumberFieldElement> given = formula.givenGenerators();
    return given.isEmpty() ? TwoGenerators.of(field, factor()) : given;
  }

  /** Returns {@link #absoluteNorm} as a constant polynomial. */
  public RationalPolynomial norm() {
    return field.element(absoluteNorm()).polynomial();
  }

  /** Returns the norm, which is positive. */
  public Rational absoluteNorm() {
    BigInteger top = ONE;
    BigInteger bottom = ONE;
    for (Factor factor : factor()) {
      top = top.multiply(factor.prime.norm().pow(Math.max(factor.exponent, 0)));
      bottom = bottom.multiply(factor.prime.norm().pow(Math.max(-factor.exponent, 0)));
    }
    return new Rational(top, bottom);
  }

  /** Returns the prime factors, by rising p. */
  public List<Factor> factor() {
    return factor(IntegerFactors.DEFAULT_EFFORT);
  }

  /** Factors with the effort that {@link IntegerFactors} describes. */
  public List<Factor> factor(int effort) {
    return factor(IntegerFactors.standard().withEffort(effort));
  }

  /**
   * Factors with an effort, threads or a listener for progress.
   *
   * @throws InvalidInputException when the effort is spent, with the integer that is left and the
   *     factors that were found
   */
  public List<Factor> factor(IntegerFactors options) {
    Partial result = factorPartly(options);
    requireComplete(result);
    return result.factors;
  }

  /** Returns the factors that the effort finds, and what is left. */
  public Partial factorPartly(IntegerFactors options) {
    Partial known = complete;
    if (known == null) {
      known = factoring(options).factor(formula);
      if (known.cofactor.equals(ONE)) {
        complete = known;
      }
    }
    return known;
  }

  private IdealFactoring factoring(IntegerFactors options) {
    return new IdealFactoring(field, options, local -> new PrimeIdeal(field, local));
  }

  private static void requireComplete(Partial result) {
    if (!result.cofactor.equals(ONE)) {
      throw GivingUp.at(result.cofactor, product(result.factors));
    }
  }

  private static String product(List<Factor> factors) {
    StringJoiner product = new StringJoiner(" * ");
    factors.forEach(f -> product.add(f.prime + (f.exponent == 1 ? "" : "^" + f.exponent)));
    return product.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FractionalIdeal that
        && field.equals(that.field)
        && factor().equals(that.factor());
  }

  @Override
  public int hashCode() {
    return factor().hashCode();
  }

  /**
   * Returns the generators that this was made from, as in {@code (6, 2*a + 2)}, or else its
   * factors, as in {@code (2, a + 1)^3 * (11)^-1}. If those take effort to find, the text says only
   * that.
   */
  @Override
  public String toString() {
    List<NumberFieldElement> given = formula.givenGenerators();
    if (!given.isEmpty()) {
      return given.stream().map(Object::toString).collect(Collectors.joining(", ", "(", ")"));
    }
    Partial result = factorPartly(IntegerFactors.standard().withEffort(0));
    if (!result.cofactor.equals(ONE)) {
      return "an ideal, not yet factored, of the field " + field;
    }
    return result.factors.isEmpty() ? "(1)" : product(result.factors);
  }
}
