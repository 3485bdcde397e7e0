package org.deuring.cmmethod.internal.construct;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.deuring.cmmethod.internal.factor.Factorizer;
import org.deuring.cmmethod.internal.prime.Discriminant;
import org.deuring.cmmethod.internal.prime.DiscriminantPool;
import org.deuring.cmmethod.internal.prime.ModularRoots;
import org.deuring.montgomery.EffortLimitException;
import org.deuring.montgomery.IntegerFactors.Partial;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.SizeLimitException;
import org.deuring.montgomery.internal.Cornacchia;
import org.deuring.montgomery.internal.GivingUp;
import org.deuring.montgomery.internal.SquareRoots;
import org.deuring.runtime.internal.Interrupts;
import org.deuring.schoof.internal.ring.FrobeniusDiscriminant;
import org.jspecify.annotations.Nullable;

/**
 * Finds a prime field over which a given N is an order, by Bröker and Stevenhagen's method. If ν
 * has the norm N in an imaginary quadratic order, and 1 − ν has a prime norm p, that is the
 * Frobenius of a curve with N points. So for one D after another it lists the ideals of norm N, and
 * keeps the generators of the principal ones. About log N of those give a prime. It serves one
 * thread.
 */
public final class FieldSearch {
  public static final int MAX_BITS = 2048;

  /** A number with many primes has more ideals than this, and other D serve as well. */
  private static final int MAX_IDEALS = 1 << 14;

  /** A prime p and a discriminant, for the order. */
  public record Choice(BigInteger p, long discriminant) {}

  /** The ideal content·(norm, (b + √D)/2), where b is known modulo the modulus. */
  private record Ideal(BigInteger content, BigInteger modulus, BigInteger b) {
    Ideal times(Ideal other) {
      BigInteger step =
          other.b.subtract(b).multiply(modulus.modInverse(other.modulus)).mod(other.modulus);
      return new Ideal(
          content.multiply(other.content),
          modulus.multiply(other.modulus),
          b.add(modulus.multiply(step)));
    }
  }

  private final BigInteger order;
  private final SortedMap<BigInteger, Integer> factors;
  private final Map<BigInteger, ModularRoots> roots = new HashMap<>();
  private final Map<Integer, Integer> characters = new HashMap<>();
  private boolean cutShort;

  public FieldSearch(BigInteger order, Factorizer factorizer) {
    if (order.signum() <= 0) {
      throw new InvalidInputException("a curve has at least one point");
    }
    if (order.bitLength() > MAX_BITS) {
      throw new SizeLimitException(
          "without p, the order is past the limit of " + MAX_BITS + " bits");
    }
    Partial found = factorizer.factor(order);
    if (!Factorizer.isComplete(found)) {
      throw new EffortLimitException(
          "finding a field needs the primes of the order, but " + GivingUp.unsplit("it", found));
    }
    this.order = order;
    factors = new TreeMap<>(found.primes());
    factors.putIfAbsent(TWO, 0); // It always gives the parity of b.
  }

  /**
   * Takes an order above 2^10, which has many primes in reach. It avoids p = N, whose logarithms
   * are easy.
   */
  public Choice anyDiscriminant(DoubleConsumer progress) {
    DiscriminantPool pool = new DiscriminantPool(order.bitLength());
    for (double expected = 0; ; ) {
      Discriminant d = pool.next();
      if (passesGenus(d)) {
        Optional<BigInteger> p =
            norms(d.value(), d)
                .filter(
                    n ->
                        !n.equals(order)
                            && !n.equals(order.subtract(ONE))
                            && Primes.isProbablePrime(n))
                .findFirst();
        if (p.isPresent()) {
          return new Choice(p.get(), d.value());
        }
        expected += 2.0 / d.degree() / order.bitLength();
        progress.accept(1 - Math.exp(-expected));
      }
    }
  }

  /** Returns the least p over which an ordinary curve has this order and this discriminant. */
  public Choice with(long discriminant) {
    BigInteger d = BigInteger.valueOf(discriminant);
    long fundamental =
        FrobeniusDiscriminant.split(d, Factorizer.atOnce(d))
            .orElseThrow()
            .fundamental()
            .longValue();
    Optional<BigInteger> p =
        norms(fundamental, null)
            .sorted()
            .filter(n -> fits(n, d) && Primes.isProbablePrime(n))
            .findFirst();
    if (p.isEmpty() && cutShort) {
      throw new SizeLimitException(
          "the order has more than the limit of "
              + MAX_IDEALS
              + " ideals of this discriminant: leave that out");
    }
    return new Choice(
        p.orElseThrow(
            () ->
                new InvalidInputException(
                    "over no prime field has an ordinary curve this order and the discriminant "
                        + d)),
        discriminant);
  }

