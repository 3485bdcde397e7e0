package org.deuring.poly.internal.factor;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.kernel.Reducer.Multiplier;
import org.deuring.poly.internal.kernel.Reducer.Workspace;
import org.deuring.poly.internal.kernel.RowTable;
import org.deuring.poly.internal.reduce.PreparedModulus;
import org.deuring.runtime.internal.Interrupts;

/**
 * Modular composition g ↦ g(h) mod f. With the powers h^0 … h^(m−1) at hand, each block of m
 * coefficients of g is a matrix product, and the blocks join by Horner's rule in h^m. That takes m
 * + deg g / m modular products and deg f · deg g field products.
 */
public final class BrentKung implements UnaryOperator<Poly> {
  private static final Raw RAW = Raw.access();

  /** Bounds the table to 64 MB. */
  private static final int MAX_TABLE_WORDS = 1 << 23;

  /** So many blocks are combined in one pass over the table. */
  private static final int BATCH = 16;

  private final PreparedModulus modulus;
  private final RowTable powers;
  private final long[] giantStep;

  /** Prepares for outer polynomials that have this many coefficients in all. */
  public BrentKung(PreparedModulus modulus, Poly inner, long totalLength) {
    this.modulus = modulus;
    FieldKernel kernel = RAW.kernel(inner.field());
    int n = modulus.modulus.degree();
    int rows = Math.min(n, (int) Math.sqrt((double) totalLength) + 1);
    powers = kernel.rowTable(rows, n, MAX_TABLE_WORDS);
    giantStep = modulus.residue(inner);
    modulus.withWorkspace(this::fillTable);
  }

  /** Starts with h as the giant step, and leaves h^m there. */
  private <R> void fillTable(Workspace<R> workspace) {
    FieldKernel kernel = RAW.kernel(modulus.modulus.field());
    long[] one = kernel.allocate(modulus.modulus.degree());
    kernel.setInto(one, 0, 1);
    powers.setRow(0, one);
    R power = workspace.load(giantStep);
    Multiplier<R> byInner = workspace.prepare(power);
    for (int k = 1; k < powers.rows(); k++) {
      Interrupts.check();
      powers.setRow(k, giantStep);
      byInner.multiplyInto(power, power);
      workspace.storeInto(giantStep, power);
    }
  }

  @Override
  public Poly apply(Poly outer) {
    FiniteField field = modulus.modulus.field();
    RAW.requireSame(field, outer.field());
    long[] sum = RAW.kernel(field).allocate(modulus.modulus.degree());
    modulus.withWorkspace(workspace -> hornerInto(sum, outer, workspace));
    return RAW.poly(field, sum);
  }

  private void hornerInto(long[] sum, Poly outer, Workspace<?> workspace) {
    FieldKernel kernel = RAW.kernel(outer.field());
    int n = modulus.modulus.degree();
    Consumer<long[]> byGiantStep = null;
    int batch = BATCH * powers.rows();
    boolean started = false;
    for (int from = Math.floorDiv(outer.degree(), batch) * batch; from >= 0; from -= batch) {
      long[][] blocks =
          powers.combine(RAW.words(outer), from, Math.min(from + batch, outer.degree() + 1));
      for (int b = blocks.length - 1; b >= 0; b--) {
        Interrupts.check();
        if (started) {
          byGiantStep =
              byGiantStep == null ? workspace.prepareCoefficients(giantStep) : byGiantStep;
          byGiantStep.accept(sum);
        }
        kernel.addInto(sum, 0, sum, 0, blocks[b], 0, n);
        started = true;
      }
    }
  }
}
