package org.deuring.numberfield.oracle;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deuring.numberfield.internal.local.Subspace;
import org.deuring.poly.Poly;

/** What the oracles need of subspaces, beyond the product's own use. */
final class Subspaces {
  private Subspaces() {}

  /** Returns the combinations, as vectors, of the given rows that are zero. */
  static Subspace kernel(List<Poly> rows) {
    int n = rows.size();
    List<Poly> joint =
        IntStream.range(0, n)
            .mapToObj(i -> rows.get(i).shift(n).plus(rows.get(i).ring().one().shift(i)))
            .toList();
    return Subspace.spannedBy(
        Subspace.spannedBy(joint).basis().stream().filter(v -> v.degree() < n).toList());
  }

  static Subspace sum(Subspace space, List<Poly> vectors) {
    return Subspace.spannedBy(Stream.concat(space.basis().stream(), vectors.stream()).toList());
  }
}
