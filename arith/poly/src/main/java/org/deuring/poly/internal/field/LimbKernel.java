package org.deuring.poly.internal.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.deuring.montgomery.internal.limbs.Limbs;
import org.deuring.montgomery.internal.limbs.WeightedSum;
import org.deuring.poly.internal.kernel.Convolver;
import org.deuring.poly.internal.kernel.Crossovers;
import org.deuring.poly.internal.kernel.DigitTable;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.residue.BlockGroup;
import org.deuring.poly.internal.residue.BlockReducer;
import org.deuring.poly.internal.residue.PrimeGroup;
import org.deuring.poly.internal.residue.ResidueBasis;
import org.deuring.poly.internal.residue.ResidueConvolver;
import org.deuring.poly.internal.residue.ResidueGroup;
import org.deuring.poly.internal.residue.ResidueReducer;
import org.deuring.poly.internal.residue.TransformProvider;
import org.jspecify.annotations.Nullable;

/** F_p for p &gt; 2^64, in multi-limb Montgomery form. */
public final class LimbKernel extends BasicKernel {
  final Limbs limbs;
  private final TransformProvider provider;
  private final Map<Integer, ResidueBasis<PrimeGroup>> basesByPrimeCount =
      new ConcurrentHashMap<>();
  private final Map<Integer, ResidueBasis<BlockGroup>> blockBasesByPrimeCount =
      new ConcurrentHashMap<>();

  private volatile @Nullable WeightedSum digitWeights;

  public LimbKernel(BigInteger p, TransformProvider provider) {
    this(Limbs.of(p), provider);
  }

  private LimbKernel(Limbs limbs, TransformProvider provider) {
    super(limbs.count, limbs.modulus, 1, Crossovers.ofLimbs(limbs.count, provider.width()));
    this.limbs = limbs;
    this.provider = provider;
  }

  @Override
  public void setInto(long[] out, int o, BigInteger value) {
    limbs.setInto(out, o * width, value);
  }

  @Override
  public void setInto(long[] out, int o, long value) {
    limbs.setInto(out, o * width, value);
  }

  @Override
  public long[] images(DigitTable integers) {
    WeightedSum sum = digitWeights;
    if (sum == null || sum.size() < integers.maxDigits()) {
      List<BigInteger> weights = new ArrayList<>();
      BigInteger weight = BigInteger.ONE.shiftLeft(2 * Limbs.BITS * width);
      while (weights.size() < Math.min(2 * integers.maxDigits(), DigitTable.MAX_DIGITS)) {
        weights.add(weight);
        weight = weight.shiftLeft(DigitTable.BITS).mod(characteristic);
      }
      sum = new WeightedSum(limbs, weights);
      digitWeights = sum;
    }
    long[] out = allocate(integers.size());
    long[] columns = sum.newColumns();
    for (int k = 0; k < integers.size(); k++) {
      sum.sumInto(out, k * width, integers.digits, integers.starts[k], integers.length(k), columns);
    }
    return out;
  }

  @Override
  public List<BigInteger> coordinates(long[] x, int i) {
    return List.of(limbs.get(x, i * width));
  }

  @Override
  public void addInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    for (int t = 0; t < n; t++) {
      limbs.addInto(out, (o + t) * width, x, (i + t) * width, y, (j + t) * width);
    }
  }

  @Override
  public void subtractInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    for (int t = 0; t < n; t++) {
      limbs.subtractInto(out, (o + t) * width, x, (i + t) * width, y, (j + t) * width);
    }
  }

  @Override
  public void multiplyInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    for (int t = 0; t < n; t++) {
      limbs.multiplyInto(out, (o + t) * width, x, (i + t) * width, y, (j + t) * width);
    }
  }

  @Override
  public void scaleInto(long[] out, int o, long[] x, int i, long[] c, int k, int n) {
    for (int t = 0; t < n; t++) {
      limbs.multiplyInto(out, (o + t) * width, x, (i + t) * width, c, k * width);
    }
  }

  @Override
  public void subtractScaledInto(long[] out, int o, long[] x, int i, long[] c, int k, int n) {
    long[] product = allocate(1);
    for (int t = 0; t < n; t++) {
      limbs.multiplyInto(product, 0, x, (i + t) * width, c, k * width);
      limbs.subtractInto(out, (o + t) * width, out, (o + t) * width, product, 0);
    }
  }

  @Override
  public void dotInto(long[] out, int o, long[] x, int i, long[] y, int j, int step, int n) {
    limbs.dotInto(out, o * width, x, i * width, y, j * width, step * width, n);
  }

  @Override
  public void invertInto(long[] out, int o, long[] x, int i) {
    limbs.invertInto(out, o * width, x, i * width);
  }

  @Override
  public Convolver convolver(int terms) {
    return new ResidueConvolver(basis(ResidueBasis.primesFor(characteristic.bitLength(), terms)));
  }

  @Override
  public Reducer<?> fastReducer(long[] modulus, int n, long[] reciprocal) {
    return n < crossovers.preparedTransform()
        ? blockReducer(modulus, n, reciprocal)
        : transformReducer(modulus, n, reciprocal);
  }

  /** Takes a provider with block groups, and p &lt; 2^1400, which bounds its sums. */
  public Reducer<?> blockReducer(long[] modulus, int n, long[] reciprocal) {
    ResidueBasis<BlockGroup> basis =
        blockBasesByPrimeCount.computeIfAbsent(
            primesForModulus(n, BlockGroup.PRIME_BITS),
            primes ->
                newBasis(primes, BlockGroup[]::new, g -> provider.blockGroup(g).orElseThrow()));
    return new BlockReducer(this, basis, modulus, n, reciprocal);
  }

  public Reducer<?> transformReducer(long[] modulus, int n, long[] reciprocal) {
    return new ResidueReducer(this, basis(primesForModulus(n, 49)), modulus, n, reciprocal);
  }

  /** Wrapping can double the terms of a coefficient. */
  private int primesForModulus(int n, int primeBits) {
    return ResidueBasis.primesForLooseValues(characteristic.bitLength(), 2 * (n + 1), primeBits);
  }

  private ResidueBasis<PrimeGroup> basis(int primes) {
    return basesByPrimeCount.computeIfAbsent(
        primes, count -> newBasis(count, PrimeGroup[]::new, provider::group));
  }

  private <G extends ResidueGroup> ResidueBasis<G> newBasis(
      int primes, IntFunction<G[]> array, IntFunction<G> group) {
    G[] groups = array.apply((primes - 1) / provider.width() + 1);
    Arrays.setAll(groups, group);
    return new ResidueBasis<>(limbs, groups, provider.width(), primes);
  }
}
