package org.deuring.schoof.internal.isogeny;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyModulus;
import org.deuring.poly.PolyRing;
import org.deuring.schoof.internal.group.ShortForm;
import org.jspecify.annotations.Nullable;

/**
 * The division polynomials at one point P, computed on demand and remembered. To keep y out, f_k is
 * ψ_k for odd k and ψ_k/(2y) for even k. Going from k to k + 1 costs four products.
 */
public final class DivisionPolynomials {
  private final BinaryOperator<Poly> product;
  private final Poly x;
  private final Poly fourCubic;
  private final Poly fourCubicSquared;
  private final Memo values = new Memo();
  private final Memo squares = new Memo();
  private final Memo neighbourProducts = new Memo();

  private DivisionPolynomials(ShortForm curve, Poly x, BinaryOperator<Poly> product) {
    this.product = product;
    this.x = x;
    PolyRing ring = curve.ring();
    FieldElement a = curve.a();
    FieldElement b = curve.b();
    Poly x2 = product.apply(x, x);
    Poly x3 = product.apply(x2, x);
    Poly x4 = product.apply(x2, x2);
    fourCubic = x3.plus(x.times(a)).plus(ring.constant(b)).times(curve.field().element(4));
    fourCubicSquared = product.apply(fourCubic, fourCubic);
    Poly third =
        x4.times(curve.field().element(3))
            .plus(x2.times(a.times(6)))
            .plus(x.times(b.times(12)))
            .minus(ring.constant(a.square()));
    Poly fourth =
        product
            .apply(x3, x3)
            .plus(x4.times(a.times(5)))
            .plus(x3.times(b.times(20)))
            .minus(x2.times(a.square().times(5)))
            .minus(x.times(a.times(b).times(4)))
            .minus(ring.constant(b.square().times(8).plus(a.square().times(a))));
    List<Poly> first = List.of(ring.zero(), ring.one(), ring.one(), third, fourth.plus(fourth));
    for (int k = 0; k < first.size(); k++) {
      values.put(k, first.get(k));
    }
  }

  /** Returns f_k itself, whose roots are the x-coordinates of the points of order dividing k. */
  public static Poly of(ShortForm curve, int k) {
    return new DivisionPolynomials(curve, curve.ring().x(), Poly::times).value(k);
  }

  /** Evaluates at the point with this x-coordinate in F_q[x]/(modulus). */
  public static DivisionPolynomials at(ShortForm curve, Poly x, PolyModulus modulus) {
    return new DivisionPolynomials(curve, modulus.reduce(x), modulus::multiply);
  }

  /** Returns ψ_k², the denominator of x(k·P). */
  public Poly denominator(int k) {
    return k % 2 == 0 ? product.apply(square(k), fourCubic) : square(k);
  }

  /** Returns the numerator of x(k·P) = x − ψ_(k−1)·ψ_(k+1)/ψ_k², given that denominator. */
  public Poly numerator(int k, Poly denominator) {
    Poly neighbours = k % 2 == 0 ? neighbours(k) : product.apply(neighbours(k), fourCubic);
    return product.apply(x, denominator).minus(neighbours);
  }

  /** Returns f_2k, which is y(k·P)/y times the squared denominator. */
  public Poly yNumerator(int k) {
    return value(2 * k);
  }

  private Poly value(int n) {
    Poly known = values.get(n);
    if (known == null) {
      Interrupts.check();
      int k = n / 2;
      if (n % 2 == 0) {
        known =
            product
                .apply(neighbours(k + 1), square(k - 1))
                .minus(product.apply(neighbours(k - 1), square(k + 1)));
      } else {
        Poly left = product.apply(neighbours(k + 1), square(k));
        Poly right = product.apply(neighbours(k), square(k + 1));
        known =
            k % 2 == 0
                ? product.apply(left, fourCubicSquared).minus(right)
                : left.minus(product.apply(right, fourCubicSquared));
      }
      values.put(n, known);
    }
    return known;
  }

  private Poly square(int k) {
    return remembered(squares, k, k, k);
  }

  private Poly neighbours(int k) {
    return remembered(neighbourProducts, k, k - 1, k + 1);
  }

  private Poly remembered(Memo products, int k, int left, int right) {
    Poly known = products.get(k);
    if (known == null) {
      known = product.apply(value(left), value(right));
      products.put(k, known);
    }
    return known;
  }

  /** Every short count comes here, and loading a collections library would add 0.1 s to it. */
  private static final class Memo {
    private @Nullable Poly[] byIndex = new Poly[16];

    @Nullable Poly get(int k) {
      return k < byIndex.length ? byIndex[k] : null;
    }

    void put(int k, Poly value) {
      byIndex = k < byIndex.length ? byIndex : Arrays.copyOf(byIndex, 2 * k);
      byIndex[k] = value;
    }
  }
}
