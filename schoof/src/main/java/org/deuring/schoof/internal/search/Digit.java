package org.deuring.schoof.internal.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deuring.schoof.Point;
import org.deuring.schoof.Point.Infinity;
import org.deuring.schoof.internal.group.GroupLaw;
import org.deuring.schoof.internal.group.Weierstrass;

/** One summand of a search: any of some multiples of a unit, in rising order. */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares it.
record Digit(BigInteger unit, int[] multiples) {
  /** Returns the multiples from −reach to reach. */
  static Digit balanced(BigInteger unit, int reach) {
    int[] multiples = new int[2 * reach + 1];
    for (int i = 0; i < multiples.length; i++) {
      multiples[i] = i - reach;
    }
    return new Digit(unit, multiples);
  }

  int size() {
    return multiples.length;
  }

  int reach() {
    return multiples[size() - 1];
  }

  Digit withoutNegatives() {
    return new Digit(unit, Arrays.copyOfRange(multiples, size() / 2, size()));
  }

  /** Returns the same multiples of the point that stands for the unit. */
  List<Point> points(Weierstrass curve, Point unitPoint) {
    List<Point> table = new ArrayList<>(List.of(new Infinity(), unitPoint));
    while (table.size() <= reach()) {
      table.add(GroupLaw.add(curve, table.get(table.size() - 1), unitPoint));
    }
    List<Point> points = new ArrayList<>();
    for (int m : multiples) {
      points.add(m < 0 ? GroupLaw.negate(curve, table.get(-m)) : table.get(m));
    }
    return points;
  }

  static long combinations(List<Digit> digits) {
    long count = 1;
    for (Digit digit : digits) {
      count = Math.multiplyExact(count, digit.size());
    }
    return count;
  }

  /** Returns the sum with this index, where the first digit varies fastest. */
  static BigInteger sum(List<Digit> digits, long index) {
    BigInteger sum = BigInteger.ZERO;
    long rest = index;
    for (Digit digit : digits) {
      sum =
          sum.add(
              digit.unit.multiply(
                  BigInteger.valueOf(digit.multiples[(int) (rest % digit.size())])));
      rest /= digit.size();
    }
    return sum;
  }
}