  private boolean fits(BigInteger p, BigInteger d) {
    BigInteger trace = p.add(ONE).subtract(order);
    BigInteger[] index = FrobeniusDiscriminant.of(p, trace).divideAndRemainder(d);
    return p.signum() > 0
        && trace.mod(p).signum() != 0
        && index[1].signum() == 0
        && SquareRoots.isSquare(index[0]);
  }

  /** A norm has the character 1 at each prime discriminant that is prime to it. */
  private boolean passesGenus(Discriminant d) {
    return Arrays.stream(d.primes())
        .allMatch(prime -> characters.computeIfAbsent(prime, this::character) >= 0);
  }

  private int character(int primeDiscriminant) {
    int product = 1;
    for (Map.Entry<BigInteger, Integer> power : factors.entrySet()) {
      product *=
          power.getValue() % 2 == 0 ? 1 : Cornacchia.symbol(primeDiscriminant, power.getKey());
    }
    return product;
  }

  /** Returns the norm of 1 − ν for each ν of norm N, for a fundamental D. */
  private Stream<BigInteger> norms(long d, @Nullable Discriminant factored) {
    if (factors.entrySet().stream()
        .anyMatch(power -> power.getValue() % 2 != 0 && Cornacchia.symbol(d, power.getKey()) < 0)) {
      return Stream.empty();
    }
    List<Ideal> ideals = List.of(new Ideal(ONE, ONE, ZERO));
    for (Map.Entry<BigInteger, Integer> power : factors.entrySet()) {
      List<Ideal> local = ideals(d, factored, power.getKey(), power.getValue());
      cutShort |= ideals.size() * local.size() > MAX_IDEALS;
      ideals =
          ideals.stream()
              .flatMap(ideal -> local.stream().map(ideal::times))
              .limit(MAX_IDEALS)
              .toList();
    }
    // The conjugate ideal has the opposite b, and the same traces.
    return ideals.stream()
        .filter(ideal -> ideal.b.shiftLeft(1).compareTo(ideal.modulus) <= 0)
        .flatMap(
            ideal -> {
              Interrupts.check();
              BigInteger norm = ideal.modulus.shiftRight(1);
              List<BigInteger> traces =
                  norm.equals(ONE) && d < -4
                      ? List.of()
                      : Cornacchia.tracesOfForm(norm, d, ideal.b);
              return traces.stream().map(t -> order.add(ONE).subtract(t.multiply(ideal.content)));
            });
  }

  /** Returns those of norm ℓ^exponent. For ℓ = 2 the modulus is twice the norm. */
  private List<Ideal> ideals(long d, @Nullable Discriminant factored, BigInteger l, int exponent) {
    int symbol = Cornacchia.symbol(d, l);
    boolean even = l.equals(TWO);
    List<Ideal> ideals = new ArrayList<>();
    BigInteger root = symbol > 0 && exponent > 0 ? root(d, factored, l, exponent) : ZERO;
    for (int k = symbol > 0 ? exponent : exponent % 2; k >= 0; k -= 2) {
      BigInteger content = l.pow((exponent - k) / 2);
      BigInteger modulus = l.pow(even ? k + 1 : k);
      if (k > 0 && symbol > 0) {
        ideals.add(new Ideal(content, modulus, root.mod(modulus)));
        ideals.add(new Ideal(content, modulus, root.negate().mod(modulus)));
      } else {
        ideals.add(
            new Ideal(
                content, modulus, BigInteger.valueOf(!even ? 0 : k == 0 ? d & 1 : d >> 1 & 2)));
      }
    }
    return ideals;
  }

  /** Returns a root of D modulo ℓ^exponent, or for ℓ = 2 modulo four times that. */
  private BigInteger root(long d, @Nullable Discriminant factored, BigInteger l, int exponent) {
    if (l.equals(TWO)) {
      BigInteger root = ONE;
      for (int bit = 2; bit <= exponent; bit++) {
        root =
            root.pow(2).subtract(BigInteger.valueOf(d)).testBit(bit + 1) ? root.setBit(bit) : root;
      }
      return root;
    }
    ModularRoots modulo = roots.computeIfAbsent(l, ModularRoots::new);
    BigInteger root =
        factored != null && modulo.passesGenus(factored)
            ? modulo.of(factored)
            : modulo.of(BigInteger.valueOf(d));
    return SquareRoots.lift(root, d, l.pow(exponent));
  }
}
