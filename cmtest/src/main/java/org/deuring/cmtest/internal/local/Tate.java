package org.deuring.cmtest.internal.local;

import java.util.ArrayList;
import java.util.List;
import org.deuring.cmtest.Kodaira.Family;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.numberfield.PrimeIdeal;
import org.deuring.numberfield.internal.ideal.LocalRing;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyRing;
import org.deuring.schoof.EllipticCurve;
import org.jspecify.annotations.Nullable;

/**
 * Tate's algorithm, in any residue characteristic. Each step forms a polynomial over the residue
 * field. If its roots are simple, they tell the fibre. Otherwise a change of coordinates moves the
 * multiple root to 0, which makes the coefficients more divisible by π.
 */
final class Tate {
  private static final int[] WEIGHTS = {1, 2, 3, 4, 6};

  private final LocalRing ring;
  private final PrimeIdeal prime;
  private final PolyRing polynomials;
  private final FieldElement one;

  /** Indexed by weight, so a[0] and a[5] are not used. */
  private final NumberFieldElement[] a = new NumberFieldElement[7];

  private int valuation;

  private Tate(List<NumberFieldElement> coefficients, LocalRing ring, int valuation) {
    this.ring = ring;
    this.valuation = valuation;
    prime = ring.prime();
    polynomials = prime.residueField().polynomials();
    one = prime.residueField().one();
    for (int i = 0; i < WEIGHTS.length; i++) {
      a[WEIGHTS[i]] = coefficients.get(i);
    }
  }

  /** Takes any model, and the valuation of its discriminant. */
  static Fibre run(List<NumberFieldElement> coefficients, LocalRing ring, int valuation) {
    Tate tate = new Tate(coefficients, ring, valuation);
    Fibre fibre = null;
    while (fibre == null) {
      Interrupts.check();
      fibre = tate.classify(tate.reduce());
    }
    return fibre;
  }

  /** Returns the residues of the model, scaled to be integral with no power of π to spare. */
  private List<FieldElement> reduce() {
    List<FieldElement> residues = new ArrayList<>();
    for (int weight : WEIGHTS) {
      prime.residue(a[weight]).ifPresent(residues::add);
    }
    if (residues.size() == WEIGHTS.length && valuation < 12) {
      return residues;
    }
    int scale = Integer.MAX_VALUE;
    for (int weight : WEIGHTS) {
      if (!a[weight].isZero()) {
        scale = Math.min(scale, Math.floorDiv(prime.valuation(a[weight]), weight));
      }
    }
    valuation -= 12 * scale;
    residues.clear();
    for (int weight : WEIGHTS) {
      a[weight] = ring.shift(a[weight], (long) -weight * scale);
      residues.add(residue(weight, 0));
    }
    return residues;
  }

  /** Returns null if the model is not minimal; π^i then divides each a_i. */
  private @Nullable Fibre classify(List<FieldElement> residues) {
    if (valuation == 0) {
      return Fibre.good(prime, EllipticCurve.of(residues));
    }
    FieldElement a1 = residues.get(0);
    FieldElement x = singularX(residues);
    Poly tangents = polynomial(residues.get(1).plus(x.times(3)).negate(), a1, one);
    FieldElement slope = multipleRoot(tangents);
    if (slope == null) {
      return Fibre.multiplicative(prime, valuation, hasRoot(tangents));
    }
    moveX(x, 0);
    moveY(requireMultipleRoot(quadraticInY(0)), 0);
    shear(slope);
    if (!residue(6, 1).isZero()) {
      return additive(Family.II, 0, 1);
    }
    if (!residue(4, 1).isZero()) {
      return additive(Family.III, 0, 2);
    }
    Poly quadratic = quadraticInY(1);
    FieldElement y = multipleRoot(quadratic);
    if (y == null) {
      return additive(Family.IV, 0, hasRoot(quadratic) ? 3 : 1);
    }
    moveY(y, 1);
    return starred();
  }

  private @Nullable Fibre starred() {
    Poly cubic = polynomial(residue(6, 3), residue(4, 2), residue(2, 1), one);
    FieldElement x = multipleRoot(cubic);
    if (x == null) {
      return additive(Family.I_STAR, 0, 1 + cubic.roots().size());
    }
    moveX(x, 1);
    if (!residue(2, 1).isZero()) {
      return chain();
    }
    Poly quadratic = quadraticInY(2);
    FieldElement y = multipleRoot(quadratic);
    if (y == null) {
      return additive(Family.IV_STAR, 0, hasRoot(quadratic) ? 3 : 1);
    }
    moveY(y, 2);
    if (!residue(4, 3).isZero()) {
      return additive(Family.III_STAR, 0, 2);
    }
    return residue(6, 5).isZero() ? null : additive(Family.II_STAR, 0, 1);
  }

