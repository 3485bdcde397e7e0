package org.deuring.schoof.internal.search;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.schoof.Point;
import org.deuring.schoof.internal.group.GroupLaw;
import org.deuring.schoof.internal.group.Weierstrass;

/**
 * Finds the trace among all values of the Hasse interval that fit the known residues, in about
 * √(2·candidates) point additions. With none known, this is Shanks and Mestre's baby-step
 * giant-step; with sets of residues, it is Atkin's match and sort.
 *
 * <p>The candidates are t = centre + M·(a sum of {@link Digit}s), for the modulus M of the exact
 * residues. Some digits make baby steps and the others giant steps. Baby steps come in pairs ±b, so
 * only half are stored. Every match is collected, which is why the survivor is proven.
 */
public final class MatchAndSort {
  /** Fewer candidates are cheaper to try one by one: benchmark crossovers. */
  public static final int MIN_SEARCH = 11;

  /** Bounds the table to 64 MB, or less in a small heap; longer searches take more giant steps. */
  private static final long MAX_BABY_STEPS =
      Math.min(1 << 22, Runtime.getRuntime().maxMemory() / 256);

  private static final BigInteger THREE = BigInteger.valueOf(3);

  private final Weierstrass curve;
  private final CountContext run;
  private final List<Digit> digits = new ArrayList<>();
  private BigInteger centre = BigInteger.ZERO;
  private BigInteger modulus = ONE;

  private MatchAndSort(Weierstrass curve, CountContext run) {
    this.curve = curve;
    this.run = run;
  }

  /** Over a tiny field, the exact residues must leave only one candidate. */
  public static BigInteger trace(
      Weierstrass curve, Collection<TraceResidues> known, CountContext run) {
    return trace(curve, known, run, MIN_SEARCH);
  }

  public static BigInteger trace(
      Weierstrass curve, Collection<TraceResidues> known, CountContext run, int minSearch) {
    MatchAndSort search = new MatchAndSort(curve, run);
    search.layOut(known);
    return Candidates.select(curve, search.shortlist(minSearch), run.random);
  }

  private void layOut(Collection<TraceResidues> known) {
    BigInteger bound = Candidates.hasseBound(curve.field);
    SearchPlan plan = SearchPlan.of(2 * bound.doubleValue(), known);
    BigInteger spare = ONE;
    for (TraceResidues set : plan.sets()) {
      spare = spare.multiply(BigInteger.valueOf(set.modulus()));
    }
    // The centre has the exact residues, and is 0 modulo the sets' primes.
    BigInteger period = spare;
    for (TraceResidues exact : plan.exact()) {
      int m = exact.modulus();
      long step = (exact.values()[0] - Words.remainder(centre, m)) * inverse(period, m) % m;
      centre = centre.add(period.multiply(BigInteger.valueOf(step)));
      period = period.multiply(BigInteger.valueOf(m));
    }
    BigInteger half = period.shiftRight(1);
    centre = centre.add(half).mod(period).subtract(half);
    modulus = period.divide(spare);

    BigInteger span = bound.add(centre.abs());
    for (TraceResidues set : plan.sets()) {
      int m = set.modulus();
      BigInteger unit = spare.divide(BigInteger.valueOf(m));
      long scale = inverse(unit.multiply(modulus), m);
      int[] multiples = new int[set.values().length];
      for (int i = 0; i < multiples.length; i++) {
        multiples[i] = (int) ((set.values()[i] * scale + m / 2) % m) - m / 2;
      }
      Arrays.sort(multiples);
      Digit digit = new Digit(unit, multiples);
      digits.add(digit);
      span = span.add(unit.multiply(modulus).multiply(BigInteger.valueOf(digit.reach())));
    }
    // Multiples of the period in balanced ternary, but for a top digit that wastes less.
    long reach = span.divide(period).longValueExact();
    BigInteger unit = spare;
    for (; reach > 13; reach = (reach + 1) / 3, unit = unit.multiply(THREE)) {
      digits.add(Digit.balanced(unit, 1));
    }
    digits.add(Digit.balanced(unit, (int) reach));
  }

  private static long inverse(BigInteger x, int modulus) {
    return Words.inverse(Words.remainder(x, modulus), modulus);
  }

  private List<BigInteger> shortlist(int minSearch) {
    long count = Digit.combinations(digits);
    List<BigInteger> sums = new ArrayList<>();
    if (count < minSearch) {
      for (int i = 0; i < count; i++) {
        sums.add(Digit.sum(digits, i));
      }
    }
    // A point of small order matches too often, but then the twist has points of large order.
    for (boolean twisted = false; sums.isEmpty(); twisted = !twisted) {
      sums = matches(twisted ? curve.quadraticTwist() : curve, twisted).orElse(List.of());
    }
    return sums.stream().map(sum -> centre.add(modulus.multiply(sum))).toList();
  }

  /** Solves (q + 1 ∓ centre)·P ∓ M·sum·P = 0, or gives up on a point of small order. */
  private Optional<List<BigInteger>> matches(Weierstrass side, boolean twisted) {
    Point point = side.randomPoint(run.random);
    BigInteger middle = curve.field.order().add(ONE);
    Point start =
        GroupLaw.multiply(side, point, twisted ? middle.add(centre) : centre.subtract(middle));
    Point base = GroupLaw.multiply(side, point, modulus);
    Map<BigInteger, Point> units = new HashMap<>();
    for (Digit digit : digits) {
      BigInteger[] third = digit.unit().divideAndRemainder(THREE);
      Point lower = third[1].signum() == 0 ? units.get(third[0]) : null;
      units.put(
          digit.unit(),
          lower == null
              ? GroupLaw.multiply(side, base, digit.unit())
              : GroupLaw.multiply(side, lower, THREE));
    }

    double target =
        Math.min(2.0 * MAX_BABY_STEPS / 1.6, Math.sqrt(2.0 * Digit.combinations(digits)));
    List<Digit> babies = new ArrayList<>();
    List<Digit> giants = new ArrayList<>();
    for (Digit digit :
        digits.stream().sorted(Comparator.comparingInt(Digit::size).reversed()).toList()) {
      boolean fits = babies.isEmpty() || Digit.combinations(babies) * digit.size() < 1.5 * target;
      (fits ? babies : giants).add(digit);
    }
    babies.set(0, babies.get(0).withoutNegatives());
    return collide(
        new StepWalk(side, new Point.Infinity(), babies, units),
        new StepWalk(side, start, giants, units));
  }

  private Optional<List<BigInteger>> collide(StepWalk babies, StepWalk giants) {
    long[] keys = new long[Math.toIntExact(babies.size())];
    babies.walk(
        run.workers, (batch, first) -> System.arraycopy(batch, 0, keys, (int) first, batch.length));
    Optional<KeyTable> table = KeyTable.of(keys);
    if (table.isEmpty()) {
      return Optional.empty();
    }
    List<BigInteger> sums = Collections.synchronizedList(new ArrayList<>());
    giants.walk(
        run.workers,
        (batch, first) ->
            table
                .get()
                .forEachMatch(
                    batch,
                    (i, baby) -> {
                      if (sums.size() <= KeyTable.MAX_MATCHES) {
                        BigInteger giant = giants.sum(first + i);
                        sums.addAll(
                            List.of(giant.add(babies.sum(baby)), giant.subtract(babies.sum(baby))));
                      }
                    }));
    if (sums.isEmpty()) {
      throw new IllegalStateException("no trace with the residues found fits " + curve);
    }
    return sums.size() > KeyTable.MAX_MATCHES ? Optional.empty() : Optional.of(sums);
  }
}
