package org.deuring.poly;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.poly.Poly.Bezout;
import org.deuring.poly.internal.FieldKernel;
import org.deuring.poly.internal.NewtonReducer;
import org.deuring.poly.internal.Reducer;
import org.deuring.poly.internal.Reducer.Multiplier;
import org.deuring.poly.internal.Reducer.Workspace;
import org.deuring.poly.internal.SchoolbookReducer;

/**
 * Arithmetic in F_q[x]/(f), with the precomputation for f done once. Arguments may have any degree;
 * results are reduced. It is immutable and safe to share.
 */
public final class PolyModulus {
  private final Poly modulus;
  private final FiniteField field;
  private final int degree;
  private final Reducer reducer;

  PolyModulus(Poly f) {
    if (f.degree() < 1) {
      throw new InvalidInputException("a modulus needs a positive degree, and " + f + " has none");
    }
    modulus = f.monic();
    field = f.field();
    degree = f.degree();
    FieldKernel kernel = field.kernel;
    reducer =
        degree < kernel.crossovers.preparedTransform()
            ? new SchoolbookReducer(kernel, modulus.words, degree)
            : new NewtonReducer(
                kernel, modulus.words, degree, PolyDivision.reciprocal(modulus, degree - 1).words);
  }

  /** Returns f, made monic. */
  public Poly modulus() {
    return modulus;
  }

  public Poly reduce(Poly a) {
    return a.remainder(modulus);
  }

  public Poly multiply(Poly a, Poly b) {
    long[] out = residue(a);
    workspace().multiplyInto(out, out, a.equals(b) ? out : residue(b));
    return new Poly(field, out);
  }

  /** Returns 1/a, or nothing if a shares a factor with f. */
  public Optional<Poly> inverse(Poly a) {
    Bezout bezout = modulus.extendedGcd(reduce(a));
    return bezout.gcd().degree() == 0 ? Optional.of(bezout.right()) : Optional.empty();
  }

  /** Returns a^exponent, for exponent ≥ 0, by sliding windows. */
  public Poly power(Poly a, BigInteger exponent) {
    requireNonNegative(exponent);
    if (exponent.signum() == 0) {
      return modulus.ring().one();
    }
    Workspace workspace = workspace();
    int window = exponent.bitLength() < 24 ? 1 : exponent.bitLength() < 100 ? 3 : 4;
    long[][] oddPowers = oddPowers(residue(a), 1 << (window - 1), workspace);
    Multiplier[] multipliers = new Multiplier[oddPowers.length];
    long[] out = {};
    for (int top = exponent.bitLength() - 1; top >= 0; ) {
      Interrupts.check();
      int bottom = exponent.testBit(top) ? Math.max(top - window + 1, 0) : top;
      while (bottom < top && !exponent.testBit(bottom)) {
        bottom++;
      }
      int digit = 0;
      for (; top >= bottom; top--) {
        digit = 2 * digit + (exponent.testBit(top) ? 1 : 0);
        if (out.length > 0) {
          workspace.multiplyInto(out, out, out);
        }
      }
      if (out.length == 0) {
        out = oddPowers[digit / 2].clone();
      } else if (digit != 0) {
        if (multipliers[digit / 2] == null) {
          multipliers[digit / 2] = workspace.prepare(oddPowers[digit / 2]);
        }
        multipliers[digit / 2].multiplyInto(out, out);
      }
    }
    return new Poly(field, out);
  }

  private static long[][] oddPowers(long[] base, int count, Workspace workspace) {
    long[][] powers = new long[count][base.length];
    powers[0] = base;
    if (count > 1) {
      long[] square = new long[base.length];
      workspace.multiplyInto(square, base, base);
      Multiplier bySquare = workspace.prepare(square);
      for (int i = 1; i < count; i++) {
        bySquare.multiplyInto(powers[i], powers[i - 1]);
      }
    }
    return powers;
  }

  /** Returns x^exponent, for exponent ≥ 0. Only the squarings cost a product. */
  public Poly powerOfX(BigInteger exponent) {
    requireNonNegative(exponent);
    int bit = exponent.bitLength() - 1;
    int start = 0;
    for (; bit >= 0 && 2 * start + 1 < degree; bit--) {
      start = 2 * start + (exponent.testBit(bit) ? 1 : 0);
    }
    FieldKernel kernel = field.kernel;
    long[] out = kernel.allocate(degree);
    long[] overflow = kernel.allocate(1);
    kernel.setInto(out, start, 1);
    Workspace workspace = workspace();
    for (; bit >= 0; bit--) {
      Interrupts.check();
      workspace.multiplyInto(out, out, out);
      if (exponent.testBit(bit)) {
        kernel.copyInto(overflow, 0, out, degree - 1, 1);
        kernel.copyInto(out, 1, out, 0, degree - 1);
        kernel.clear(out, 0, 1);
        kernel.subtractScaledInto(out, 0, modulus.words, 0, overflow, 0, degree);
      }
    }
    return new Poly(field, out);
  }

  /** Returns outer(inner) by Brent and Kung's method. */
  public Poly compose(Poly outer, Poly inner) {
    return new BrentKung(this, inner, outer.degree() + 1).apply(outer);
  }

  /** Returns the map g ↦ g(inner), prepared for about this many uses. It is safe to share. */
  public UnaryOperator<Poly> composition(Poly inner, int expectedUses) {
    return new BrentKung(this, inner, (long) degree * Math.max(1, expectedUses));
  }

  Workspace workspace() {
    return reducer.workspace();
  }

  /** Returns a reduced copy with exactly deg f entries. */
  long[] residue(Poly a) {
    return reduce(a).padded(degree);
  }

  private static void requireNonNegative(BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw new InvalidInputException("the exponent " + exponent + " is negative");
    }
  }
}
