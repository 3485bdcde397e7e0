package org.deuring.schoof.internal.modular;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.deuring.montgomery.Crt;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyRing;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.FieldKernel;

/**
 * Computes a {@link ModularPolynomial} from q-expansions, modulo enough primes for a proven bound.
 *
 * <p>Apart from one that vanishes at the cusp, the roots in X are g((τ + k)/ℓ), for g = q^−v·U and
 * U = (E(q)/E(q^ℓ))^(2s), with Euler's product E. So their r-th power sum is a polynomial in j
 * whose pole comes from every ℓ-th coefficient of g^r. Each of those is one dot product of a small
 * and a large power of U. Newton's identities then give Φ.
 */
public final class ModularPolynomialGenerator {
  private static final int PRIME_BITS = 58;

  private final int level;
  private final int v;
  private final FiniteField field;
  private final PolyRing ring;

  private ModularPolynomialGenerator(int level, long prime) {
    this.level = level;
    v = ModularPolynomial.degreeInJ(level);
    field = FiniteField.prime(prime);
    ring = field.polynomials();
  }

  /** Writes all the shipped polynomials into the folder that is the only argument. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    List<Long> levels =
        PrimeSieve.stream(3, 1000)
            .filter(l -> ModularPolynomials.isShipped((int) l))
            .boxed()
            .toList();
    levels.parallelStream().forEach(level -> write(folder, level.intValue()));
  }

  private static void write(Path folder, int level) {
    try {
      Files.write(folder.resolve(ModularPolynomials.fileName(level)), generate(level));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the stored form. */
  static byte[] generate(int level) {
    // y^(1/4)·|η| is invariant, and for |j| ≤ 1 within 0.1% of its maximum. So there each root is
    // at most 1.1·ℓ^(s/2), which bounds the coefficients by Cauchy's estimate.
    double root = 1.1 * Math.pow(level, ModularPolynomial.exponent(level) / 2.0);
    int count = (int) (((level + 1) * Logarithms.log2(1 + root) + 1) / PRIME_BITS) + 1;
    long[] primes =
        LongStream.iterate(Primes.next(1L << PRIME_BITS), Primes::next).limit(count).toArray();
    List<List<Poly>> images = new ArrayList<>();
    for (long prime : primes) {
      images.add(new ModularPolynomialGenerator(level, prime).rows());
    }
    Crt crt = Crt.of(primes);
    List<BigInteger> coefficients = new ArrayList<>();
    long[] residues = new long[count];
    for (int k = 0; k <= level + 1; k++) {
      for (int m = 0; m < ModularPolynomial.rowLength(level, k); m++) {
        for (int i = 0; i < count; i++) {
          residues[i] = images.get(i).get(k).coefficient(m).toBigInteger().longValue();
        }
        coefficients.add(crt.combine(residues));
      }
    }
    return ModularPolynomial.encode(level, coefficients);
  }

  /** Returns the coefficients of X^(ℓ+1), X^ℓ, …, as polynomials in J. */
  private List<Poly> rows() {
    List<Poly> sums = powerSums();
    List<Poly> rows = new ArrayList<>(List.of(ring.one()));
    for (int k = 1; k <= level + 1; k++) {
      Interrupts.check();
      Poly sum = ring.zero();
      for (int r = 1; r <= k; r++) {
        sum = sum.plus(rows.get(k - r).times(sums.get(r - 1)));
      }
      rows.add(sum.times(field.element(-k).inverse()));
    }
    return rows;
  }

  private List<Poly> powerSums() {
    int precision = (level + 1) * v + 1;
    Poly quotient = euler(precision).times(partitions(v + 2, level)).truncate(precision);
    Poly u = power(quotient, 2 * ModularPolynomial.exponent(level), precision);
    int stride = (int) Math.sqrt(level) + 1;
    List<Poly> babies = new ArrayList<>(List.of(ring.one(), u));
    while (babies.size() <= stride) {
      babies.add(babies.get(babies.size() - 1).times(u).truncate(precision));
    }
    List<Poly> faber = faberPolynomials();
    List<Poly> sums = new ArrayList<>();
    Poly giant = ring.one();
    for (int r = 1; r <= level + 1; r++) {
      Interrupts.check();
      if (r % stride == 0) {
        giant = giant.times(babies.get(stride)).truncate(precision);
      }
      Poly sum = ring.zero();
      for (int m = 0; m * level <= r * v; m++) {
        Poly term = productCoefficient(babies.get(r % stride), giant, r * v - m * level);
        sum = sum.plus(faber.get(m).times(term));
      }
      sums.add(sum.times(field.element(level)));
    }
    return sums;
  }

  /** Returns coefficient n of a·b, as a constant. */
  private Poly productCoefficient(Poly a, Poly b, int n) {
    Raw raw = Raw.access();
    FieldKernel kernel = raw.kernel(field);
    int first = Math.max(0, n - b.degree());
    int terms = Math.max(0, Math.min(n, a.degree()) - first + 1);
    long[] out = kernel.allocate(1);
    kernel.dotInto(out, 0, raw.words(a), first, raw.words(b), n - first, -1, terms);
    return raw.poly(field, out);
  }

  /** Returns the F_m with F_m(j) = q^−m + O(q), up to m = v. */
  private List<Poly> faberPolynomials() {
    long[] e4 = new long[v + 2];
    e4[0] = 1;
    for (int d = 1; d < e4.length; d++) {
      for (int n = d; n < e4.length; n += d) {
        e4[n] += 240L * d * d * d;
      }
    }
    Poly qj = power(ring.of(e4), 3, v + 2).times(power(partitions(v + 2, 1), 24, v + 2));
    List<Poly> faber = new ArrayList<>(List.of(ring.one()));
    for (int m = 0; m < v; m++) {
      Poly next = faber.get(m).shift(1).minus(ring.constant(qj.coefficient(m + 1).times(m)));
      for (int k = 0; k <= m; k++) {
        next = next.minus(faber.get(m - k).times(qj.coefficient(k + 1)));
      }
      faber.add(next);
    }
    return faber;
  }

  private Poly euler(int precision) {
    long[] series = new long[precision];
    for (int n = 0; n * (3 * n - 1) / 2 < precision; n = n > 0 ? -n : 1 - n) {
      series[n * (3 * n - 1) / 2] = n % 2 == 0 ? 1 : -1;
    }
    return ring.of(series);
  }

  /** Returns this many terms of 1/E(q^spacing). */
  private Poly partitions(int terms, int spacing) {
    Poly euler = euler(terms);
    Poly inverse = ring.one();
    for (int known = 1; known < terms; known *= 2) {
      inverse = inverse.times(ring.of(2).minus(euler.times(inverse))).truncate(2 * known);
    }
    long[] spread = new long[terms * spacing];
    for (int n = 0; n < terms; n++) {
      spread[n * spacing] = inverse.coefficient(n).toBigInteger().longValue();
    }
    return ring.of(spread);
  }

  private static Poly power(Poly f, int exponent, int precision) {
    if (exponent == 1) {
      return f;
    }
    Poly half = power(f, exponent / 2, precision);
    Poly even = half.times(half).truncate(precision);
    return exponent % 2 == 0 ? even : even.times(f).truncate(precision);
  }
}
