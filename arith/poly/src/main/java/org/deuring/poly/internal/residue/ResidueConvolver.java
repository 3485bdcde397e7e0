package org.deuring.poly.internal.residue;

import org.deuring.poly.internal.kernel.Convolver;
import org.deuring.poly.internal.kernel.Convolver.Spectrum;
import org.deuring.poly.internal.product.Ntt;

/** Convolves multi-limb elements through a {@link ResidueBasis}. */
public record ResidueConvolver(ResidueBasis basis) implements Convolver {
  @Override
  public int sizeFor(int length) {
    return Ntt.sizeFor(length);
  }

  @Override
  public Spectrum allocate(int size) {
    return new Spectrum(size, basis.allocate(size));
  }

  private static double[][] rows(Spectrum spectrum) {
    return (double[][]) spectrum.storage();
  }

  @Override
  public void forwardInto(Spectrum out, long[] x, int from, int count) {
    basis.loadInto(rows(out), x, from, count, basis.scratch(count));
    for (int g = 0; g < basis.groups.length; g++) {
      basis.groups[g].forward(rows(out)[g], out.size(), count);
    }
  }

  @Override
  public void multiplyInto(Spectrum out, Spectrum a, Spectrum b) {
    for (int g = 0; g < basis.groups.length; g++) {
      basis.groups[g].multiplyInto(rows(out)[g], rows(a)[g], rows(b)[g], out.size());
    }
  }

  @Override
  public void inverseInto(long[] out, int o, Spectrum product, int from, int count) {
    for (int g = 0; g < basis.groups.length; g++) {
      basis.groups[g].inverse(rows(product)[g], product.size());
    }
    basis.storeProductInto(out, o, rows(product), from, count, product.size());
  }
}
