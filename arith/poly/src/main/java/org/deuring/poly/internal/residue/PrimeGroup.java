package org.deuring.poly.internal.residue;

import org.deuring.poly.internal.product.Ntt;
import org.deuring.poly.internal.product.NttPrime;

/** Transforms modulo a group of {@link NttPrime}s, with the bounds of {@link Ntt}. */
public interface PrimeGroup extends ResidueGroup {
  /** Transforms in place, taking the entries from {@code count} on as zero. */
  void forward(double[] data, int size, int count);

  /** Undoes {@link #forward}, up to a factor of {@code size}. */
  void inverse(double[] data, int size);

  void multiplyInto(double[] out, double[] a, double[] b, int n);

  /** Sets out[t] −= x[from + t], tight, for magnitudes up to 3p. */
  void subtractInto(double[] out, double[] x, int from, int n);
}
