package org.deuring.schoof.internal.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.schoof.Point;
import org.deuring.schoof.Point.Infinity;
import org.deuring.schoof.internal.group.GroupLaw;
import org.deuring.schoof.internal.group.Weierstrass;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** One summand of a search: any of some multiples of a unit, in rising order. */
record Digit(BigInteger unit, IntList multiples) {
  /** Returns the multiples from −reach to reach. */
  static Digit balanced(BigInteger unit, int reach) {
    IntArrayList multiples = new IntArrayList(2 * reach + 1);
    for (int m = -reach; m <= reach; m++) {
      multiples.add(m);
    }
    return new Digit(unit, multiples);
  }

  int size() {
    return multiples.size();
  }

  int reach() {
    return multiples.get(size() - 1);
  }

  Digit withoutNegatives() {
    IntArrayList upper = new IntArrayList();
    for (int i = size() / 2; i < size(); i++) {
      upper.add(multiples.get(i));
    }
    return new Digit(unit, upper);
  }

  /** Returns the same multiples of the point that stands for the unit. */
  List<Point> points(Weierstrass curve, Point unitPoint) {
    List<Point> table = new ArrayList<>(List.of(new Infinity(), unitPoint));
    while (table.size() <= reach()) {
      table.add(GroupLaw.add(curve, table.get(table.size() - 1), unitPoint));
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      int m = multiples.get(i);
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
