package org.deuring.poly;

import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.poly.Poly.Bezout;
import org.deuring.poly.internal.field.Crossovers;
import org.deuring.poly.internal.field.FieldKernel;
import org.deuring.poly.internal.reduce.Reducer;
import org.deuring.poly.internal.reduce.Reducer.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic in F_q[x]/(f), with the precomputation for f done once. Arguments may have any degree;
 * results are reduced. It is immutable and safe to share.
 */
public final class PolyModulus {
  private final Poly modulus;
  private final FiniteField field;
  private final int degree;
  private final Reducer<?> reducer;

  /** A workspace that is not in use. Allocating one can cost as much as a product. */
  private final AtomicReference<@Nullable Workspace<?>> idle = new AtomicReference<>();

  PolyModulus(Poly f) {
    if (f.degree() < 1) {
      throw new InvalidInputException("a modulus needs a positive degree, and " + f + " has none");
    }
    modulus = f.monic();
    field = f.field();
    degree = f.degree();
    FieldKernel kernel = field.kernel;
    reducer =
        degree < kernel.crossovers.preparedFast()
            ? kernel.shortReducer(modulus.words, degree)
            : kernel.fastReducer(
                modulus.words, degree, PolyDivision.reciprocal(modulus, degree).words);
  }

  /** Returns f, made monic. */
  public Poly modulus() {
    return modulus;
  }

  public Poly reduce(Poly a) {
    return a.remainder(modulus);
  }

  public Poly multiply(Poly a, Poly b) {
    return Math.min(a.degree(), b.degree()) < leastPreparedFactor()
            || a.degree() + b.degree() < degree
        ? reduce(a.times(b))
        : preparedProduct(a, b);
  }

  /** A factor of lower degree is cheaper without the preparation. */
  int leastPreparedFactor() {
    Crossovers at = field.kernel.crossovers;
    return degree < at.preparedFast() ? 4 * degree / 5 : Math.min(degree / 2, at.preparedProduct());
  }

  Poly preparedProduct(Poly a, Poly b) {
    long[] out = residue(a);
    long[] other = a.equals(b) ? out : residue(b);
    withWorkspace(workspace -> multiplyInto(out, other, workspace));
    return new Poly(field, out);
  }

  private static <R> void multiplyInto(long[] a, long[] b, Workspace<R> workspace) {
    R residue = workspace.load(a);
    workspace.multiplyInto(residue, residue, a == b ? residue : workspace.load(b));
    workspace.storeInto(a, residue);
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
    long[] out = residue(a);
    withWorkspace(workspace -> Powering.powerInto(out, exponent, workspace));
    return new Poly(field, out);
  }

  /** Returns x^exponent, for exponent ≥ 0. Only the squarings cost a product. */
  public Poly powerOfX(BigInteger exponent) {
    requireNonNegative(exponent);
    int bit = exponent.bitLength() - 1;
    int start = 0;
    for (; bit >= 0 && 2 * start + 1 < degree; bit--) {
      start = 2 * start + (exponent.testBit(bit) ? 1 : 0);
    }
    long[] out = field.kernel.allocate(degree);
    field.kernel.setInto(out, start, 1);
    int nextBit = bit;
    withWorkspace(workspace -> Powering.powerOfXInto(out, exponent, nextBit, workspace));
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

  void withWorkspace(Consumer<Workspace<?>> task) {
    Workspace<?> workspace = idle.getAndSet(null);
    workspace = workspace == null ? reducer.workspace() : workspace;
    task.accept(workspace);
    idle.lazySet(workspace);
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
