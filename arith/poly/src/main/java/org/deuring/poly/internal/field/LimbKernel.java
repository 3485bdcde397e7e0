package org.deuring.poly.internal.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.deuring.montgomery.internal.limbs.Limbs;
import org.deuring.montgomery.internal.limbs.WeightedSum;
import org.deuring.poly.internal.kernel.Convolver;
import org.deuring.poly.internal.kernel.Crossovers;
import org.deuring.poly.internal.kernel.DigitTable;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.RootSquaring;
import org.deuring.poly.internal.reduce.SchoolbookGraeffe;
import org.deuring.poly.internal.residue.BlockBasis;
import org.deuring.poly.internal.residue.BlockGraeffe;
import org.deuring.poly.internal.residue.BlockReducer;
import org.deuring.poly.internal.residue.ResidueBasis;
import org.deuring.poly.internal.residue.ResidueConvolver;
import org.deuring.poly.internal.residue.ResidueReducer;
import org.deuring.poly.internal.residue.TransformProvider;
import org.jspecify.annotations.Nullable;

/** F_p for p &gt; 2^64, in multi-limb Montgomery form. */
public final class LimbKernel extends BasicKernel {
  final Limbs limbs;
  private final TransformProvider provider;
  private final Map<Integer, ResidueBasis> basesByPrimeCount = new ConcurrentHashMap<>();

  private volatile @Nullable BlockBasis blockBasis;
  private volatile @Nullable WeightedSum digitWeights;

  public LimbKernel(BigInteger p, TransformProvider provider) {
    this(Limbs.of(p), provider);
  }

  public LimbKernel(Limbs limbs, TransformProvider provider) {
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

  @Override
  public long[] longProduct(long[] a, int m, long[] b, int n) {
    return provider.width() > 1
            && crossovers.hasBlocks()
            && Math.min(m, n) < Crossovers.BLOCK_PRODUCT
        ? blockBasis().product(a, m, b, n)
        : super.longProduct(a, m, b, n);
  }

  @Override
  public long graeffeStepBytes(int n) {
    if (n >= crossovers.squaresForPowers()) {
      return 0;
    }
    return Long.BYTES
        * (long) (inBlocks(n) ? BlockGraeffe.stepLength(blockBasis(), n) : width * (n + 1));
  }

  private boolean inBlocks(int n) {
    return crossovers.hasBlocks() && n >= crossovers.preparedFast();
  }

  @Override
  public RootSquaring graeffe(long[] q, int n, int steps) {
    return inBlocks(n) ? blockGraeffe(q, n, steps) : new SchoolbookGraeffe(this, q, n, steps);
  }

  public RootSquaring blockGraeffe(long[] q, int n, int steps) {
    return new BlockGraeffe(this, blockBasis(), q, n, steps);
  }

  public Reducer<?> blockReducer(long[] modulus, int n, long[] reciprocal) {
    return new BlockReducer(this, blockBasis(), modulus, n, reciprocal);
  }

  /** Takes a p that a {@link BlockBasis} can hold. */
  public BlockBasis blockBasis() {
    BlockBasis basis = blockBasis;
    if (basis == null) {
      basis = new BlockBasis(limbs, provider);
      blockBasis = basis;
    }
    return basis;
  }

  /** Wrapping can double the terms of a coefficient. */
  public Reducer<?> transformReducer(long[] modulus, int n, long[] reciprocal) {
    int primes = ResidueBasis.primesForLooseValues(characteristic.bitLength(), 2 * (n + 1));
    return new ResidueReducer(this, basis(primes), modulus, n, reciprocal);
  }

  private ResidueBasis basis(int primes) {
    return basesByPrimeCount.computeIfAbsent(
        primes, count -> new ResidueBasis(limbs, provider, count));
  }
}
