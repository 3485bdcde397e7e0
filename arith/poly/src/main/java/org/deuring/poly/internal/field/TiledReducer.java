package org.deuring.poly.internal.field;

import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.kernel.Reducer.Workspace;
import org.deuring.poly.internal.product.WordLoops;
import org.deuring.poly.internal.product.WordWeights;
import org.deuring.poly.internal.reduce.TableWorkspace;

/** A {@link TableWorkspace} in vectors, for a degree n ≤ MAX_ROWS/2. */
final class TiledReducer implements Reducer<long[]> {
  private final OneWordKernel field;
  private final WordLoops loops;
  private final int degree;

  /** Row j is x^(n + j) mod f. */
  private final TiledRowTable powers;

  TiledReducer(OneWordKernel field, WordLoops loops, long[] modulus, int n) {
    this.field = field;
    this.loops = loops;
    degree = n;
    powers = new TiledRowTable(field, loops, n, n, Integer.MAX_VALUE);
    TableWorkspace.forEachPower(field, modulus, n, (power, j) -> powers.setRow(j, power));
  }

  @Override
  public Workspace<long[]> workspace() {
    return new Buffers();
  }

  private final class Buffers extends TableWorkspace {
    private final TiledProduct schoolbook = new TiledProduct(field, loops, degree, degree);
    private final long[] product = new long[1 + schoolbook.room()];
    private final long[][] folded = powers.newSums(1);
    private final WordWeights weights = powers.newWeights(degree);

    @Override
    protected void productInto(long[] out, long[] a, long[] b, int power) {
      product[0] = 0;
      schoolbook.multiplyInto(product, power, a, b);
      powers.combineInto(folded, product, degree, degree - 1 + power, weights);
      field.addInto(out, 0, product, 0, folded[0], 0, degree);
    }
  }
}
