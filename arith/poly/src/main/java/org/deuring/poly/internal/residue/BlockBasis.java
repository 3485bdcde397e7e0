package org.deuring.poly.internal.residue;

import static org.deuring.poly.internal.residue.BaseExtension.TOGETHER;
import static org.deuring.poly.internal.residue.BlockGroup.BLOCK;
import static org.deuring.poly.internal.residue.BlockGroup.PRIME_BITS;
import static org.deuring.poly.internal.residue.BlockGroup.UNROLL;
import static org.deuring.poly.internal.residue.RowGroup.ROW;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deuring.montgomery.Montgomery;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.montgomery.internal.limbs.Limbs;
import org.deuring.montgomery.internal.limbs.WeightedSum;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.internal.product.Scratch;

/**
 * Holds polynomials over a multi-limb F_p as integers modulo short primes, with one array per
 * {@link BlockGroup}, and reduces sums of their products by Montgomery's method. That costs half
 * the explicit CRT, as each of its two steps leads from one half of the primes to the other. By
 * {@code benchmark crossovers} it beats a {@link ResidueBasis} up to degree 384 on eight lanes.
 *
 * <p>The k <em>lower</em> primes multiply to the radix M, and the <em>upper</em> ones to N. A value
 * is an integer r ≡ a·M of magnitude at most k·p, held as r·σ modulo each prime m. For a sum x of
 * products, which comes as x·σ²:
 *
 * <ol>
 *   <li>A lower prime has σ² = ∓(p·M/m)^−1, so its residues z give q = Σ ±z·M/m ≡ −x/p modulo M.
 *       The upper primes then get r = (x + q·p)/M, which is at most |x|/M + k·p/2.
 *   <li>An upper prime has σ = (N/m)^−1, so its residues z give r = Σ z·N/m − N·round(Σ z/m), as
 *       |r| &lt; N/4. The lower primes get r from that.
 * </ol>
 */
public final class BlockBasis {
  /** The primes of a longer p would not fit a row. */
  public static final int MAX_BITS = 1400;

  /** A sum may have this many products of values. */
  public static final int MAX_PRODUCTS = 1000;

  /** A polynomial starts at this entry, and zeros lie before and after it. */
  static final int MARGIN = BLOCK + UNROLL;

  /** A long product finds so many coefficients together, which the nearest cache holds. */
  private static final int BATCH = 48;

  private static final long[] PRIMES = findPrimes();
  private static final double ROUNDER = 0x1.8p52;

  final BlockGroup[] groups;
  final int width;
  final BaseExtension extension;
  private final Limbs limbs;
  private final int lower;
  private final int upper;
  private final int digits;

  private final double[] reciprocals;

  /** The tables of {@link BaseExtension.Weights}. */
  private final double[][] toUpper;

  private final double[][] toLower;
  private final double[][] fromDigits;

  /** Takes pairs of upper residues, and the rounded sum, to limbs. */
  private final WeightedSum toLimbs;

  /** Takes p of at most {@link #MAX_BITS} bits. */
  public BlockBasis(Limbs limbs, TransformProvider provider) {
    assert limbs.modulus.bitLength() <= MAX_BITS;
    this.limbs = limbs;
    BigInteger p = limbs.modulus;
    // M ≥ 2·MAX_PRODUCTS·k·p keeps the values at most k·p, and N ≥ 4k·p.
    double bits = p.bitLength() + Logarithms.log2(p.bitLength() / (double) PRIME_BITS + 2);
    lower = (int) Math.ceil((bits + 11) / (PRIME_BITS - 0.001));
    upper = (int) Math.ceil((bits + 2) / (PRIME_BITS - 0.001));
    digits = (p.bitLength() + PRIME_BITS - 1) / PRIME_BITS;

    width = provider.width();
    groups = new BlockGroup[(lower + upper - 1) / width + 1];
    for (int g = 0; g < groups.length; g++) {
      groups[g] = provider.blockGroup(g);
    }
    reciprocals = new double[upper];
    toUpper = new double[groups.length][(lower + 1) * width];
    toLower = new double[groups.length][(upper + 2) * width];
    fromDigits = new double[groups.length][(digits + 1) * width];

    BigInteger radix = product(0, lower);
    BigInteger range = product(lower, lower + upper);
    BigInteger limbRadix = BigInteger.ONE.shiftLeft(Limbs.BITS * limbs.count);
    BigInteger ratio = radix.multiply(limbRadix.modInverse(p)).mod(p);
    findWeights(range, ratio.multiply(radix).mod(p));

    BaseExtension.Weights tables =
        new BaseExtension.Weights(lower, upper, digits, reciprocals, toUpper, toLower, fromDigits);
    LimbDigits splitter = new LimbDigits(limbs.count, PRIME_BITS);
    extension =
        groups[0] instanceof RowGroup
            ? new RowExtension(groups, width, splitter, tables)
            : new ColumnExtension(splitter, tables);
    BigInteger back = range.multiply(limbRadix).multiply(ratio.modInverse(p));
    List<BigInteger> weights = new ArrayList<>();
    for (int k = lower; k < lower + upper; k += 2) {
      weights.add(back.divide(product(k, Math.min(k + 2, lower + upper))));
    }
    weights.add(back.negate());
    toLimbs = new WeightedSum(limbs, weights);
  }

  /** Returns the prime of a column. */
  public static long primeAt(int column) {
    return PRIMES[column];
  }

  private static long[] findPrimes() {
    long[] primes = new long[ROW];
    for (int found = 0, n = (1 << PRIME_BITS) - 1; found < primes.length; n -= 4) {
      if (Primes.isPrime(n)) {
        primes[found++] = n;
      }
    }
    return primes;
  }

