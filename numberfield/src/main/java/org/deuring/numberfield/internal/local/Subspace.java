package org.deuring.numberfield.internal.local;

import java.util.List;
import java.util.TreeMap;
import org.deuring.poly.Poly;

/**
 * A subspace of F_p^n in echelon form. A vector is the polynomial with its entries as coefficients,
 * and each basis vector is monic, of its own degree.
 */
public final class Subspace {
  private final TreeMap<Integer, Poly> byDegree = new TreeMap<>();

  public static Subspace spannedBy(List<Poly> vectors) {
    Subspace space = new Subspace();
    vectors.forEach(space::add);
    return space;
  }

  private void add(Poly vector) {
    Poly rest = reduce(vector);
    if (!rest.isZero()) {
      byDegree.put(rest.degree(), rest.monic());
    }
  }

  /** Returns the representative that is zero at every pivot, which is linear in the vector. */
  public Poly reduce(Poly vector) {
    Poly rest = vector;
    for (Poly row : byDegree.descendingMap().values()) {
      if (!rest.coefficient(row.degree()).isZero()) {
        rest = rest.minus(row.times(rest.coefficient(row.degree())));
      }
    }
    return rest;
  }

  /** Returns the basis by rising degree. */
  public List<Poly> basis() {
    return List.copyOf(byDegree.values());
  }
}
