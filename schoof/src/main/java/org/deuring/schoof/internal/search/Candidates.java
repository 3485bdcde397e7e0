package org.deuring.schoof.internal.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import org.deuring.montgomery.internal.SquareRoots;
import org.deuring.poly.FiniteField;
import org.deuring.runtime.internal.Interrupts;
import org.deuring.schoof.Point;
import org.deuring.schoof.internal.group.GroupLaw;
import org.deuring.schoof.internal.group.Weierstrass;

/**
 * Picks the trace from a list that is known to hold it. A number that kills every point is not yet
 * the order, but for q &gt; 49 only one trace fits both the curve and its twist (Cremona and
 * Sutherland).
 */
public final class Candidates {
  private static final BigInteger LARGEST_AMBIGUOUS_FIELD = BigInteger.valueOf(49);

  private Candidates() {}

  public static boolean isTiny(FiniteField field) {
    return field.order().compareTo(LARGEST_AMBIGUOUS_FIELD) <= 0;
  }

  /** Returns ⌊2√q⌋. */
  public static BigInteger hasseBound(FiniteField field) {
    return SquareRoots.floor(field.order().shiftLeft(2));
  }

  /** The last candidate is still tried on a point, which would expose an internal fault. */
  public static BigInteger select(
      Weierstrass curve, Collection<BigInteger> traces, RandomGenerator random) {
    BigInteger bound = hasseBound(curve.field);
    List<BigInteger> left = new ArrayList<>(new TreeSet<>(traces));
    left.removeIf(t -> t.abs().compareTo(bound) > 0);
    BigInteger middle = curve.field.order().add(BigInteger.ONE);
    boolean twisted = false;
    do {
      Interrupts.check();
      Weierstrass side = twisted ? curve.quadraticTwist() : curve;
      Point point = side.randomPoint(random);
      Point target = GroupLaw.multiply(side, point, twisted ? middle.negate() : middle);
      Point opposite = GroupLaw.negate(side, target);
      Map<BigInteger, Point> multiples = new HashMap<>(); // Twists have opposite traces.
      left.removeIf(
          t ->
              !GroupLaw.areEqual(
                  multiples.computeIfAbsent(t.abs(), k -> GroupLaw.multiply(side, point, k)),
                  t.signum() < 0 ? opposite : target));
      twisted = !twisted;
    } while (left.size() > 1);
    if (left.isEmpty()) {
      throw new IllegalStateException("no candidate for the trace fits " + curve);
    }
    return left.get(0);
  }
}