  private static BigInteger product(int from, int to) {
    BigInteger product = BigInteger.ONE;
    for (int k = from; k < to; k++) {
      product = product.multiply(BigInteger.valueOf(PRIMES[k]));
    }
    return product;
  }

  /** Returns the product of a range of primes, but for m itself, modulo m. */
  private static long cofactor(int from, int to, long m) {
    long product = 1;
    for (int k = from; k < to; k++) {
      product = PRIMES[k] == m ? product : product * PRIMES[k] % m;
    }
    return product;
  }

  /** Loading multiplies by the given factor, and then reduces. */
  private void findWeights(BigInteger range, BigInteger loadFactor) {
    boolean[] negated = new boolean[lower];
    for (int k = 0; k < lower + upper; k++) {
      long m = PRIMES[k];
      long p = Words.remainder(limbs.modulus, m);
      long radix = cofactor(0, lower, m);
      long scale;
      if (k < lower) {
        long square = m - Words.inverse(p * radix % m, m);
        Montgomery field = Montgomery.of(m);
        scale = field.toValue(field.power(field.toResidue(square), (m + 1) / 4));
        negated[k] = scale * scale % m != square;
        long weight = Words.remainder(range, m) * scale % m;
        for (int t = 0; t < upper; t++) {
          set(toLower, k, 1 + t, weight * Words.inverse(PRIMES[lower + t], m));
        }
        set(toLower, k, 1 + upper, -weight);
        set(toUpper, k, 0, 1);
      } else {
        scale = Words.inverse(cofactor(lower, lower + upper, m), m);
        for (int t = 0; t < lower; t++) {
          long weight = p * scale % m * Words.inverse(PRIMES[t] % m, m);
          set(toUpper, k, 1 + t, negated[t] ? -weight : weight);
        }
        set(toUpper, k, 0, Words.inverse(scale * radix % m, m));
        set(toLower, k, 0, 1);
        reciprocals[k - lower] = 1 / (double) m;
      }
      long weight = scale * scale % m * Words.remainder(loadFactor, m) % m;
      for (int d = 0; d < digits; d++, weight = (weight << PRIME_BITS) % m) {
        set(fromDigits, k, 1 + d, weight);
      }
    }
  }

  private void set(double[][] table, int column, int entry, long value) {
    long m = PRIMES[column];
    table[column / width][entry * width + column % width] =
        (double) (Math.floorMod(value + m / 2, m) - m / 2);
  }

  /** Returns the zero polynomial, with room for this many coefficients. */
  double[][] allocate(int length) {
    double[][] polynomial = new double[groups.length][];
    for (int g = 0; g < groups.length; g++) {
      polynomial[g] = new double[(length + 3 * MARGIN) * width];
    }
    return polynomial;
  }

  /** The same in the calling thread's scratch space. */
  double[][] borrow(Scratch scratch, int length) {
    int doubles = (length + 3 * MARGIN) * width;
    double[][] polynomial = Arrays.copyOf(scratch.get(groups.length, doubles), groups.length);
    for (double[] entries : polynomial) {
      Arrays.fill(entries, 0, doubles, 0);
    }
    return polynomial;
  }

  /** Returns the first field elements of x as a polynomial. */
  double[][] load(long[] x, int count) {
    double[][] polynomial = allocate(count);
    extension.loadInto(polynomial, MARGIN, x, 0, 1, count);
    return polynomial;
  }

  /** Undoes {@link #load}. */
  void storeInto(long[] out, double[][] polynomial, int count) {
    long[] words = new long[toLimbs.size()];
    long[] columns = toLimbs.newColumns();
    for (int t = 0; t < count; t++) {
      findWords(words, polynomial, (MARGIN + t) * width);
      toLimbs.sumInto(out, t * limbs.count, words, 0, words.length, columns);
    }
  }

  private void findWords(long[] words, double[][] polynomial, int at) {
    int laneBits = Integer.numberOfTrailingZeros(width);
    double sum = 0;
    for (int t = 0; t < upper; t++) {
      int k = lower + t;
      double residue = polynomial[k >> laneBits][at + (k & (width - 1))];
      sum += residue * reciprocals[t];
      words[t >> 1] =
          (t & 1) == 0
              ? (long) residue
              : words[t >> 1] * PRIMES[k] + ((long) residue) * PRIMES[k - 1];
    }
    words[words.length - 1] = (long) ((sum + ROUNDER) - ROUNDER);
  }

  /** Reduces tight sums to the coefficients of a polynomial, and destroys them. */
  void reduceInto(double[][] out, double[][] rows, int row, int count) {
    extension.reduceInto(out, MARGIN, TOGETHER, rows, row, count);
  }

  /** Applies a convolution to two polynomials, in every group. */
  void multiplyInto(double[][] rows, Convolution convolution, double[][] x, double[][] y) {
    for (int g = 0; g < groups.length; g++) {
      convolution.applyInto(rows[g], groups[g], x[g], MARGIN, y[g], MARGIN);
    }
  }

  /** Returns a[0..m)·b[0..n), where the shorter has at most {@link #MAX_PRODUCTS} coefficients. */
  public long[] product(long[] a, int m, long[] b, int n) {
    double[][] x = load(a, m);
    double[][] y = a == b && m == n ? x : load(b, n);
    int length = m + n - 1;
    double[][] product = allocate(length);
    double[][] rows = extension.rows(BATCH);
    for (int k = 0; k < length; k += BATCH) {
      int batch = Math.min(BATCH, length - k);
      multiplyInto(rows, Convolution.ofProduct(m, n).coefficients(k, batch).intoRows(0), x, y);
      extension.reduceInto(product, MARGIN + k, TOGETHER, rows, 0, batch);
    }
    long[] out = new long[length * limbs.count];
    storeInto(out, product, length);
    return out;
  }
}
