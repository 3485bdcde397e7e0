package org.deuring.numberfield.internal.classpoly.hilbert;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.classpoly.WeberInvariant;
import org.deuring.numberfield.internal.zx.Coefficients;
import org.deuring.numberfield.internal.zx.Graeffe;
import org.deuring.runtime.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * H_D from Weber's class polynomial of discriminant D, or 4D if D is odd, whose coefficients are 3
 * to 72 times shorter. Everything here is exact algebra on the roots, so a factor gives a factor.
 *
 * <p>It rests on two identities between Weber's functions: γ = (𝔣²⁴ − 16)/𝔣⁸ = (𝔣1²⁴ + 16)/𝔣1⁸
 * = (𝔣2²⁴ + 16)/𝔣2⁸ for the cube root γ of j, and 𝔣(τ)·𝔣2((τ + 1)/2) = ζ48·√2. By the first,
 * each y among 𝔣⁸, −𝔣1⁸ and −𝔣2⁸ satisfies y³ = γ·y + 16. Cubing γ·y = y³ − 16 shows that z = y³
 * satisfies j·z = (z − 16)³, which is z³ = 48·z² + (j − 768)·z + 4096.
 *
 * <ol>
 *   <li>Graeffe steps square the roots u until they are F⁸, or F²⁴ if 3 divides D, up to a known
 *       power of 2. The first case goes on with y and γ, and the second with z and j.
 *   <li>For even D the invariant lives at the same points τ as j, so scaling the roots by that
 *       power, with a minus for 𝔣1, gives y or z.
 *   <li>For odd D it lives at points τ of discriminant 4D, and j is wanted at (τ + 1)/2. By the
 *       second identity −𝔣2⁸ is 16/𝔣⁸ there, up to a cube root of unity that j does not see. If D
 *       ≡ 1 mod 8, both orders have h classes, and the roots are 𝔣⁸/16 or its cube. So reversing
 *       the polynomial gives y or z.
 *   <li>Each root t then belongs to one X = γ or j, through the cubic above. The resultant in t of
 *       the polynomial and the cubic has exactly those X as its roots: see {@link #norm}.
 *   <li>If D ≡ 5 mod 8, the order of 4D has 3h classes, and the roots are U = 𝔣⁸ or 𝔣²⁴. The
 *       three over one X give all three roots 16/U or 4096/U of its cubic. So w = −U satisfies w³ =
 *       X·w² − 256, or (w + 256)³ = X·w². No resultant is needed: see {@link #fromFibres}.
 *   <li>If 3 does not divide D, a last Graeffe step cubes the roots γ to j.
 * </ol>
 *
 * <p>This class works over Z or modulo an odd number. It is the oracle of {@link HilbertByPrimes}.
 */
public final class HilbertFromWeber {
  private static final IntegerPolynomial ZERO = IntegerPolynomial.of();

  /** Horner's rule takes quadratic time, so longer polynomials are split. */
  private static final int HORNER_LENGTH = 64;

  private final long d;
  private final WeberInvariant invariant;

  /** An odd modulus, or null over Z. */
  private final @Nullable BigInteger modulus;

  /** The right side of t³ in the cubic. */
  private final Quadratic cube;

  /** Entry k is t^(HORNER_LENGTH·2^k). */
  private final List<Quadratic> powers = new ArrayList<>();

  /** The element a + b·t + c·t² of Z[X][t] modulo the cubic. */
  private record Quadratic(IntegerPolynomial a, IntegerPolynomial b, IntegerPolynomial c) {
    Quadratic plus(Quadratic other) {
      return new Quadratic(a.plus(other.a), b.plus(other.b), c.plus(other.c));
    }

    Quadratic times(IntegerPolynomial factor) {
      return new Quadratic(a.times(factor), b.times(factor), c.times(factor));
    }
  }

  private HilbertFromWeber(long discriminant, @Nullable BigInteger modulus) {
    d = discriminant;
    invariant = WeberInvariant.forDiscriminant(d);
    this.modulus = modulus;
    Cubic cubic = Cubic.of(d, invariant);
    int twos = cubic.twos();
    cube =
        new Quadratic(
            IntegerPolynomial.of((long) cubic.constant() << (3 * twos)),
            IntegerPolynomial.of((long) cubic.linear() << (2 * twos), cubic.place() == 1 ? 1 : 0),
            IntegerPolynomial.of((long) cubic.square() << twos, cubic.place() == 2 ? 1 : 0));
  }

  /**
   * Takes D &lt; −3, and Weber's polynomial or a monic factor of it. For D ≡ 5 mod 8, a factor must
   * hold whole fibres. The modulus is null over Z, and otherwise odd, since the steps divide by 2.
   */
  public static IntegerPolynomial of(
      long discriminant, IntegerPolynomial weber, @Nullable BigInteger modulus) {
    return new HilbertFromWeber(discriminant, modulus).compute(weber);
  }

  private IntegerPolynomial compute(IntegerPolynomial weber) {
    IntegerPolynomial f = eighthPowers(invariant, weber, this::reduce);
    if ((d & 7) == 5) {
      f = fromFibres(scaleRoots(f, 0, true));
    } else if (d % 2 != 0) {
      f = norm(Coefficients.reversed(f, f.degree() + 1));
    } else {
      f = norm(scaleRoots(f, invariant.eighthPowerTwos(), invariant.m() % 2 == 0));
    }
    return invariant.cube() == 3 ? f : reduce(Graeffe.cubeRoots(f));
  }

  /** The first step, which {@link TwoVolcano} takes too. */
  static IntegerPolynomial eighthPowers(
      WeberInvariant invariant, IntegerPolynomial weber, UnaryOperator<IntegerPolynomial> reduce) {
    IntegerPolynomial f = reduce.apply(weber);
    for (int power = invariant.power(); power < 8; power *= 2) {
      f = reduce.apply(Graeffe.squareRoots(f));
    }
    return f;
  }

  private IntegerPolynomial reduce(IntegerPolynomial f) {
    Interrupts.check();
    return modulus == null ? f : f.mod(modulus);
  }

  private Quadratic reduce(Quadratic u) {
    return new Quadratic(reduce(u.a), reduce(u.b), reduce(u.c));
  }

  /** Multiplies the roots by ±2^twos. */
  private IntegerPolynomial scaleRoots(IntegerPolynomial f, int twos, boolean negative) {
    List<BigInteger> coefficients = new ArrayList<>(f.coefficients());
    BigInteger scale = BigInteger.ONE;
    for (int k = f.degree(); k >= 0; k--) {
      coefficients.set(k, coefficients.get(k).multiply(scale));
      scale = (negative ? scale.negate() : scale).shiftLeft(twos);
      scale = modulus == null ? scale : scale.mod(modulus);
    }
    return reduce(IntegerPolynomial.of(coefficients));
  }

  private Quadratic timesT(Quadratic u) {
    return new Quadratic(
        u.c.times(cube.a), u.a.plus(u.c.times(cube.b)), u.b.plus(u.c.times(cube.c)));
  }

  private Quadratic times(Quadratic u, Quadratic v) {
    return reduce(timesT(timesT(u.times(v.c)).plus(u.times(v.b))).plus(u.times(v.a)));
  }

  /** Returns the polynomial in t with these coefficients, modulo the cubic. */
  private Quadratic remainder(List<BigInteger> f) {
    if (f.size() <= HORNER_LENGTH + 1) {
      Quadratic u = new Quadratic(ZERO, ZERO, ZERO);
      for (int i = f.size() - 1; i >= 0; i--) {
        u = timesT(u);
        u = new Quadratic(u.a.plus(IntegerPolynomial.constant(f.get(i))), u.b, u.c);
      }
      return reduce(u);
    }
    int level = 31 - Integer.numberOfLeadingZeros((f.size() - 1) / HORNER_LENGTH);
    int split = HORNER_LENGTH << level;
    return remainder(f.subList(0, split))
        .plus(times(remainder(f.subList(split, f.size())), power(level)));
  }

  private Quadratic power(int level) {
    if (level == powers.size() && level == 0) {
      powers.add(remainder(IntegerPolynomial.of(1).shift(HORNER_LENGTH).coefficients()));
    } else if (level >= powers.size()) {
      Quadratic half = power(level - 1);
      powers.add(times(half, half));
    }
    return powers.get(level);
  }

  /**
   * Maps each root t of f to its X. That is the norm of f(t) from Z[X][t] to Z[X]: the determinant
   * of multiplication by it.
   */
  private IntegerPolynomial norm(IntegerPolynomial f) {
    Quadratic u = remainder(f.coefficients());
    powers.clear();
    Quadratic v = timesT(u);
    Quadratic w = timesT(v);
    return monic(
        u.a
            .times(reduce(v.b.times(w.c).minus(v.c.times(w.b))))
            .minus(u.b.times(reduce(v.a.times(w.c).minus(v.c.times(w.a)))))
            .plus(u.c.times(reduce(v.a.times(w.b).minus(v.b.times(w.a))))));
  }

  /** The leading coefficient is ±1 or the product of the roots t: a power of 2 up to sign. */
  private IntegerPolynomial monic(IntegerPolynomial multiple) {
    IntegerPolynomial f = reduce(multiple);
    if (modulus != null) {
      return reduce(f.times(f.leadingCoefficient().modInverse(modulus)));
    }
    BigInteger leading = f.leadingCoefficient();
    int twos = leading.getLowestSetBit();
    List<BigInteger> coefficients = new ArrayList<>();
    for (BigInteger c : f.coefficients()) {
      if (c.signum() != 0 && c.getLowestSetBit() < twos) {
        throw new IllegalStateException("a class polynomial came out non-integral");
      }
      coefficients.add((leading.signum() < 0 ? c.negate() : c).shiftRight(twos));
    }
    return IntegerPolynomial.of(coefficients);
  }

  /**
   * Takes the 3h roots w, so that f(w)/w^2h = G(X) for the wanted G. As X grows, one root of the
   * cubic grows with it and two shrink. So G is the trace of the positive powers in that quotient,
   * plus its constant term: the difference is a polynomial in X that tends to 0.
   */
  private IntegerPolynomial fromFibres(IntegerPolynomial f) {
    int h = f.degree() / 3;
    Quadratic u = remainder(f.coefficients().subList(2 * h, 3 * h + 1));
    Quadratic v = timesT(u);
    BigInteger surplus = f.coefficient(2 * h).shiftLeft(1);
    return reduce(u.a.plus(v.b).plus(timesT(v).c).minus(IntegerPolynomial.constant(surplus)));
  }
}
