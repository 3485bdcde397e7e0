package org.deuring.numberfield.internal.classpoly.crt;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.OptionalLong;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.Montgomery;
import org.deuring.montgomery.internal.lanes.LaneMath;
import org.deuring.montgomery.internal.lanes.Lanes;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyRing;
import org.deuring.poly.internal.factor.Factoring;

/**
 * F_p on doubles, for p below {@link #LIMIT}. A <em>tight</em> value is the residue of least
 * magnitude, so equal residues are equal doubles. All results here are tight.
 */
final class PrimeField {
  static final long LIMIT = 1L << 44;

  final long p;
  final double modulus;
  final double reciprocal;
  final Lanes lanes;
  private final Montgomery ring;
  private final PolyRing over;

  PrimeField(long p) {
    assert p < LIMIT;
    this.p = p;
    modulus = (double) p;
    reciprocal = 1 / modulus;
    lanes = new Lanes(p);
    ring = Montgomery.of(p);
    over = FiniteField.prime(p).polynomials();
  }

  double of(BigInteger x) {
    return tight((double) Words.remainder(x, p));
  }

  /** Takes a magnitude of at most 2^52. */
  double tight(double x) {
    return LaneMath.reduce(x, modulus, reciprocal);
  }

  double times(double x, double y) {
    return lanes.product(x, y);
  }

  /** Takes x ≠ 0. */
  double inverse(double x) {
    return tight((double) Words.inverse(unsigned(x), p));
  }

  double power(double x, long exponent) {
    return tight((double) ring.toValue(ring.power(ring.toResidue(unsigned(x)), exponent)));
  }

  int character(double x) {
    return Jacobi.symbol(unsigned(x), p);
  }

  /** Returns NaN for a non-square. */
  double squareRoot(double x) {
    OptionalLong root = ring.squareRoot(ring.toResidue(unsigned(x)));
    return root.isPresent() ? tight((double) ring.toValue(root.getAsLong())) : Double.NaN;
  }

  /** Returns the distinct common roots of some polynomials, or none if they are more than two. */
  double[] roots(double[]... polynomials) {

    Poly common = over.zero();
    for (double[] f : polynomials) {
      common = common.gcd(over.of(Arrays.stream(f).mapToLong(c -> (long) c).toArray()));
    }
    Poly split = Factoring.linearFactors(common);
    double[] roots = new double[split.degree() > 2 ? 0 : split.degree()];
    Iterator<FieldElement> found = Factoring.rootsOfSplit(split);
    Arrays.setAll(roots, i -> of(found.next().toBigInteger()));
    return roots;
  }

  /** Inverts n values at the cost of one inversion, taking 1 for a 0. The arrays must differ. */
  void invertInto(double[] out, double[] x, int n) {
    double running = 1;
    for (int i = 0; i < n; i++) {
      out[i] = running;
      running = LaneMath.multiply(running, x[i] == 0 ? 1 : x[i], modulus, reciprocal);
    }
    running = inverse(running);
    for (int i = n - 1; i >= 0; i--) {
      out[i] = times(out[i], running);
      running = LaneMath.multiply(running, x[i] == 0 ? 1 : x[i], modulus, reciprocal);
    }
  }

  private long unsigned(double x) {
    return Math.floorMod((long) x, p);
  }
}