  /** The cubic had a double root: quadratics in y and in x take turns until one is separable. */
  private Fibre chain() {
    for (int n = 1; ; n++) {
      Interrupts.check();
      int k = (n + 3) / 2;
      Poly quadratic =
          n % 2 == 1
              ? quadraticInY(k)
              : polynomial(residue(6, 2 * k + 1), residue(4, k + 1), residue(2, 1));
      FieldElement root = multipleRoot(quadratic);
      if (root == null) {
        return additive(Family.I_STAR, n, hasRoot(quadratic) ? 4 : 2);
      }
      if (n % 2 == 1) {
        moveY(root, k);
      } else {
        moveX(root, k);
      }
    }
  }

  /** In characteristic 2 the partial derivatives are a1·x + a3 and x² + a1·y + a4. */
  private FieldElement singularX(List<FieldElement> residues) {
    FieldElement a1 = residues.get(0);
    FieldElement a3 = residues.get(2);
    FieldElement a4 = residues.get(3);
    if (!prime.p().testBit(0)) {
      return a1.isZero() ? a4.squareRoot().orElseThrow() : a3.dividedBy(a1);
    }
    return requireMultipleRoot(
        polynomial(
            a3.square().plus(residues.get(4).times(4)),
            a1.times(a3).times(2).plus(a4.times(4)),
            a1.square().plus(residues.get(1).times(4)),
            one.times(4)));
  }

  /** Returns the equation at x = 0, in y/π^k. */
  private Poly quadraticInY(int k) {
    return polynomial(residue(6, 2 * k).negate(), residue(3, k), one);
  }

  /** Replaces x by x + root·π^k. */
  private void moveX(FieldElement root, int k) {
    if (!root.isZero()) {
      NumberFieldElement r = ring.shift(ring.lift(root), k);
      a[6] = a[6].plus(r.times(a[4].plus(r.times(a[2].plus(r)))));
      a[4] = a[4].plus(r.times(a[2].times(2).plus(r.times(3))));
      a[3] = a[3].plus(r.times(a[1]));
      a[2] = a[2].plus(r.times(3));
    }
  }

  /** Replaces y by y + root·π^k. */
  private void moveY(FieldElement root, int k) {
    if (!root.isZero()) {
      NumberFieldElement t = ring.shift(ring.lift(root), k);
      a[6] = a[6].minus(t.times(a[3].plus(t)));
      a[4] = a[4].minus(t.times(a[1]));
      a[3] = a[3].plus(t.times(2));
    }
  }

  /** Replaces y by y + slope·x. */
  private void shear(FieldElement slope) {
    if (!slope.isZero()) {
      NumberFieldElement s = ring.lift(slope);
      a[4] = a[4].minus(s.times(a[3]));
      a[2] = a[2].minus(s.times(a[1].plus(s)));
      a[1] = a[1].plus(s.times(2));
    }
  }

  /** Returns the residue of a_weight/π^k. */
  private FieldElement residue(int weight, int k) {
    return ring.residue(a[weight], k);
  }

  private Poly polynomial(FieldElement... coefficients) {
    return polynomials.of(List.of(coefficients));
  }

  private Fibre additive(Family family, int index, int tamagawa) {
    return Fibre.additive(prime, family, index, tamagawa, valuation);
  }

  private static boolean hasRoot(Poly f) {
    return !f.roots().isEmpty();
  }

  /** Up to degree 3 there is at most one, and it lies in the field. */
  private static @Nullable FieldElement multipleRoot(Poly f) {
    if (f.coefficient(0).isZero() && f.coefficient(1).isZero()) {
      return f.coefficient(0);
    }
    Poly common = f.gcd(f.derivative());
    return common.degree() == 0 ? null : common.roots().get(0);
  }

  private static FieldElement requireMultipleRoot(Poly f) {
    FieldElement root = multipleRoot(f);
    if (root == null) {
      throw new IllegalStateException("a reduction with the discriminant 0 has a singular point");
    }
    return root;
  }
}
