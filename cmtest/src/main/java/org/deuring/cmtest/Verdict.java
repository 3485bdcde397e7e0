package org.deuring.cmtest;

import java.util.Optional;

/** What a CM test found. Only {@link HasCm} and {@link NoCm} are proven. */
public sealed interface Verdict {
  /** Returns the certificate of a proven verdict, either way, and nothing for any other. */
  default Optional<Certificate> proof() {
    if (this instanceof HasCm hasCm) {
      return Optional.of(hasCm.certificate());
    }
    return this instanceof NoCm noCm ? Optional.of(noCm.certificate()) : Optional.empty();
  }

  /**
   * The curve has CM by the order of this discriminant.
   *
   * @param overBaseField whether the extra endomorphisms are defined over the curve's own field
   */
  record HasCm(long discriminant, boolean overBaseField, Certificate certificate)
      implements Verdict {}

  /** The curve has no CM, over any extension. */
  record NoCm(Certificate certificate) implements Verdict {}

  /**
   * The evidence points one way, but proves nothing.
   *
   * @param discriminant the likely one, or 0 if there is no CM or it is unknown
   */
  record Probable(boolean cm, long discriminant) implements Verdict {}

  /** The test gave up, which says nothing about the curve. */
  record Undecided(String reason) implements Verdict {}
}
