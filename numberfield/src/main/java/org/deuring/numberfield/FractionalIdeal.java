package org.deuring.numberfield;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.deuring.montgomery.IntegerFactors;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.internal.IntegerEuclid;
import org.jspecify.annotations.Nullable;

/**
 * A non-zero fractional ideal of the ring of integers of a number field. It is immutable.
 *
 * <p>An ideal is held as its valuation at each prime, with integers that cover the primes where
 * that is not 0. So arithmetic factors nothing, and needs no ring of integers. {@link #factor},
 * {@link #norm} and {@link #equals} factor those integers, and throw {@link InvalidInputException}
 * with the cofactor that is left if that is too hard.
 */
public final class FractionalIdeal {
  /** A prime ideal with its non-zero exponent. */
  public record Factor(PrimeIdeal prime, int exponent) {}

  private final NumberField field;
  private final ToIntFunction<PrimeIdeal> valuation;

  /** A prime of negative valuation divides one of the poles; one of positive, a pole or a zero. */
  private final List<BigInteger> poles;

  private final List<BigInteger> zeros;
  private volatile @Nullable List<Factor> factors;

  private FractionalIdeal(
      NumberField field,
      ToIntFunction<PrimeIdeal> valuation,
      List<BigInteger> zeros,
      List<BigInteger> poles) {
    this.field = field;
    this.valuation = valuation;
    this.zeros = zeros;
    this.poles = poles;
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
    MonicModel model = MonicModel.of(nonZero.get(0).field());
    BigInteger commonZeros = BigInteger.ZERO;
    List<BigInteger> poles = new ArrayList<>();
    for (NumberFieldElement x : nonZero) {
      poles.add(model.fromField(x).denominator());
      commonZeros = IntegerEuclid.gcd(commonZeros, x.norm().numerator().coefficient(0));
    }
    return new FractionalIdeal(
        model.field(),
        prime -> nonZero.stream().mapToInt(prime::valuation).min().orElseThrow(),
        List.of(commonZeros),
        poles);
  }

  public static FractionalIdeal of(PrimeIdeal prime) {
    return new FractionalIdeal(
        prime.field(), other -> other.equals(prime) ? 1 : 0, List.of(prime.p()), List.of());
  }

  public NumberField field() {
    return field;
  }

  public int valuation(PrimeIdeal prime) {
    field.requireSame(prime.field());
    return valuation.applyAsInt(prime);
  }

  public FractionalIdeal plus(FractionalIdeal other) {
    field.requireSame(other.field);
    return new FractionalIdeal(
        field,
        prime -> Math.min(valuation(prime), other.valuation(prime)),
        List.of(IntegerEuclid.gcd(product(zeros), product(other.zeros))),
        join(poles, other.poles));
  }

  public FractionalIdeal times(FractionalIdeal other) {
    field.requireSame(other.field);
    return new FractionalIdeal(
        field,
        prime -> Math.addExact(valuation(prime), other.valuation(prime)),
        join(zeros, other.zeros),
        join(poles, other.poles));
  }

  /** Takes any integer exponent. */
  public FractionalIdeal power(int exponent) {
    return new FractionalIdeal(
        field,
        prime -> Math.multiplyExact(exponent, valuation(prime)),
        zeros,
        exponent < 0 ? join(zeros, poles) : poles);
  }

  public FractionalIdeal inverse() {
    return power(-1);
  }

  public boolean contains(NumberFieldElement element) {
    field.requireSame(element.field());
    if (element.isZero()) {
      return true;
    }
    FractionalIdeal quotient = of(List.of(element)).times(inverse());
    return primesAbove(quotient.poles, IntegerFactors.DEFAULT_EFFORT).stream()
        .allMatch(prime -> quotient.valuation(prime) >= 0);
  }

  /** Returns the norm, a positive constant. */
  public RationalPolynomial norm() {
    BigInteger top = ONE;
    BigInteger bottom = ONE;
    for (Factor factor : factor()) {
      top = top.multiply(factor.prime.norm().pow(Math.max(factor.exponent, 0)));
      bottom = bottom.multiply(factor.prime.norm().pow(Math.max(-factor.exponent, 0)));
    }
    return RationalPolynomial.of(IntegerPolynomial.constant(top), bottom);
  }

  /** Returns the prime factors, by rising p. */
  public List<Factor> factor() {
    return factor(IntegerFactors.DEFAULT_EFFORT);
  }

  /** Factors with the effort that {@link IntegerFactors} describes. */
  public List<Factor> factor(int effort) {
    List<Factor> known = factors;
    if (known == null) {
      known =
          primesAbove(join(poles, zeros), effort).stream()
              .map(prime -> new Factor(prime, valuation(prime)))
              .filter(factor -> factor.exponent != 0)
              .toList();
      factors = known;
    }
    return known;
  }

  private List<PrimeIdeal> primesAbove(List<BigInteger> numbers, int effort) {
    Set<BigInteger> primes = new TreeSet<>();
    for (BigInteger number : numbers.stream().sorted().toList()) {
      BigInteger rest = number;
      for (BigInteger known : primes) {
        while (rest.mod(known).signum() == 0) {
          rest = rest.divide(known);
        }
      }
      primes.addAll(IntegerFactors.of(rest, effort).keySet());
    }
    return primes.stream().flatMap(p -> field.primesAbove(p).stream()).toList();
  }

  private static BigInteger product(Collection<BigInteger> numbers) {
    return numbers.stream().reduce(ONE, BigInteger::multiply);
  }

  private static List<BigInteger> join(List<BigInteger> first, List<BigInteger> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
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
}
