package org.deuring.cmtest;

import org.deuring.cmtest.Certificate.NonSolvableImage;
import org.deuring.cmtest.internal.galois.ImageSearch;

/**
 * Whether Galois acts on the ℓ-torsion of a curve through a solvable group. Every answer but {@link
 * Undecided} is proven, and with CM or up to ℓ = 7 there always is one. Up to ℓ = 163 the modular
 * polynomial is searched for roots and factored over the field, and up to 13 its resolvent on
 * pairs. Nothing depends on chance.
 */
public sealed interface GaloisImage {
  /** The greatest ℓ. */
  int MAX_ELL = 1_000_000;

  /** The image is solvable, for this reason. If that is an isogeny, it names the isogenous j. */
  record Solvable(String witness) implements GaloisImage {}

  /** The image is not solvable, as these Frobenius elements show. So there is no CM. */
  record NonSolvable(NonSolvableImage witness) implements GaloisImage {}

  /** No Frobenius element showed it non-solvable, which proves nothing. */
  record Undecided(String reason) implements GaloisImage {}

  /**
   * Decides the image modulo ℓ.
   *
   * @throws org.deuring.montgomery.InvalidInputException unless ℓ is a prime up to {@link #MAX_ELL}
   */
  static GaloisImage of(Curve curve, int ell) {
    return ImageSearch.decide(curve.model(), ell);
  }
}
