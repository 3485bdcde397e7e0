package org.deuring.numberfield.internal.local;

import java.util.ArrayList;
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

  /** Returns the combinations, as vectors, of the given rows that are zero. */
  public static Subspace kernel(List<Poly> rows) {
    int n = rows.size();
    Subspace joint = new Subspace();
    for (int i = 0; i < n; i++) {
      joint.add(rows.get(i).shift(n).plus(rows.get(i).ring().one().shift(i)));
    }
    return spannedBy(new ArrayList<>(joint.byDegree.headMap(n).values()));
  }

  private void add(Poly vector) {
    Poly rest = reduce(vector);
    if (!rest.isZero()) {
      byDegree.put(rest.degree(), rest.monic());
    }
  }

  public Subspace plus(List<Poly> vectors) {
    Subspace sum = new Subspace();
    sum.byDegree.putAll(byDegree);
    vectors.forEach(sum::add);
    return sum;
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

  public boolean contains(Poly vector) {
    return reduce(vector).isZero();
  }

  public int dimension() {
    return byDegree.size();
  }

  /** Returns the basis by rising degree. */
  public List<Poly> basis() {
    return List.copyOf(byDegree.values());
  }
}
