package org.deuring.numberfield.internal.classpoly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.zx.Graeffe;
import org.jspecify.annotations.Nullable;

/**
 * H_D from the {@link WeberPolynomial} of discriminant D, or 4D if D is odd, whose coefficients are
 * 3 to 72 times shorter. Everything here is exact algebra on the roots.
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
 *       three over one X give all three roots 16/U or 4096/U of its cubic. Putting t = −16·v or
 *       −4096·v in the cubic shows that ∏(1 + U·v) over them is 1 + 256v³ − X·v, or (1 + 256v)³ −
 *       X·v. So no resultant is needed: see {@link #undoSubstitution}.
 *   <li>If 3 does not divide D, a last Graeffe step cubes the roots γ to j.
 * </ol>
 */
public final class HilbertFromWeber {
  private static final IntegerPolynomial ZERO = IntegerPolynomial.of();

  /** An odd modulus, or null over Z. */
  private final @Nullable BigInteger modulus;

  /** The element a + b·t + c·t² of Z[X][t] modulo a cubic, or the right side of t³ in one. */
  private record Quadratic(IntegerPolynomial a, IntegerPolynomial b, IntegerPolynomial c) {
    Quadratic timesT(Quadratic cube) {
      return new Quadratic(c.times(cube.a), a.plus(c.times(cube.b)), b.plus(c.times(cube.c)));
    }
  }

  private HilbertFromWeber(@Nullable BigInteger modulus) {
    this.modulus = modulus;
  }

  public static IntegerPolynomial overIntegers(long discriminant) {
    return new HilbertFromWeber(null).compute(discriminant);
  }

  /** Takes an odd modulus above 1, since the steps divide by powers of 2. */
  public static IntegerPolynomial modulo(long discriminant, BigInteger modulus) {
    return new HilbertFromWeber(modulus).compute(discriminant);
  }

  private IntegerPolynomial compute(long d) {
    if (d == -3) {
      return IntegerPolynomial.of(0, 1); // Its extra units break h(4D) = 3·h(D).
    }
    WeberInvariant invariant = WeberInvariant.forDiscriminant(d);
    IntegerPolynomial f = reduce(WeberPolynomial.of(invariant));
    for (int power = invariant.power(); power < 8; power *= 2) {
      f = reduce(Graeffe.squareRoots(f));
    }
    boolean cubed = invariant.cube() == 3;
    if ((d & 7) == 5) {
      f = undoSubstitution(f, cubed);
    } else {
      BigInteger scale = BigInteger.ONE.shiftLeft(invariant.eighthPowerTwos());
      f = d % 2 != 0 ? reversed(f) : scaleRoots(f, invariant.m() % 2 == 0 ? scale.negate() : scale);
      f =
          norm(
              f,
              cubed
                  ? new Quadratic(poly(4096), poly(-768, 1), poly(48))
                  : new Quadratic(poly(16), poly(0, 1), ZERO));
    }
    return cubed ? f : reduce(Graeffe.cubeRoots(f));
  }

  private static IntegerPolynomial poly(long... coefficients) {
    return IntegerPolynomial.of(coefficients);
  }

  private IntegerPolynomial reduce(IntegerPolynomial f) {
    Interrupts.check();
    return modulus == null ? f : f.mod(modulus);
  }

  private static IntegerPolynomial reversed(IntegerPolynomial f) {
    List<BigInteger> coefficients = new ArrayList<>(f.coefficients());
    Collections.reverse(coefficients);
    return IntegerPolynomial.of(coefficients);
  }

  private IntegerPolynomial scaleRoots(IntegerPolynomial f, BigInteger scale) {
    List<BigInteger> coefficients = new ArrayList<>(f.coefficients());
    int twos = scale.getLowestSetBit();
    for (int k = 0; k <= f.degree(); k++) {
      BigInteger c = coefficients.get(f.degree() - k).shiftLeft(k * twos);
      coefficients.set(f.degree() - k, scale.signum() < 0 && k % 2 != 0 ? c.negate() : c);
    }
    return reduce(IntegerPolynomial.of(coefficients));
  }

  /**
   * Maps each root t of f to the X for which t³ equals the given quadratic. That is the norm of
   * f(t) from Z[X][t] to Z[X]: the determinant of multiplication by it.
   */
  private IntegerPolynomial norm(IntegerPolynomial f, Quadratic cube) {
    Quadratic u = new Quadratic(ZERO, ZERO, ZERO);
    for (int i = f.degree(); i >= 0; i--) {
      Interrupts.check();
      u = u.timesT(cube);
      u = new Quadratic(u.a.plus(IntegerPolynomial.constant(f.coefficient(i))), u.b, u.c);
      if (i % 16 == 0) {
        u = new Quadratic(reduce(u.a), reduce(u.b), reduce(u.c));
      }
    }
    Quadratic v = u.timesT(cube);
    Quadratic w = v.timesT(cube);
    return monic(
        u.a
            .times(v.b.times(w.c).minus(v.c.times(w.b)))
            .minus(u.b.times(v.a.times(w.c).minus(v.c.times(w.a))))
            .plus(u.c.times(v.a.times(w.b).minus(v.b.times(w.a)))));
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
   * For D ≡ 5 mod 8 the 3h roots U of f come in threes, one triple over each root of the wanted G.
   * Then ∏(1 + U·v) = Σ G_k·A^k·v^(h−k), where A is (1 + 256v)³ if cubed and 1 + 256v³ if not. So
   * after division by A^h, the G_k are the digits of that series in base v/A.
   */
  private IntegerPolynomial undoSubstitution(IntegerPolynomial f, boolean cubed) {
    int h = f.degree() / 3;
    int passes = cubed ? 3 : 1;
    int stride = 3 / passes;
    IntegerPolynomial product = reversed(scaleRoots(f, BigInteger.ONE.negate())).truncate(h + 1);
    IntegerPolynomial quotient =
        reduce(product.times(binomialSeries(-passes * h, stride, h)).truncate(h + 1));
    BigInteger[] series = new BigInteger[h + 1];
    for (int i = 0; i <= h; i++) {
      series[i] = quotient.coefficient(i);
    }
    for (int done = 1; done < h; done++) {
      Interrupts.check();
      for (int pass = 0; pass < passes; pass++) {
        for (int i = h; i >= done + stride; i--) {
          series[i] = series[i].add(series[i - stride].shiftLeft(8));
        }
      }
      for (int i = done; modulus != null && done % 16 == 0 && i <= h; i++) {
        series[i] = series[i].mod(modulus);
      }
    }
    List<BigInteger> digits = new ArrayList<>(List.of(series));
    Collections.reverse(digits);
    return reduce(IntegerPolynomial.of(digits));
  }

  /** Returns (1 + 256·v^stride)^exponent, through the given degree. */
  private IntegerPolynomial binomialSeries(int exponent, int stride, int degree) {
    List<BigInteger> terms = new ArrayList<>(Collections.nCopies(degree + 1, BigInteger.ZERO));
    BigInteger term = BigInteger.ONE;
    for (int k = 0; k * stride <= degree; k++) {
      Interrupts.check();
      terms.set(k * stride, modulus == null ? term : term.mod(modulus));
      term =
          term.multiply(BigInteger.valueOf(256L * (exponent - k)))
              .divide(BigInteger.valueOf(k + 1L));
    }
    return IntegerPolynomial.of(terms);
  }
}
