package org.deuring.numberfield.internal.classpoly;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.BigIntegers;
import org.deuring.runtime.internal.Interrupts;

/**
 * A factor of H_D over the genus field, for a fundamental D &lt; −4 with g prime discriminants. Its
 * degree is h/2^(g − 1), so a root modulo a prime is far cheaper, where the square roots of those
 * are known anyway. It is immutable.
 *
 * <p>The j of each genus γ are the roots of a real polynomial G_γ. Let d &gt; 0 be a product of
 * some prime discriminants, with the genus character χ. Then T_d = √d·Σ χ(γ)·G_γ is a trace to Q,
 * and so lies in Z[x]. The sum of T_d/√d over all d is 2^(g − 1)·G_1.
 */
public final class GenusPolynomial {
  /** The roots of H_D have 1 + |j| ≤ 2^this·exp(π√|D|/a). */
  private static final int EXCESS_BITS = 5;

  private static final int FRACTION_BITS = 64;
  private static final int GUARD_BITS = 128;

  private record Form(long a, long b, long c) {}

  private final long d;
  private final int[] primes;

  /** By the set of prime discriminants in d, as bits: T_d·|D|/d, with the sign that i·i gives. */
  private final Map<Integer, IntegerPolynomial> terms = new TreeMap<>();

  /** Takes the prime discriminants, whose product is D. */
  public GenusPolynomial(int[] primeDiscriminants) {
    primes = primeDiscriminants.clone();
    d = product(-1);
    Map<Integer, List<Form>> genera = new TreeMap<>();
    ReducedForms.visit(
        d,
        Integer.MAX_VALUE,
        (a, b, c) ->
            genera.computeIfAbsent(genus(a, c), any -> new ArrayList<>()).add(new Form(a, b, c)));
    Map<Integer, IntegerPolynomial> factors = new TreeMap<>();
    genera.forEach((genus, forms) -> factors.put(genus, factor(forms)));
    for (int set = 0; set < 1 << primes.length; set++) {
      if (product(set) > 0) {
        terms.put(set, term(set, factors));
      }
    }
  }

  private long product(int set) {
    long product = 1;
    for (int i = 0; i < primes.length; i++) {
      product *= (set >> i & 1) == 0 ? 1 : primes[i];
    }
    return product;
  }

  /** Returns a bit for each character that is −1 on the form. One of a and c is prime to it. */
  private int genus(long a, long c) {
    int genus = 0;
    for (int i = 0; i < primes.length; i++) {
      long value = Words.gcd(a, primes[i]) == 1 ? a : c;
      int symbol =
          primes[i] % 2 == 0
              ? Jacobi.symbol(primes[i], value)
              : Jacobi.symbol(value, Math.abs(primes[i]));
      genus |= symbol < 0 ? 1 << i : 0;
    }
    return genus;
  }

  /** Returns G_γ·2^FRACTION_BITS, rounded. */
  private IntegerPolynomial factor(List<Form> forms) {
    double height = 0;
    for (Form form : forms) {
      height +=
          WeberInvariant.BITS_PER_ROOT * Math.sqrt((double) -d) / (double) form.a + EXCESS_BITS;
    }
    int precision = (int) height + FRACTION_BITS + GUARD_BITS;
    Deque<BallPolynomial> queue = new ArrayDeque<>();
    for (Form form : forms) {
      Interrupts.check();
      if (form.b == 0 || form.b == form.a || form.a == form.c) {
        queue.add(BallPolynomial.linear(j(form, precision), precision));
      } else if (form.b > 0) {
        queue.add(BallPolynomial.quadratic(j(form, precision), precision));
      }
    }
    while (queue.size() > 1) {
      queue.add(queue.remove().times(queue.remove(), precision));
    }
    BallPolynomial ball = queue.remove();
    return IntegerPolynomial.of(
        ball.centre().coefficients().stream()
            .map(c -> c.shiftLeft(ball.exponent() + FRACTION_BITS))
            .toList());
  }

  /** With q = exp(2πiτ) and f = q·(E(q²)/E(q))²⁴, it is (256f + 1)³/f. */
  private ComplexBall j(Form form, int precision) {
    int working = precision + Integer.SIZE;
    ComplexBall pi = Transcendental.pi(working);
    ComplexBall logarithm =
        pi.times(Transcendental.squareRoot(-d, working), working)
            .plus(pi.times(BigInteger.valueOf(form.b)).timesPowerOfI(1))
            .negate()
            .dividedBy(BigInteger.valueOf(form.a));
    ComplexBall q = Transcendental.exp(logarithm, precision);
    EulerSeries euler = new EulerSeries(q, precision);
    ComplexBall f =
        euler
            .at(2, false)
            .times(euler.at(1, false).inverse(), precision)
            .power(24, precision)
            .times(q, precision);
    return f.timesPowerOfTwo(8)
        .plus(ComplexBall.one(precision))
        .power(3, precision)
        .times(f.inverse(), precision);
  }

  private IntegerPolynomial term(int set, Map<Integer, IntegerPolynomial> factors) {
    IntegerPolynomial sum = IntegerPolynomial.of();
    for (Map.Entry<Integer, IntegerPolynomial> factor : factors.entrySet()) {
      sum =
          Integer.bitCount(set & factor.getKey()) % 2 == 0
              ? sum.plus(factor.getValue())
              : sum.minus(factor.getValue());
    }
    int precision = sum.heightBits() + FRACTION_BITS;
    BigInteger root = Transcendental.squareRoot(product(set), precision).re();
    int point = precision + FRACTION_BITS;
    int negatives = 0;
    for (int i = 0; i < primes.length; i++) {
      negatives += primes[i] < 0 ? set >> i & 1 : 0;
    }
    BigInteger scale = BigInteger.valueOf((negatives % 4 == 0 ? -d : d) / product(set));
    List<BigInteger> rounded = new ArrayList<>();
    for (BigInteger c : sum.coefficients()) {
      BigInteger value = BigIntegers.multiply(c, root);
      BigInteger nearest = value.shiftRight(point - 1).add(ONE).shiftRight(1);
      if (value.subtract(nearest.shiftLeft(point)).bitLength() > point - FRACTION_BITS / 2) {
        throw new IllegalStateException("a genus of " + d + " has a non-integral polynomial");
      }
      rounded.add(nearest.multiply(scale));
    }
    return IntegerPolynomial.of(rounded);
  }

  /**
   * Returns 2^(g − 1)·|D| times a factor of H_D modulo n.
   *
   * @param roots any square roots of the prime discriminants modulo n, in their order
   */
  public IntegerPolynomial modulo(BigInteger n, List<BigInteger> roots) {
    IntegerPolynomial sum = IntegerPolynomial.of();
    for (Map.Entry<Integer, IntegerPolynomial> term : terms.entrySet()) {
      BigInteger root = ONE;
      for (int i = 0; i < primes.length; i++) {
        root = (term.getKey() >> i & 1) == 0 ? root : root.multiply(roots.get(i)).mod(n);
      }
      sum = sum.plus(term.getValue().times(root));
    }
    return sum.mod(n);
  }
}
