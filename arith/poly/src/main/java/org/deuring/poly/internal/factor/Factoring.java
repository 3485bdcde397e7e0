package org.deuring.poly.internal.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;
import org.deuring.poly.Poly.Factor;
import org.deuring.poly.Poly.Factorization;
import org.deuring.poly.PolyModulus;
import org.deuring.poly.PolyRing;
import org.deuring.poly.internal.factor.DistinctDegree.Group;

/** Factoring of non-zero polynomials in three stages: by multiplicity, by degree, and the rest. */
public final class Factoring {

  /**
   * Past this, the further product modulo f needs a prepared reducer, which few roots do not repay.
   */
  private static final int MAX_PARTED_DEGREE = 12;

  private Factoring() {}

  public static Factorization factor(Poly f) {
    List<long[]> simple = null;
    if (f.field().degree() == 1 && ShortFactoring.suits(f.field().order(), f.degree())) {
      long[] values = new long[f.degree() + 1];
      Arrays.setAll(values, i -> f.coefficient(i).toBigInteger().longValue());
      simple = ShortFactoring.factor(values, f.field().order().longValue());
    }
    return simple == null
        ? inGeneral(f)
        : new Factorization(
            f.leadingCoefficient(),
            simple.stream().map(g -> new Factor(f.ring().of(g), 1)).toList());
  }

  /** The oracle of {@link ShortFactoring}. */
  public static Factorization inGeneral(Poly f) {
    List<Factor> factors = new ArrayList<>();
    for (Factor part : squarefreeParts(f.monic())) {
      for (Group group : DistinctDegree.split(part.factor())) {
        for (Poly irreducible : EqualDegree.split(group)) {
          factors.add(new Factor(irreducible, part.multiplicity()));
        }
      }
    }
    factors.sort((a, b) -> compare(a.factor(), b.factor()));
    return new Factorization(f.leadingCoefficient(), factors);
  }

  public static List<Integer> degrees(Poly f) {
    List<Integer> degrees = new ArrayList<>();
    for (Factor part : squarefreeParts(f.monic())) {
      for (Group group : DistinctDegree.split(part.factor())) {
        int count = part.multiplicity() * group.product().degree() / group.degree();
        degrees.addAll(Collections.nCopies(count, group.degree()));
      }
    }
    Collections.sort(degrees);
    return List.copyOf(degrees);
  }

  public static List<FieldElement> roots(Poly f) {
    List<FieldElement> roots = new ArrayList<>();
    if (f.degree() == 2 && !f.field().order().testBit(0) && !f.coefficient(1).isZero()) {
      roots.addAll(BinaryQuadratic.roots(f.monic()));
      roots.sort(Factoring::compareElements);
      return List.copyOf(roots);
    }
    for (Poly linear : linearParts(f.monic())) {
      if (linear.degree() > 0) {
        rootsOfSplit(linear).forEachRemaining(roots::add);
      }
    }
    roots.sort(Factoring::compareElements);
    return List.copyOf(roots);
  }

  /**
   * Returns factors of {@link #linearFactors}: the one power also parts squares from the others.
   */
  private static List<Poly> linearParts(Poly f) {
    BigInteger q = f.field().order();
    if (f.degree() <= 2
        || f.degree() > MAX_PARTED_DEGREE
        || !q.testBit(0)
        || f.field().degree() > 1) {
      return List.of(linearFactors(f));
    }
    PolyRing ring = f.ring();
    PolyModulus modulus = ring.prepare(f);
    Poly character = modulus.powerOfX(q.shiftRight(1));
    Poly linear = f.gcd(modulus.multiply(character, character).minus(ring.one()).times(ring.x()));
    Poly squares = linear.degree() > 2 ? linear.gcd(character.minus(ring.one())) : linear;
    return List.of(squares, linear.quotient(squares));
  }

  /** Finds the roots as they are asked for. Takes {@link #linearFactors} of positive degree. */
  public static Iterator<FieldElement> rootsOfSplit(Poly f) {
    EqualDegree factors = new EqualDegree(new Group(f, 1, f.ring().x()));
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return factors.hasNext();
      }

      @Override
      public FieldElement next() {
        return factors.next().coefficient(0).negate();
      }
    };
  }

  /** Returns the product of the distinct linear factors of a monic f. */
  public static Poly linearFactors(Poly f) {
    PolyRing ring = f.ring();
    if (f.degree() <= 1) {
      return f;
    }
    if (f.degree() == 2 && f.field().order().testBit(0)) {
      FieldElement discriminant = f.coefficient(1).square().minus(f.coefficient(0).times(4));
      return discriminant.isZero()
          ? f.derivative().monic()
          : discriminant.isSquare() ? f : ring.one();
    }
    return f.gcd(ring.prepare(f).powerOfX(f.field().order()).minus(ring.x()));
  }

  /** Returns coprime squarefree polynomials whose powers multiply to the monic f. */
  private static List<Factor> squarefreeParts(Poly f) {
    List<Factor> parts = new ArrayList<>();
    // The derivative sees exactly the factors whose multiplicity is prime to p.
    Poly rest = f.gcd(f.derivative());
    Poly remaining = f.quotient(rest);
    for (int multiplicity = 1; remaining.degree() > 0; multiplicity++) {
      Poly more = remaining.gcd(rest);
      if (more.degree() < remaining.degree()) {
        parts.add(new Factor(remaining.quotient(more), multiplicity));
      }
      remaining = more;
      rest = rest.quotient(more);
    }
    if (rest.degree() > 0) {
      int p = f.field().characteristic().intValueExact();
      for (Factor part : squarefreeParts(characteristicRoot(rest, p))) {
        parts.add(new Factor(part.factor(), part.multiplicity() * p));
      }
    }
    return parts;
  }

  /** Returns the g with g^p = f. */
  private static Poly characteristicRoot(Poly f, int p) {
    BigInteger inverseFrobenius = f.field().order().divide(BigInteger.valueOf(p));
    List<FieldElement> coefficients = new ArrayList<>();
    for (int i = 0; i <= f.degree(); i += p) {
      coefficients.add(f.coefficient(i).power(inverseFrobenius));
    }
    return f.ring().of(coefficients);
  }

  private static int compare(Poly a, Poly b) {
    int order = Integer.compare(a.degree(), b.degree());
    for (int i = a.degree(); i >= 0 && order == 0; i--) {
      order = compareElements(a.coefficient(i), b.coefficient(i));
    }
    return order;
  }

  /** A total order that does not depend on the representation. */
  private static int compareElements(FieldElement x, FieldElement y) {
    List<BigInteger> left = x.coordinates();
    List<BigInteger> right = y.coordinates();
    int order = 0;
    for (int i = left.size() - 1; i >= 0 && order == 0; i--) {
      order = left.get(i).compareTo(right.get(i));
    }
    return order;
  }
}
