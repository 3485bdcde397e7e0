package org.deuring.numberfield.internal.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.BigIntegers;
import org.deuring.numberfield.internal.zx.MonicDivisor;
import org.deuring.poly.Poly;

/**
 * Van Hoeij's recombination of p-adic factors g_i of a squarefree f, in polynomial time.
 *
 * <p>The logarithmic derivative f·g′/g turns products into sums, and has small coefficients when g
 * is a factor over Z. Each coefficient therefore gives a knapsack for the 0/1 vectors of the true
 * factors. These are fed to a {@link KnapsackLattice} a few bits at a time, which never loses such
 * a vector. When the lattice's blocks all multiply to factors, those are irreducible.
 */
final class VanHoeij {
  private final IntegerPolynomial f;
  private final HenselLifting lifting;
  private final KnapsackLattice lattice;

  /** Coefficient k of f·g′/g is at most 2^boundBits[k] for every factor g. */
  private final int[] boundBits;

  private VanHoeij(IntegerPolynomial f, List<Poly> localFactors) {
    this.f = f;
    lifting = new HenselLifting(f, localFactors);
    lattice = new KnapsackLattice(localFactors.size());
    boundBits = LogDerivativeBounds.of(f);
  }

  /** Takes a primitive f with f(0) ≠ 0, and its two or more factors modulo a good prime. */
  static List<IntegerPolynomial> factor(IntegerPolynomial f, List<Poly> localFactors) {
    return new VanHoeij(f, localFactors).run();
  }

  private List<IntegerPolynomial> run() {
    // The top coefficient is only a degree, and says nothing.
    int[] cheapestFirst =
        IntStream.range(0, f.degree() - 1)
            .mapToLong(k -> (long) boundBits[k] << Integer.SIZE | k)
            .sorted()
            .mapToInt(boundAndIndex -> (int) boundAndIndex)
            .toArray();
    while (true) {
      lifting.squareModulus();
      if (spareBits(cheapestFirst[0]) < KnapsackLattice.COLUMN_BITS) {
        continue;
      }
      Optional<List<IntegerPolynomial>> factors = tryBlocks();
      if (factors.isEmpty()) {
        factors = feed(cheapestFirst);
      }
      if (factors.isPresent()) {
        return factors.get();
      }
    }
  }

  private int spareBits(int k) {
    return lifting.modulus().bitLength() - 1 - boundBits[k];
  }

  /** Uses the top bits of every coefficient first, then the next bits of each, and so on. */
  private Optional<List<IntegerPolynomial>> feed(int[] cheapestFirst) {
    BigInteger modulus = lifting.modulus();
    IntegerPolynomial reduced = f.mod(modulus);
    List<IntegerPolynomial> derivatives = new ArrayList<>();
    for (IntegerPolynomial g : lifting.factors()) {
      IntegerPolynomial cofactor = new MonicDivisor(g, modulus, f.degree()).quotient(reduced);
      derivatives.add(cofactor.times(g.derivative()).mod(modulus));
    }
    int step = KnapsackLattice.COLUMN_BITS;
    boolean progress = true;
    for (int depth = step; progress; depth += step) {
      progress = false;
      for (int k : cheapestFirst) {
        if (spareBits(k) < depth) {
          break;
        }
        long[] column = new long[derivatives.size()];
        int shift = depth;
        // The nearest integer to 2^depth·c/modulus; a true factor's sum is within 1 of a multiple
        // of 2^step before this rounding.
        Arrays.setAll(
            column,
            i -> {
              BigInteger doubled = derivatives.get(i).coefficient(k).shiftLeft(shift + 1);
              return doubled.divide(modulus).add(BigInteger.ONE).shiftRight(1).longValue();
            });
        if (lattice.addColumn(column)) {
          progress = true;
          Optional<List<IntegerPolynomial>> factors = tryBlocks();
          if (factors.isPresent()) {
            return factors;
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<List<IntegerPolynomial>> tryBlocks() {
    List<int[]> blocks = lattice.blocks();
    if (blocks.size() > lattice.rank()) {
      return Optional.empty();
    }
    List<IntegerPolynomial> local = lifting.factors();
    List<List<IntegerPolynomial>> groups =
        blocks.stream()
            .map(block -> Arrays.stream(block).mapToObj(local::get).toList())
            .sorted(
                Comparator.comparingInt(
                    group -> group.stream().mapToInt(IntegerPolynomial::degree).sum()))
            .toList();
    // The largest factor is the final quotient, which spares the precision to lift it.
    List<IntegerPolynomial> factors = new ArrayList<>();
    IntegerPolynomial rest = f;
    for (List<IntegerPolynomial> group : groups.subList(0, groups.size() - 1)) {
      IntegerPolynomial candidate = candidate(group, rest.leadingCoefficient());
      Optional<IntegerPolynomial> quotient = rest.exactQuotient(candidate);
      if (quotient.isEmpty()) {
        return Optional.empty();
      }
      factors.add(candidate);
      rest = quotient.get();
    }
    factors.add(rest);
    return Optional.of(factors);
  }

  private IntegerPolynomial candidate(List<IntegerPolynomial> group, BigInteger leading) {
    BigInteger modulus = lifting.modulus();
    IntegerPolynomial product = IntegerPolynomial.constant(leading);
    for (IntegerPolynomial g : group) {
      product = product.times(g).mod(modulus);
    }
    return IntegerPolynomial.of(
            product.coefficients().stream().map(c -> BigIntegers.centred(c, modulus)).toList())
        .primitivePart();
  }
}
