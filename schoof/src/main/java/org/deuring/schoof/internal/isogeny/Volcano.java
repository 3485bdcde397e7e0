package org.deuring.schoof.internal.isogeny;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.deuring.montgomery.IntegerFactors;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.montgomery.internal.SquareRoots;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;
import org.deuring.schoof.internal.group.ShortForm;
import org.deuring.schoof.internal.modular.ModularPolynomials;
import org.deuring.schoof.internal.modular.ReducedModularPolynomial;

/**
 * The endomorphism ring of an ordinary curve, by Kohel's method. For each prime ℓ of the conductor
 * of Z[π], the ℓ-isogenous curves form a volcano. Z[π] belongs to its floor, where a curve has one
 * rational ℓ-isogeny, and the ring gains a factor ℓ with each level above. Of three paths that
 * never turn back, one goes straight down.
 */
public final class Volcano {
  private static final int MAX_LEVEL = 1000;

  /** Bounds the degree of the division polynomial in the fallback. */
  private static final int MAX_TORSION = 200;

  /** A curve, and the root that leads back to where it came from. */
  private record Vertex(ShortForm curve, Optional<FieldElement> back) {}

  private final int l;

  private Volcano(int l) {
    this.l = l;
  }

  /** Takes any multiple of the answer, such as 0. */
  public static BigInteger discriminant(
      ShortForm curve, BigInteger trace, BigInteger knownMultiple) {
    if (curve.hasExtraAutomorphisms()) {
      return BigInteger.valueOf(curve.a().isZero() ? -3 : -4);
    }
    BigInteger frobenius = trace.pow(2).subtract(curve.q().shiftLeft(2));
    BigInteger common = frobenius.gcd(knownMultiple);
    // The gcd helps if it is the discriminant of an order in the same field.
    BigInteger multiple =
        SquareRoots.isSquare(frobenius.negate().divide(common))
                && (common.negate().intValue() & 3) <= 1
            ? common.negate()
            : frobenius;
    BigInteger discriminant = multiple;
    for (BigInteger l : IntegerFactors.of(multiple).keySet()) {
      int surplus = conductorExponent(multiple, l);
      if (surplus > 0) {
        if (l.compareTo(BigInteger.valueOf(MAX_LEVEL)) > 0) {
          throw new InvalidInputException(
              "the conductor's prime " + l + " is past the limit of " + MAX_LEVEL);
        }
        int depth = conductorExponent(frobenius, l);
        int level = depth - new Volcano(l.intValue()).height(curve, trace, depth);
        discriminant = discriminant.divide(l.pow(2 * Math.max(0, surplus - level)));
      }
    }
    return discriminant;
  }

  private static int conductorExponent(BigInteger discriminant, BigInteger l) {
    int exponent = 0;
    BigInteger[] division = discriminant.divideAndRemainder(l.pow(2));
    for (; division[1].signum() == 0 && (division[0].intValue() & 3) <= 1; exponent++) {
      division = division[0].divideAndRemainder(l.pow(2));
    }
    return exponent;
  }

  private int height(ShortForm curve, BigInteger trace, int depth) {
    boolean hasFormulas = curve.field().characteristic().compareTo(BigInteger.valueOf(l)) > 0;
    OptionalInt walked = hasFormulas ? heightByWalking(curve, depth) : OptionalInt.empty();
    return walked.orElseGet(() -> heightByTorsion(curve, trace, depth));
  }

  /** Returns nothing if a modular polynomial has a multiple root on the way. */
  private OptionalInt heightByWalking(ShortForm curve, int depth) {
    List<Vertex> paths = List.of(new Vertex(curve, Optional.empty()));
    for (int height = 0; height < depth; height++) {
      List<Vertex> next = new ArrayList<>();
      for (Vertex vertex : paths) {
        Interrupts.check();
        // Extra automorphisms mean the surface, so such a path is not the one going down.
        if (vertex.curve.hasExtraAutomorphisms()) {
          continue;
        }
        Poly isogenies = l == 2 ? vertex.curve.cubic() : modular(vertex).at(vertex.curve.j(), 0);
        if (isogenies.gcd(isogenies.derivative()).degree() > 0) {
          return OptionalInt.empty();
        }
        List<FieldElement> roots = new ArrayList<>(isogenies.roots());
        if (roots.size() <= l) {
          return OptionalInt.of(height);
        }
        vertex.back.ifPresent(roots::remove);
        roots.stream()
            .limit(height == 0 ? 3 : 1)
            .forEach(root -> next.add(step(vertex, isogenies, root)));
      }
      paths = next;
    }
    return OptionalInt.of(depth);
  }

  private ReducedModularPolynomial modular(Vertex vertex) {
    return ModularPolynomials.get(l).over(vertex.curve.field());
  }

  private Vertex step(Vertex from, Poly isogenies, FieldElement root) {
    ShortForm curve = from.curve;
    if (l == 2) {
      FieldElement t = root.square().times(3).plus(curve.a()); // Vélu's formulas.
      ShortForm image =
          new ShortForm(curve.a().minus(t.times(5)), curve.b().minus(t.times(root).times(7)));
      return new Vertex(image, Optional.of(root.times(-2)));
    }
    ElkiesIsogeny isogeny = ElkiesIsogeny.of(curve, modular(from), isogenies, root).orElseThrow();
    return new Vertex(isogeny.image(), Optional.of(isogeny.dualRoot()));
  }

  /** For odd ℓ: the height is at least k exactly when π acts on the ℓ^k-torsion as t/2. */
  private int heightByTorsion(ShortForm curve, BigInteger trace, int depth) {
    int order = 1;
    for (int height = 0; height < depth; height++) {
      order *= l;
      if (order > MAX_TORSION) {
        throw new InvalidInputException(
            "this curve needs its " + order + "-torsion, past the limit of " + MAX_TORSION);
      }
      TorsionRing torsion = new TorsionRing(curve, DivisionPolynomials.of(curve, order));
      int scalar = trace.mod(BigInteger.valueOf(order)).intValue() * ((order + 1) / 2) % order;
      if (!new TorsionLog(torsion, torsion.x())
          .hasX(Math.min(scalar, order - scalar), torsion.frobeniusOfX())) {
        return height;
      }
    }
    return depth;
  }
}
