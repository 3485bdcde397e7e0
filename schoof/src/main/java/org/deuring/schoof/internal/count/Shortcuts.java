package org.deuring.schoof.internal.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.internal.SquareRoots;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyRing;
import org.deuring.schoof.CountMethod;
import org.deuring.schoof.PointCount;
import org.deuring.schoof.internal.group.Weierstrass;
import org.deuring.schoof.internal.isogeny.Supersingularity;
import org.deuring.schoof.internal.search.Candidates;
import org.deuring.schoof.internal.search.CountContext;

/**
 * Counts that follow from the j-invariant, for q &gt; 49. Each yields a short list that provably
 * holds the trace, and {@link Candidates} tells the twists apart.
 */
public final class Shortcuts {
  /** The discriminants of class number 1, each with its j-invariant. */
  private static final long[][] RATIONAL_CM = {
    {-3, 0},
    {-4, 1728},
    {-7, -3375},
    {-8, 8000},
    {-11, -32768},
    {-12, 54000},
    {-16, 287496},
    {-19, -884736},
    {-27, -12288000},
    {-28, 16581375},
    {-43, -884736000},
    {-67, -147197952000L},
    {-163, -262537412640768000L}
  };

  /** Over a shorter prime, SEA ends before supersingularity is proven: benchmark crossovers. */
  public static final int SUPERSINGULAR_BITS = 180;

  /** The Frobenius endomorphism (trace + v·√D)/2. */
  private record Frobenius(BigInteger trace, BigInteger v) {}

  private Shortcuts() {}

  public static Optional<PointCount> count(Weierstrass curve, CountContext run) {
    FiniteField field = curve.field;
    FieldElement j = curve.jInvariant();
    boolean characteristicAbove3 = field.characteristic().bitLength() > 2;
    for (long[] order : RATIONAL_CM) {
      if (characteristicAbove3 && j.equals(field.element(order[1]))) {
        return Jacobi.symbol(BigInteger.valueOf(order[0]), field.characteristic()) > 0
            ? select(curve, cmTraces(field, order[0]), CountMethod.CM, run)
            : select(curve, supersingularTraces(field), CountMethod.SUPERSINGULAR, run);
      }
    }
    boolean seaIsFaster = field.degree() == 1 && field.order().bitLength() < SUPERSINGULAR_BITS;
    if (!seaIsFaster && Supersingularity.holds(curve)) {
      return select(curve, supersingularTraces(field), CountMethod.SUPERSINGULAR, run);
    }
    Poly minimal = field.degree() == 1 ? field.modulus() : minimalPolynomial(j);
    if (minimal.degree() == field.degree()) {
      return Optional.empty();
    }
    // The curve is ordinary with no extra automorphisms, so it has only the quadratic twist.
    FiniteField subfield = FiniteField.extension(minimal);
    Weierstrass descended = Weierstrass.withJInvariant(subfield.generator());
    BigInteger trace = CountRun.count(descended, run.forSubfield()).orElseThrow().trace();
    int extension = field.degree() / subfield.degree();
    return select(
        curve,
        List.of(lucas(BigInteger.TWO, trace, trace, subfield.order(), extension)),
        CountMethod.SUBFIELD,
        run);
  }

  /** Takes the candidates up to sign. */
  private static Optional<PointCount> select(
      Weierstrass curve, List<BigInteger> traces, CountMethod method, CountContext run) {
    List<BigInteger> signed = new ArrayList<>(traces);
    traces.forEach(t -> signed.add(t.negate()));
    return Optional.of(
        CountRun.result(curve, Candidates.select(curve, signed, run.random), method));
  }

  /** A supersingular trace has t² = k·q, for some k from 0 to 4. */
  private static List<BigInteger> supersingularTraces(FiniteField field) {
    List<BigInteger> traces = new ArrayList<>();
    for (int k = 0; k <= 4; k++) {
      BigInteger square = field.order().multiply(BigInteger.valueOf(k));
      if (SquareRoots.isSquare(square)) {
        traces.add(SquareRoots.floor(square));
      }
    }
    return traces;
  }

  /** Frobenius is a unit times a power of an element of norm p. */
  private static List<BigInteger> cmTraces(FiniteField field, long d) {
    BigInteger p = field.characteristic();
    Frobenius pi = cornacchia(field.primeField(), d);
    BigInteger t = lucas(BigInteger.TWO, pi.trace, pi.trace, p, field.degree());
    BigInteger v = lucas(BigInteger.ZERO, pi.v, pi.trace, p, field.degree());
    if (d == -3) {
      BigInteger thrice = v.multiply(BigInteger.valueOf(3));
      return List.of(t, t.add(thrice).shiftRight(1), t.subtract(thrice).shiftRight(1));
    }
    return d == -4 ? List.of(t, v.shiftLeft(1)) : List.of(t);
  }

  /** Solves 4p = t² − D·v² for a prime that splits in an order of class number 1. */
  private static Frobenius cornacchia(FiniteField field, long d) {
    BigInteger p = field.order();
    BigInteger root = field.element(d).squareRoot().orElseThrow().toBigInteger();
    BigInteger previous = p.shiftLeft(1);
    BigInteger t = root.testBit(0) == (d % 2 != 0) ? root : p.subtract(root);
    for (BigInteger bound = Candidates.hasseBound(field); t.compareTo(bound) > 0; ) {
      BigInteger next = previous.mod(t);
      previous = t;
      t = next;
    }
    BigInteger vSquared = p.shiftLeft(2).subtract(t.pow(2)).divide(BigInteger.valueOf(-d));
    return new Frobenius(t, SquareRoots.floor(vSquared));
  }

  /** Returns term n of a sequence that obeys x² = trace·x − norm. */
  private static BigInteger lucas(
      BigInteger zeroth, BigInteger first, BigInteger trace, BigInteger norm, int n) {
    BigInteger previous = zeroth;
    BigInteger term = first;
    for (int i = 1; i < n; i++) {
      BigInteger next = trace.multiply(term).subtract(norm.multiply(previous));
      previous = term;
      term = next;
    }
    return term;
  }

  private static Poly minimalPolynomial(FieldElement x) {
    FiniteField field = x.field();
    PolyRing ring = field.polynomials();
    List<FieldElement> conjugates = new ArrayList<>();
    FieldElement conjugate = x;
    do {
      conjugates.add(conjugate);
      conjugate = conjugate.power(field.characteristic());
      // Past half the degree, x generates the field, and any polynomial of full degree will do.
      if (2 * conjugates.size() > field.degree()) {
        return field.modulus();
      }
    } while (!conjugate.equals(x));
    Poly product = ring.one();
    for (FieldElement root : conjugates) {
      product = product.times(ring.x().minus(ring.constant(root)));
    }
    return field
        .primeField()
        .polynomials()
        .ofIntegers(product.coefficients().stream().map(FieldElement::toBigInteger).toList());
  }
}
