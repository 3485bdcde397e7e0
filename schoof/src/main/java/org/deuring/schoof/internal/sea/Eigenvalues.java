package org.deuring.schoof.internal.sea;

import java.util.List;
import java.util.Optional;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FieldElement;
import org.deuring.poly.Poly;
import org.deuring.schoof.internal.group.ShortForm;
import org.deuring.schoof.internal.isogeny.ElkiesIsogeny;
import org.deuring.schoof.internal.isogeny.TorsionLog;
import org.deuring.schoof.internal.isogeny.TorsionRing;
import org.deuring.schoof.internal.modular.ReducedModularPolynomial;
import org.deuring.schoof.internal.sea.TraceTask.Outcome;
import org.deuring.schoof.internal.search.TraceResidues;

/**
 * The eigenvalue λ of Frobenius on the kernel of a rational isogeny, which gives t = λ + q/λ. Going
 * on along a cycle of ℓ-isogenies gives kernels of order ℓ², ℓ³, …, and λ modulo those.
 */
public final class Eigenvalues {
  /** Longer cycles never pay. */
  private static final int MAX_MODULUS = 1000;

  private final ShortForm curve;
  private final Costs costs;
  private final ReducedModularPolynomial phi;
  private final ElkiesIsogeny start;
  private final int l;

  /** The x-map top/bottom from the curve to the domain of an isogeny. */
  private record Path(Poly top, Poly bottom) {
    /** Returns the numerator of f(top/bottom), over bottom^degree. */
    Poly pullBack(Poly f, int degree) {
      Poly sum = f.ring().zero();
      Poly power = f.ring().one();
      for (int i = degree; i >= 0; i--) {
        sum = sum.times(top).plus(power.times(f.coefficient(i)));
        power = i == 0 ? power : power.times(bottom);
      }
      return sum;
    }

    Path then(ElkiesIsogeny next) {
      return new Path(
          pullBack(next.xNumerator(), next.level()),
          pullBack(next.kernel().times(next.kernel()), next.level()));
    }
  }

  public Eigenvalues(Costs costs, ReducedModularPolynomial phi, ElkiesIsogeny start) {
    this.curve = start.domain();
    this.costs = costs;
    this.phi = phi;
    this.start = start;
    l = start.level();
  }

  /**
   * The x-coordinates give ±λ. The sign is free if ℓ ≡ 3 mod 4, and otherwise a task of its own.
   */
  public Outcome first() {
    TorsionRing ring = new TorsionRing(curve, start.kernel());
    int lambda = new TorsionLog(ring, ring.x()).upToSign(ring.frobeniusOfX(), l);
    if (l % 4 == 3) {
      // Dewaghe: by Gauss's lemma, (λ/ℓ) is the character of the product of the kernel's y².
      boolean square = start.kernel().resultant(curve.cubic()).isSquare();
      return withSign(square == (Jacobi.symbol(lambda, l) > 0) ? lambda : -lambda);
    }
    Outcome unsigned = Outcome.of(TraceResidues.upToSign(l, trace(lambda, l)));
    // A small ℓ needs the sign for its cycle too.
    double bits = l * l <= MAX_MODULUS / 4 ? 2 : 1;
    return unsigned.then(
        new TraceTask(1.3 * costs.frobenius(l / 2), bits, () -> withSign(signFromY(lambda))));
  }

  private int signFromY(int lambda) {
    TorsionRing ring = new TorsionRing(curve, start.kernel());
    return new TorsionLog(ring, ring.x()).withSign(lambda, ring.frobeniusOfY(), ring.one());
  }

  private Outcome withSign(int lambda) {
    return outcome(
        start, new Path(curve.ring().x(), curve.ring().one()), Math.floorMod(lambda, l), l);
  }

  private long trace(int lambda, int modulus) {
    return lambda + Words.remainder(curve.q(), modulus) * Words.inverse(lambda, modulus);
  }

  private Outcome outcome(ElkiesIsogeny last, Path toLast, int lambda, int modulus) {
    Outcome known = Outcome.of(TraceResidues.exactly(l, modulus, trace(lambda, modulus)));
    if (modulus * l > MAX_MODULUS || last.image().hasExtraAutomorphisms()) {
      return known;
    }
    double cost = costs.frobenius(l) + 1.5 * costs.frobenius(modulus * (l - 1) / 2);
    return known.then(
        new TraceTask(
            cost, Logarithms.log2(l), () -> extend(last, toLast.then(last), lambda, modulus)));
  }

  private Outcome extend(ElkiesIsogeny last, Path path, int lambda, int modulus) {
    Optional<ElkiesIsogeny> next = onward(last);
    if (next.isEmpty()) {
      return Outcome.NOTHING;
    }
    TorsionRing ring = new TorsionRing(curve, path.pullBack(next.get().kernel(), l / 2));
    Poly x = ring.frobeniusOfX();
    TorsionLog log = new TorsionLog(ring, ring.x());
    int order = modulus * l;
    for (int lifted = lambda; lifted < order; lifted += modulus) {
      if (log.hasX(Math.min(lifted, order - lifted), x)) {
        return outcome(next.get(), path, lifted, order);
      }
    }
    throw new IllegalStateException("an eigenvalue modulo " + modulus + " does not lift");
  }

  /** Returns a rational isogeny from the image that does not lead back. */
  private Optional<ElkiesIsogeny> onward(ElkiesIsogeny last) {
    Poly atJ = phi.at(last.image().j(), 0);
    FieldElement back = last.dualRoot();
    Poly others = atJ.quotient(curve.ring().of(List.of(back.negate(), curve.field().one())));
    return others.roots().stream()
        .flatMap(root -> ElkiesIsogeny.of(last.image(), phi, atJ, root).stream())
        .findFirst();
  }
}
