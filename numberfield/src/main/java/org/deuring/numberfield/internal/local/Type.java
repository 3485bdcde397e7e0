package org.deuring.numberfield.internal.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.zx.Coefficients;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.jspecify.annotations.Nullable;

/**
 * A valuation μ on Z_p[x] with a residual factor ψ: what some roots θ of a polynomial have in
 * common. It gives the value and the leading coefficient of g(θ) for each g below its {@link
 * #degree}. Values are counted in units of 1/{@link #ramification}, so they are integers.
 *
 * <p>At order 0, μ is the least exponent of p in a coefficient, ψ lies over F_p, and the
 * uniformiser is p. Each further order gives a key φ the value h/e in its parent's units, and μ(Σ
 * a_s·φ^s) = min(e·μ(a_s) + h·s). With the parent's uniformiser π and l·h + l′·e = 1, the new one
 * is φ^l·π^l′, and the unit φ^e/π^h has as its residue the root z of ψ. The leading coefficient of
 * g is the residue of g over the power of the uniformiser with the same value, so it is
 * multiplicative. A term a_s·φ^s with μ(a_s) = u contributes that of a_s times z^(l′·s − l·u).
 */
final class Type {
  /** A polynomial with its value, and its coefficients in the key, which order 0 lacks. */
  record Expansion(IntegerPolynomial polynomial, long value, List<Expansion> coefficients) {}

  final BigInteger p;
  final Poly psi;

  /** The product of all e. */
  final int ramification;

  /** The degree of the next key: the ramification times the residue degree. */
  final int degree;

  /** The value of the next key. */
  final long keyValue;

  /** The most by which a value exceeds that of the coefficients, below the degree. */
  final long depth;

  private final @Nullable Type parent;
  private final IntegerPolynomial key;
  private final long h;
  private final int e;
  private final long l;
  private final long lPrime;
  private volatile @Nullable ResidueExtension extension;

  /** Makes the type of order 0 for a monic irreducible factor modulo p. */
  Type(Poly psi) {
    this(null, IntegerPolynomial.of(0, 1), 0, 1, psi);
  }

  /** Takes a next key of the parent, coprime h and e, and ψ ≠ y over the parent's field. */
  Type(@Nullable Type parent, IntegerPolynomial key, long h, int e, Poly psi) {
    this.parent = parent;
    this.key = key;
    this.h = h;
    this.e = e;
    this.psi = psi;
    p = psi.field().characteristic();
    l = e == 1 ? 0 : Words.inverse(h % e, e);
    lPrime = (1 - l * h) / e;
    ramification = e * (parent == null ? 1 : parent.ramification);
    degree = key.degree() * e * psi.degree();
    keyValue = h * e * psi.degree();
    depth = keyValue - h + (parent == null ? 0 : e * parent.depth);
  }

  /** Returns the field of the leading coefficients. */
  FiniteField field() {
    return extension().field;
  }

  private ResidueExtension extension() {
    ResidueExtension known = extension;
    if (known == null) {
      known = ResidueExtension.of(psi);
      extension = known;
    }
    return known;
  }

  /** Returns the least k for which p^k has at least this value. */
  int digits(long value) {
    return Math.toIntExact(-Math.floorDiv(-value, ramification));
  }

  /** Tells whether an expansion found the value, which is otherwise only known to be high. */
  boolean isKnown(Expansion g, Precision precision) {
    return g.value < (long) precision.digits * ramification;
  }

  /** Takes a polynomial below the degree. */
  Expansion expand(IntegerPolynomial g, Precision precision) {
    long least = (long) precision.digits * ramification;
    if (g.isZero()) {
      return new Expansion(g, least, List.of());
    }
    if (parent == null) {
      return new Expansion(g, Precision.content(g, p, precision.digits), List.of());
    }
    List<Expansion> coefficients = new ArrayList<>();
    for (IntegerPolynomial a : precision.expand(g, key, g.degree() / key.degree() + 1)) {
      Expansion coefficient = parent.expand(a, precision);
      least = Math.min(least, e * coefficient.value + h * coefficients.size());
      coefficients.add(coefficient);
    }
    return new Expansion(g, least, coefficients);
  }

  /** Returns the leading coefficient of a polynomial whose value is known. */
  FieldElement lead(Expansion g) {
    if (parent == null) {
      return extension()
          .evaluate(Precision.divide(g.polynomial, p, (int) g.value).over(psi.field()));
    }
    int first = firstIndex(g.value);
    List<FieldElement> terms = new ArrayList<>();
    for (int s = first; s < g.coefficients.size(); s += e) {
      Expansion a = g.coefficients.get(s);
      terms.add(e * a.value + h * s == g.value ? parent.lead(a) : psi.field().zero());
    }
    return extension().evaluate(psi.ring().of(terms)).times(root().power(twist(g.value)));
  }

  /** Returns the leading coefficient of p^k. */
  FieldElement leadOfPower(long k) {
    return lead(expand(IntegerPolynomial.constant(p), new Precision(p, 2))).power(k);
  }

  /** Returns the residue of g(θ) for any g over Z, from its image modulo p. */
  FieldElement residue(IntegerPolynomial g) {
    return extension()
        .evaluate(parent == null ? g.over(psi.field()) : psi.ring().constant(parent.residue(g)));
  }

  /** Returns the factor modulo p from which this type grew. */
  Poly firstFactor() {
    return parent == null ? psi : parent.firstFactor();
  }

  /**
   * Returns a polynomial below the degree with a given leading coefficient, or zero for zero. The
   * value must be at least {@link #depth}, which keeps the coefficients integral.
   */
  IntegerPolynomial lift(long value, FieldElement lead) {
    if (lead.isZero()) {
      return IntegerPolynomial.of();
    }
    if (parent == null) {
      return Coefficients.lift(extension().express(lead)).times(p.pow(Math.toIntExact(value)));
    }
    Poly terms = extension().express(lead.times(root().power(-twist(value))));
    int first = firstIndex(value);
    return combine(parent, terms, (value - h * first) / e, IntegerPolynomial.of())
        .times(power(key, first));
  }

  /** Returns a monic polynomial of the degree, whose value at θ exceeds {@link #keyValue}. */
  IntegerPolynomial nextKey() {
    return parent == null
        ? Coefficients.lift(psi)
        : combine(parent, psi.truncate(psi.degree()), h * psi.degree(), IntegerPolynomial.of(1));
  }

  /** Returns top·φ^(e·deg ψ) + Σ lift(value − j·h, terms_j)·φ^(e·j). */
  private IntegerPolynomial combine(Type below, Poly terms, long value, IntegerPolynomial top) {
    IntegerPolynomial step = top.isZero() && terms.degree() == 0 ? top : power(key, e);
    IntegerPolynomial sum = top;
    for (int j = psi.degree() - 1; j >= 0; j--) {
      sum = sum.times(step).plus(below.lift(value - j * h, terms.coefficient(j)));
    }
    return sum;
  }

  /** Returns the least s for which a term a_s·φ^s can have this value. */
  private int firstIndex(long value) {
    return (int) (value % e * l % e);
  }

  private long twist(long value) {
    int s = firstIndex(value);
    return lPrime * s - l * ((value - h * s) / e);
  }

  private FieldElement root() {
    return extension().evaluate(psi.ring().x());
  }

  private static IntegerPolynomial power(IntegerPolynomial f, int exponent) {
    IntegerPolynomial result = IntegerPolynomial.of(1);
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = result.times(result);
      result = (exponent & bit) == 0 ? result : result.times(f);
    }
    return result;
  }
}
