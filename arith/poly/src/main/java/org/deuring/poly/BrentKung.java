package org.deuring.poly;

import java.util.function.UnaryOperator;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.poly.internal.FieldKernel;
import org.deuring.poly.internal.Reducer.Multiplier;

/**
 * Modular composition g ↦ g(h) mod f. With the powers h^0 … h^(m−1) at hand, each block of m
 * coefficients of g is a matrix product, and the blocks join by Horner's rule in h^m. That takes m
 * + deg g / m modular products and deg f · deg g field products.
 */
final class BrentKung implements UnaryOperator<Poly> {
  /** Bounds the table to 64 MB. */
  private static final int MAX_TABLE_WORDS = 1 << 23;

  private final PolyModulus modulus;
  private final int blockLength;

  /** Coefficient i of h^k, at i·m + k. */
  private final long[] powers;

  private final long[] giantStep;

  /** Prepares for outer polynomials that have this many coefficients in all. */
  BrentKung(PolyModulus modulus, Poly inner, long totalLength) {
    this.modulus = modulus;
    FieldKernel kernel = inner.field().kernel;
    int n = modulus.modulus().degree();
    int affordable = Math.min(n, MAX_TABLE_WORDS / (n * kernel.width));
    blockLength = Math.max(1, Math.min(affordable, (int) Math.sqrt((double) totalLength) + 1));
    powers = kernel.allocate(n * blockLength);
    Multiplier byInner = modulus.workspace().prepare(modulus.residue(inner));
    long[] power = modulus.residue(inner.ring().one());
    for (int k = 0; k < blockLength; k++) {
      Interrupts.check();
      for (int i = 0; i < n; i++) {
        kernel.copyInto(powers, i * blockLength + k, power, i, 1);
      }
      if (k == 0) {
        power = modulus.residue(inner);
      } else {
        byInner.multiplyInto(power, power);
      }
    }
    giantStep = power;
  }

  @Override
  public Poly apply(Poly outer) {
    FiniteField field = modulus.modulus().field();
    field.requireSame(outer.field());
    FieldKernel kernel = field.kernel;
    int n = modulus.modulus().degree();
    Multiplier byGiantStep = modulus.workspace().prepare(giantStep);
    long[] sum = kernel.allocate(n);
    long[] block = kernel.allocate(n);
    int last = Math.floorDiv(outer.degree(), blockLength) * blockLength;
    for (int start = last; start >= 0; start -= blockLength) {
      Interrupts.check();
      if (start != last) {
        byGiantStep.multiplyInto(sum, sum);
      }
      int count = Math.min(blockLength, outer.degree() + 1 - start);
      for (int i = 0; i < n; i++) {
        kernel.dotInto(block, i, outer.words, start, powers, i * blockLength, 1, count);
      }
      kernel.addInto(sum, 0, sum, 0, block, 0, n);
    }
    return new Poly(field, sum);
  }
}
