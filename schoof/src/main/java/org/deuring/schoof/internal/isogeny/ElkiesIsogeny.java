package org.deuring.schoof.internal.isogeny;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.schoof.internal.group.ShortForm;
import org.deuring.schoof.internal.modular.ModularPolynomial;
import org.deuring.schoof.internal.modular.ReducedModularPolynomial;

/**
 * The normalised ℓ-isogeny that belongs to a root of the modular polynomial, by Elkies's method, in
 * O(ℓ²) products. It needs p &gt; ℓ, and j ≠ 0, 1728.
 *
 * @param kernel the monic polynomial of degree (ℓ − 1)/2 whose roots are the kernel's x-coordinates
 */
public record ElkiesIsogeny(
    ShortForm domain, ShortForm image, int level, FieldElement root, Poly kernel) {
  /**
   * Returns nothing for a multiple root. Write the curve as y² = x³ − 3E4·x − 2E6, and D = q·d/dq.
   * In a name, a trailing digit after g, j, f, u or h counts applications of D.
   *
   * <ol>
   *   <li>Ramanujan's equations are DE2 = (E2² − E4)/12, DE4 = (E2·E4 − E6)/3 and DE6 = (E2·E6 −
   *       E4²)/2. The result is modular, so it holds no E2, which is set to 0 after
   *       differentiating.
   *   <li>For g = E6/E4 they give Dj = −j·g, Dg = g²/3 − E4/2 and D²g = 11·E6/72 + 2g·Dg/3.
   *   <li>Applying D to Φ(f, j) = 0 three times gives Df, D²f and D³f, each over ∂Φ/∂X.
   *   <li>As D log η = E2/24, h = ℓ·E2(ℓτ) equals E2 + (12/s)·u, for u = Df/f.
   *   <li>Ramanujan's equations at ℓτ give Ê4 = ℓ²·E4(ℓτ) = h² − 12·Dh, and Ê6 = ℓ³·E6(ℓτ) = h·Ê4 −
   *       3·DÊ4. The normalised image is y² = x³ − 3ℓ²·Ê4·x − 2ℓ³·Ê6.
   *   <li>The q-expansion of ℘ at the points k/ℓ shows that the kernel's roots add up to ℓ·(h −
   *       E2)/2.
   * </ol>
   */
  public static Optional<ElkiesIsogeny> of(
      ShortForm curve, ReducedModularPolynomial phi, Poly atJ, FieldElement f) {
    FieldElement j = curve.j();
    FieldElement[][] p = new FieldElement[4][4]; // By the order in X, then in J.
    for (int m = 0; m < 4; m++) {
      Poly partial = m == 0 ? atJ : phi.at(j, m);
      for (int a = 0; a + m < 4; a++, partial = partial.derivative()) {
        p[a][m] = partial.evaluate(f);
      }
    }
    if (p[1][0].isZero()) {
      return Optional.empty();
    }
    FiniteField field = curve.field();
    FieldElement unit = field.element(72).inverse(); // All fractions here are multiples of it.
    FieldElement e4 = curve.a().times(unit).times(-24);
    FieldElement e6 = curve.b().times(unit).times(-36);

    FieldElement g = e6.dividedBy(e4);
    FieldElement g1 = g.square().times(24).minus(e4.times(36)).times(unit);
    FieldElement g2 = e6.times(11).plus(g.times(g1).times(48)).times(unit);
    FieldElement j1 = j.times(g).negate();
    FieldElement j2 = j1.times(g).plus(j.times(g1)).negate();
    FieldElement j3 = j2.times(g).plus(j1.times(g1).times(2)).plus(j.times(g2)).negate();

    FieldElement scale = p[1][0].inverse().negate();
    FieldElement f1 = p[0][1].times(j1).times(scale);
    FieldElement byF = p[2][0].times(f1).plus(p[1][1].times(j1));
    FieldElement byJ = p[1][1].times(f1).plus(p[0][2].times(j1));
    FieldElement f2 = byF.times(f1).plus(byJ.times(j1)).plus(p[0][1].times(j2)).times(scale);
    FieldElement cubicTerms =
        f1.square()
            .times(p[3][0].times(f1).plus(p[2][1].times(j1).times(3)))
            .plus(j1.square().times(p[1][2].times(f1).times(3).plus(p[0][3].times(j1))));
    FieldElement f3 =
        cubicTerms
            .plus(byF.times(f2).plus(byJ.times(j2)).times(3))
            .plus(p[0][1].times(j3))
            .times(scale);

    int l = phi.level();
    int weight = 12 / ModularPolynomial.exponent(l);
    FieldElement inverse = f.inverse();
    FieldElement u = f1.times(inverse);
    FieldElement u1 = f2.times(inverse).minus(u.square());
    FieldElement u2 = f3.times(inverse).minus(u.times(u1).times(3)).minus(u.square().times(u));
    FieldElement h = u.times(weight);
    FieldElement h1 = u1.times(weight).minus(e4.times(unit).times(6));
    FieldElement h2 = u2.times(weight).plus(e6.times(unit).times(2));
    FieldElement imageE4 = h.square().minus(h1.times(12));
    FieldElement imageE6 = h.times(imageE4).minus(h.times(h1).times(6)).plus(h2.times(36));
    ShortForm image = new ShortForm(imageE4.times(-3L * l * l), imageE6.times(-2L * l * l * l));
    Poly kernel = kernel(curve, image, l, h.times(unit).times(36L * l));
    return Optional.of(new ElkiesIsogeny(curve, image, l, f, kernel));
  }

  /**
   * The x-map N = x + Σ c_k/x^k of a normalised isogeny obeys F·N′² = N³ + a′·N + b′, for the
   * curve's cubic F and the image's a′ and b′. That gives c_1 = (a − a′)/5 and c_2 = (b − b′)/7.
   *
   * <ol>
   *   <li>Its derivative is 2F·N″ + F′·N′ = 3N² + a′, whose terms in x^(1−k) give (2k + 3)·c_k =
   *       3/(k − 2)·Σ c_i·c_(k−1−i) − (2k − 3)·a·c_(k−2) − (2k − 6)·b·c_(k−3).
   *   <li>Vélu's N = x + Σ (2F′(r)/(x − r) + 4F(r)/(x − r)²), over the kernel's roots r, expands to
   *       c_k/2 = (2k + 1)·p_(k+1) + (2k − 1)·a·p_(k−1) + (2k − 2)·b·p_(k−2) in their power sums.
   *   <li>Newton's identities turn the power sums into coefficients.
   * </ol>
   */
  private static Poly kernel(ShortForm curve, ShortForm image, int l, FieldElement rootSum) {
    FiniteField field = curve.field();
    Raw raw = Raw.access();
    FieldKernel kernel = raw.kernel(field);
    int d = (l - 1) / 2;
    List<FieldElement> inverses = reciprocals(field, l);
    long[] c = kernel.allocate(d + 1);
    long[] sums = kernel.allocate(d + 2);
    long[] dot = kernel.allocate(1);
    List<FieldElement> cs = new ArrayList<>(List.of(field.zero()));
    List<FieldElement> powerSums = new ArrayList<>(List.of(field.element(d), rootSum));
    for (int k = 1; k < d; k++) {
      FieldElement next;
      if (k <= 2) {
        next = k == 1 ? curve.a().minus(image.a()) : curve.b().minus(image.b());
      } else {
        kernel.dotInto(dot, 0, c, 1, c, k - 2, -1, k - 2);
        next =
            raw.element(field, dot, 0)
                .times(3)
                .times(inverses.get(k - 2))
                .minus(curve.a().times(cs.get(k - 2)).times(2L * k - 3))
                .minus(curve.b().times(cs.get(k - 3)).times(2L * k - 6));
      }
      cs.add(next.times(inverses.get(2 * k + 3)));
      kernel.copyInto(c, k, raw.words(cs.get(k)), 0, 1);
      FieldElement sum =
          cs.get(k)
              .times(inverses.get(2))
              .minus(curve.a().times(powerSums.get(k - 1)).times(2L * k - 1))
              .minus(curve.b().times(powerSums.get(Math.max(k - 2, 0))).times(2L * k - 2));
      powerSums.add(sum.times(inverses.get(2 * k + 1)));
    }
    long[] coefficients = kernel.allocate(d + 1);
    kernel.setInto(coefficients, d, 1);
    for (int k = 1; k <= d; k++) {
      kernel.copyInto(sums, k, raw.words(powerSums.get(k).negate()), 0, 1);
      kernel.dotInto(dot, 0, sums, 1, coefficients, d - k + 1, 1, k);
      kernel.multiplyInto(coefficients, d - k, dot, 0, raw.words(inverses.get(k)), 0, 1);
    }
    return raw.poly(field, coefficients);
  }

  /** Returns 1/k at index k, for k from 1 to n. */
  private static List<FieldElement> reciprocals(FiniteField field, int n) {
    Raw raw = Raw.access();
    FieldKernel kernel = raw.kernel(field);
    long[] integers = kernel.allocate(n + 1);
    for (int k = 0; k <= n; k++) {
      kernel.setInto(integers, k, Math.max(k, 1));
    }
    long[] out = kernel.allocate(2 * n + 34);
    kernel.invertAllInto(out, integers, n + 1);
    return raw.poly(field, out).truncate(n + 1).coefficients();
  }

  /** Returns the numerator of the x-map, whose denominator is the kernel polynomial squared. */
  public Poly xNumerator() {
    FiniteField field = domain.field();
    Poly cubic = domain.cubic();
    Poly slope = kernel.derivative();
    Poly linear =
        domain
            .ring()
            .of(List.of(kernel.coefficient(kernel.degree() - 1).times(2), field.element(level)));
    return linear
        .times(kernel)
        .minus(cubic.derivative().times(slope).times(field.element(2)))
        .times(kernel)
        .plus(
            slope
                .times(slope)
                .minus(kernel.times(slope.derivative()))
                .times(cubic)
                .times(field.element(4)));
  }

  /** Returns the root of Φ(X, j(image)) that belongs to the dual isogeny. */
  public FieldElement dualRoot() {
    return domain.field().element(level).power(ModularPolynomial.exponent(level)).dividedBy(root);
  }
}
