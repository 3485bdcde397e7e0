package org.deuring.schoof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.deuring.schoof.Point.Infinity;

/** One summand of a search: any of some multiples of a unit, in rising order. */
record Digit(BigInteger unit, List<Integer> multiples) {
  /** Returns the multiples from −reach to reach. */
  static Digit balanced(BigInteger unit, int reach) {
    return new Digit(unit, IntStream.rangeClosed(-reach, reach).boxed().toList());
  }

  int size() {
    return multiples.size();
  }

  int reach() {
    return multiples.get(size() - 1);
  }

  Digit withoutNegatives() {
    return new Digit(unit, multiples.subList(size() / 2, size()));
  }

  /** Returns the same multiples of the point that stands for the unit. */
  List<Point> points(EllipticCurve curve, Point unitPoint) {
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
                  BigInteger.valueOf(digit.multiples.get((int) (rest % digit.size())))));
      rest /= digit.size();
    }
    return sum;
  }
}
