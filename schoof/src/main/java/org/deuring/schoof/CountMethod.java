package org.deuring.schoof;

/**
 * Ways to count points. The first four and the last can be asked for; {@link #AUTO} may use any
 * other.
 */
public enum CountMethod {
  /** The fastest that applies. */
  AUTO,
  /** Baby-step giant-step on the curve and its twist, for q up to 2^96. */
  BSGS,
  /** Schoof's algorithm, for p &gt; 3. */
  SCHOOF,
  /** The Schoof–Elkies–Atkin algorithm, for p &gt; 3. */
  SEA,
  /** Listing the points, over a tiny field. */
  NAIVE,
  /** From the norm equation, for a j-invariant with CM by a small discriminant. */
  CM,
  /** From the few traces that a supersingular curve can have. */
  SUPERSINGULAR,
  /** From a count over the subfield that j generates. */
  SUBFIELD,
  /** From the Hasse invariant, which is the trace modulo a small p, and a search for the rest. */
  HASSE,
  /** The canonical lift or Dwork's deformation, in a characteristic below 2^16. */
  PADIC
}
